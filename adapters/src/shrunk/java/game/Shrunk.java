package game;

import com.badlogic.gdx.graphics.g3d.model.Node;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.scene.Spatial;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.compress.Compressor;
import versor.gdx.VersorInstance;
import versor.jme.AnimatorControl;
import versor.locomotion.FootPlacement;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.model.Model;
import versor.model.Models;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.play.Snapshot;
import versor.retarget.Retargeter;
import versor.skeleton.Pose;

/** Uses what a game would, and prints results that {@code scripts/check-shrinking} compares before and after R8. */
public final class Shrunk {
    private Shrunk() {}

    /** The arguments are a j3o file that was saved without shrinking, and any models. */
    public static void main(String[] files) throws IOException {
        Model scout = Models.load(Path.of("models/scout.glb"));
        for (String file : Arrays.copyOfRange(files, 1, files.length)) {
            Model model = Models.load(Path.of(file));
            System.out.println(model.bounds(model.clips().get(0)).max() + " " + model.warnings());
        }
        play(scout);
        walk(scout);
        inLibgdx();
        inJmonkey(files[0]);
    }

    private static void play(Model scout) {
        Animator hero = new Animator(scout.skeleton());
        hero.play(Models.loadStateMachine(scout, Path.of("models/scout-moves.json")));
        hero.set("speed", 2).trigger("attack").update(0.3);
        print(hero.restore(hero.save(new Snapshot())).pose());
        var small = new Compressor(scout.skeleton(), scout.meshes(), 0.001).compress(scout.clip("run"));
        print(new Retargeter(scout.skeleton(), scout.skeleton())
                .apply(small.clip())
                .sample(0.2, hero.pose()));
    }

    private static void walk(Model scout) {
        Locomotion moves = Locomotion.of(scout.clips());
        Animator hero = new Animator(scout.skeleton()).play(moves);
        RootMotion root = hero.extractRootMotion("root");
        Matrix4f toWorld = new Matrix4f();
        new Steering(hero, moves).move(toWorld, new Vector3f(1, 0, 1));
        hero.update(1);
        print(new FootPlacement(moves).apply(hero, root.applyTo(toWorld), 0.1));
        System.out.println(moves.leftOut());
    }

    private static void inLibgdx() {
        var model = new com.badlogic.gdx.graphics.g3d.Model();
        model.nodes.add(new Node());
        model.nodes.first().id = "hand";
        VersorInstance hero = new VersorInstance(model, versor.gdx.VersorLoader.read(model));
        hero.editPose(pose -> pose.setTranslation(0, new Vector3f(1, 2, 3))).update(0);
        System.out.println(hero.getNode("hand").globalTransform);
    }

    private static void inJmonkey(String stored) throws IOException {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(".", FileLocator.class);
        versor.jme.VersorLoader.register(assets);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        BinaryExporter.getInstance().save(assets.loadModel("models/scout.glb"), saved);
        Spatial again =
                assets.loadAssetFromStream(new ModelKey("a.j3o"), new ByteArrayInputStream(saved.toByteArray()));
        for (Spatial hero : new Spatial[] {again.clone(), assets.loadModel(stored)}) {
            AnimatorControl control = hero.getControl(AnimatorControl.class);
            control.animator().play(control.model().clips().get(0));
            hero.updateLogicalState(0.3f);
            System.out.println(hero.getWorldBound());
        }
    }

    private static void print(Pose pose) {
        System.out.println(pose.modelPosition(pose.skeleton().joint("toe.R"), new Vector3f()));
    }
}
