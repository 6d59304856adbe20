package example;

import com.jme3.anim.SkinningControl;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.input.KeyInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import com.jme3.system.AppSettings;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4f;
import versor.jme.AnimatorControl;
import versor.jme.VersorLoader;

/** {@link SwordGame} in jMonkeyEngine. Run it from the root of the checkout. */
public final class JmeExample extends SimpleApplication implements ActionListener {
    private static final Map<String, Integer> KEYS = Map.of(
            "up", KeyInput.KEY_W,
            "left", KeyInput.KEY_A,
            "down", KeyInput.KEY_S,
            "right", KeyInput.KEY_D,
            "run", KeyInput.KEY_LSHIFT,
            "swing", KeyInput.KEY_SPACE);

    private final Set<String> held = new HashSet<>();
    private final Matrix4f toWorld = new Matrix4f();
    private Spatial hero;
    private AnimatorControl control;
    private Spatial sword;
    private SwordGame game;
    private JmeField field;

    private JmeExample() {
        super(new AppState[0]);
    }

    public static void main(String[] arguments) {
        AppSettings settings = new AppSettings(true);
        settings.setTitle("Versor in jMonkeyEngine");
        settings.setResolution(1280, 720);
        settings.setSamples(4);
        settings.setAudioRenderer(null);
        JmeExample example = new JmeExample();
        example.setSettings(settings);
        example.setShowSettings(false);
        example.setPauseOnLostFocus(false);
        example.start();
    }

    @Override
    public void simpleInitApp() {
        assetManager.registerLocator(".", FileLocator.class);
        VersorLoader.register(assetManager);
        hero = assetManager.loadModel(SwordGame.MODEL);
        hero.setShadowMode(ShadowMode.Cast);
        rootNode.attachChild(hero);
        control = hero.getControl(AnimatorControl.class);
        game = new SwordGame(control.model(), control.animator());
        control.moveByRootMotion("root")
                .editPose(pose -> game.placeFeet(control.toWorld(toWorld), timer.getTimePerFrame()));

        field = new JmeField(this, game);
        sword = field.newSword().move(SwordGame.GRIP.x(), SwordGame.GRIP.y(), SwordGame.GRIP.z());
        hero.getControl(SkinningControl.class)
                .getAttachmentsNode(SwordGame.HAND)
                .attachChild(sword);

        KEYS.forEach((action, key) -> inputManager.addMapping(action, new KeyTrigger(key)));
        inputManager.addListener(this, KEYS.keySet().toArray(new String[0]));
    }

    @Override
    public void onAction(String action, boolean pressed, float seconds) {
        if (!pressed) {
            held.remove(action);
        } else if (held.add(action) && action.equals("swing")) {
            game.swing();
        }
    }

    private int held(String action) {
        return held.contains(action) ? 1 : 0;
    }

    /** The engine updates the hero's control after this. */
    @Override
    public void simpleUpdate(float seconds) {
        Vector3f blade = sword.localToWorld(new Vector3f(0, 0, SwordGame.BLADE_LENGTH / 2), null);
        game.movePumpkins(new org.joml.Vector3f(blade.x, blade.y, blade.z), seconds);
        org.joml.Vector3f push = game.pushFromPosts(control.toWorld(toWorld));
        hero.move(push.x, 0, push.z);
        game.steer(control.toWorld(toWorld), held("right") - held("left"), held("down") - held("up"), held("run") > 0);
        field.follow(hero);
    }
}
