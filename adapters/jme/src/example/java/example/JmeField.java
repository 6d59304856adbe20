package example;

import com.jme3.app.SimpleApplication;
import com.jme3.font.BitmapText;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import java.util.ArrayList;
import java.util.List;
import jme3tools.optimize.GeometryBatchFactory;

/** The scenery, light and camera of {@link JmeExample}. It is plain jMonkeyEngine. */
final class JmeField {
    private static final int TILES = 20;

    private final SimpleApplication app;
    private final SwordGame game;
    private final Node ground = new Node("ground");
    private final List<Spatial> pumpkins = new ArrayList<>();
    private final BitmapText status;

    JmeField(SimpleApplication app, SwordGame game) {
        this.app = app;
        this.game = game;
        addGround();
        for (SwordGame.Pumpkin pumpkin : game.pumpkins) {
            float height = SwordGame.POST_HEIGHT;
            Spatial post =
                    part(new Cylinder(2, 20, 0.07f, height, true), 0x8a6240).rotate(FastMath.HALF_PI, 0, 0);
            add(post.move(pumpkin.post.x, height / 2, pumpkin.post.z));
            pumpkins.add(add(newPumpkin()));
        }
        addLight();
        app.getCamera().setFrustumPerspective(40, 16 / 9f, 0.5f, 40);
        status = new BitmapText(app.getAssetManager().loadFont("Interface/Fonts/Default.fnt"));
        app.getGuiNode().attachChild(status.move(20, 40, 0));
    }

    private Spatial add(Spatial caster) {
        caster.setShadowMode(ShadowMode.Cast);
        app.getRootNode().attachChild(caster);
        return caster;
    }

    private Geometry part(Mesh mesh, int rgb) {
        Material material = new Material(app.getAssetManager(), Materials.LIGHTING);
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", color(rgb));
        return new Geometry("part", mesh, material);
    }

    private static ColorRGBA color(int rgb) {
        return new ColorRGBA().setAsSrgb((rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f, 1);
    }

    private void addGround() {
        List<Geometry> shades = List.of(part(new Quad(1, 1), 0x6f9c55), part(new Quad(1, 1), 0x67934e));
        for (int x = -TILES; x < TILES; x++) {
            for (int z = -TILES; z < TILES; z++) {
                ground.attachChild(
                        shades.get(x + z & 1).clone(false).move(x, 0, z).rotate(-FastMath.HALF_PI, 0, 0));
            }
        }
        GeometryBatchFactory.optimize(ground).setShadowMode(ShadowMode.Receive);
        app.getRootNode().attachChild(ground);
    }

    private Spatial newPumpkin() {
        Node pumpkin = new Node("pumpkin");
        for (int lobe = 0; lobe < 4; lobe++) {
            Spatial skin = part(new Sphere(16, 24, SwordGame.PUMPKIN_RADIUS), 0xf08a24);
            pumpkin.attachChild(skin.scale(1.2f, 1, 0.75f).rotate(0, lobe * FastMath.QUARTER_PI, 0));
        }
        Spatial stalk = part(new Cylinder(2, 10, 0.02f, 0.12f, true), 0x4d6b2f).rotate(FastMath.HALF_PI, 0, 0);
        pumpkin.attachChild(stalk.move(0, SwordGame.PUMPKIN_RADIUS, 0));
        return pumpkin;
    }

    Spatial newSword() {
        float blade = SwordGame.BLADE_LENGTH;
        Node sword = new Node("sword");
        sword.attachChild(part(new Box(0.015f, 0.015f, 0.08f), 0x4a2f1c));
        sword.attachChild(part(new Box(0.09f, 0.015f, 0.012f), 0xd9a93a).move(0, 0, 0.08f));
        Spatial steel = part(new Cylinder(2, 4, 0.002f, 0.045f, blade, true, false), 0xe4eaf0);
        sword.attachChild(steel.scale(1, 0.35f, 1).move(0, 0, 0.08f + blade / 2));
        return sword;
    }

    /** The engine's PBR material takes no ambient light without a probe, so weaker lights come from the other sides. */
    private void addLight() {
        DirectionalLight sun = new DirectionalLight(new Vector3f(-0.5f, -1, -0.6f).normalize(), color(0xf4ecd8));
        app.getRootNode().addLight(sun);
        app.getRootNode().addLight(new DirectionalLight(new Vector3f(1, -0.2f, -0.6f).normalize(), color(0xb4bccc)));
        app.getRootNode().addLight(new DirectionalLight(new Vector3f(-0.7f, 0.4f, -0.5f).normalize(), color(0x949884)));
        var shadows = new DirectionalLightShadowRenderer(app.getAssetManager(), 2048, 1);
        shadows.setLight(sun);
        shadows.setShadowIntensity(0.55f);
        shadows.setShadowZExtend(14);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        app.getViewPort().addProcessor(shadows);
        app.getViewPort().setBackgroundColor(color(0xa9cfe8));
    }

    void follow(Spatial hero) {
        for (int i = 0; i < pumpkins.size(); i++) {
            var place = game.pumpkins.get(i).position;
            pumpkins.get(i).setLocalTranslation(place.x, place.y, place.z);
        }
        Vector3f centre = hero.getLocalTranslation();
        ground.setLocalTranslation(2 * Math.round(centre.x / 2), 0, 2 * Math.round(centre.z / 2));
        app.getCamera().setLocation(centre.add(0, 2.8f, 4.8f));
        app.getCamera().lookAt(centre.add(0, 0.8f, 0), Vector3f.UNIT_Y);
        status.setText(game.status());
    }
}
