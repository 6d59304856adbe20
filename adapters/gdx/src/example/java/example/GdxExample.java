package example;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.math.Vector3;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.gdx.VersorInstance;
import versor.gdx.VersorLoader;
import versor.gdx.VersorModel;

/** {@link SwordGame} in libGDX. Run it from the root of the checkout. */
public final class GdxExample extends ApplicationAdapter {
    private final Matrix4f toWorld = new Matrix4f();
    private AssetManager assets;
    private VersorInstance hero;
    private Node sword;
    private SwordGame game;
    private GdxField field;

    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
        window.setTitle("Versor in libGDX");
        window.setWindowedMode(1280, 720);
        window.setBackBufferConfig(8, 8, 8, 8, 24, 0, 4);
        window.disableAudio(true);
        new Lwjgl3Application(new GdxExample(), window);
    }

    @Override
    public void create() {
        assets = VersorLoader.register(new AssetManager());
        assets.load(SwordGame.MODEL, VersorModel.class);
        hero = new VersorInstance(assets.<VersorModel>finishLoadingAsset(SwordGame.MODEL));
        game = new SwordGame(hero.source(), hero.animator());
        hero.moveByRootMotion("root").editPose(pose -> game.placeFeet(toWorld(), Gdx.graphics.getDeltaTime()));

        field = new GdxField(game);
        sword = field.newSword();
        sword.translation.set(SwordGame.GRIP.x(), SwordGame.GRIP.y(), SwordGame.GRIP.z());
        hero.getNode(SwordGame.HAND).addChild(sword);
    }

    private Matrix4f toWorld() {
        return toWorld.set(hero.transform.val);
    }

    private static int held(int key) {
        return Gdx.input.isKeyPressed(key) ? 1 : 0;
    }

    @Override
    public void render() {
        float seconds = Gdx.graphics.getDeltaTime();
        Vector3f push = game.pushFromPosts(toWorld());
        hero.transform.trn(push.x, 0, push.z);
        game.steer(toWorld(), held(Keys.D) - held(Keys.A), held(Keys.S) - held(Keys.W), held(Keys.SHIFT_LEFT) > 0);
        if (Gdx.input.isKeyJustPressed(Keys.SPACE)) {
            game.swing();
        }
        hero.update(seconds);

        Vector3 blade = new Vector3(0, 0, SwordGame.BLADE_LENGTH / 2)
                .mul(sword.globalTransform)
                .mul(hero.transform);
        game.movePumpkins(new Vector3f(blade.x, blade.y, blade.z), seconds);
        field.draw(hero);
    }

    @Override
    public void resize(int width, int height) {
        field.resize(width, height);
    }

    @Override
    public void dispose() {
        field.dispose();
        assets.dispose();
    }
}
