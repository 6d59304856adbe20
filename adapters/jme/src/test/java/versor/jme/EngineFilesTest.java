package versor.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static versor.adapters.Rigs.assertSame;
import static versor.jme.Stage.control;
import static versor.jme.Stage.play;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.TransformTrack;
import com.jme3.asset.ModelKey;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.adapters.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.jme.Stage.Origin;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.model.Fixtures;
import versor.model.Model;
import versor.model.Models;
import versor.model.Part;
import versor.retarget.Retargeter;
import versor.skeleton.Pose;
import versor.skin.Bounds;

/** Reading what the engine loaded, and what it saves, unloads and loads again. */
class EngineFilesTest {
    private final Stage stage = new Stage();
    private final Model post = Rigs.post();

    @Test
    void readsAJ3oAsTheFileThatItWasMadeFrom() {
        Spatial loaded = stage.open(Stage.save(stage.byEngine(post)));
        Model read = VersorLoader.read(loaded);
        assertThat(read.warnings()).isEmpty();
        assertThat(read.clips()).extracting(Clip::name).containsExactly("bend", "climb", "swell", "walk");
        for (Clip clip : post.clips()) {
            assertSame(Rigs.bounds(read, clip.name(), 0.3), Rigs.bounds(post, clip.name(), 0.3));
        }
        assertThat(EngineModels.everyControl(loaded, AnimComposer.class)).isNotEmpty();
    }

    @Test
    void aClipOfNodesPlaysAndACloneInMidClipKeepsItsRest() {
        Spatial sign = stage.add(Rigs.sign(), Origin.TAKEN_OVER);
        play(sign, "slide", 0.02f);
        assertSame(stage.frame(0).picture, Rigs.bounds(Rigs.sign(), "slide", 0.02));
        play(stage.add(sign.clone()), "slide", 0.01f);
        sign.removeFromParent();
        assertSame(stage.frame(0).picture, Rigs.bounds(Rigs.sign(), "slide", 0.01));
    }

    @Test
    void anUnevenScaleIsPassedOnAsTheEngineDoes() {
        Clip squash = new Clip(
                "squash",
                post.skeleton(),
                List.of(
                        Rigs.track(Channel.SCALE, 1, 2, 1, 1, 2, 1, 1),
                        Rigs.track(Channel.ROTATION, 2, 0, 0.6f, 0, 0.8f, 0, 0.6f, 0, 0.8f)));
        Model model = post.withClips(List.of(squash));
        Stage own = new Stage();
        play(own.add(own.byEngine(model)), "squash", 0.5f);
        Spatial hero = play(stage.add(model, Origin.TAKEN_OVER), "squash", 0.5f);
        assertSame(stage.frame(0).picture, own.frame(0).picture);
        assertSame(Rigs.bounds(control(hero).model(), "squash", 0.5), own.picture);
        assertThat(control(hero).direct).isTrue();

        Stage later = new Stage();
        play(later.add(later.open(Stage.save(hero))), "squash", 0.5f);
        assertSame(later.frame(0).picture, own.picture);
    }

    @Test
    @SuppressWarnings("deprecation")
    void readsAndTakesOverTheControlsOfAnOldJ3o() {
        var base = new com.jme3.animation.Bone("base");
        var elbow = new com.jme3.animation.Bone("elbow");
        base.addChild(elbow);
        base.setBindTransforms(new Vector3f(), new Quaternion(), Vector3f.UNIT_XYZ);
        elbow.setBindTransforms(new Vector3f(0, 1, 0), new Quaternion(), Vector3f.UNIT_XYZ);
        var skeleton = new com.jme3.animation.Skeleton(new com.jme3.animation.Bone[] {base, elbow});
        var bend = new com.jme3.animation.Animation("bend", 1);
        bend.addTrack(new com.jme3.animation.BoneTrack(
                1, new float[] {0, 1}, new Vector3f[] {new Vector3f(), new Vector3f()}, new Quaternion[] {
                    new Quaternion(), new Quaternion().fromAngles(0, 0, FastMath.HALF_PI)
                }));
        var clips = new com.jme3.animation.AnimControl(skeleton);
        clips.addAnim(bend);
        Model limbs = post.withoutParts("prop");
        Node old = new Node("old");
        stage.byEngine(limbs).depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                old.attachChild(new Geometry(geometry.getName(), geometry.getMesh(), geometry.getMaterial()));
            }
        });
        old.addControl(clips);
        old.addControl(new com.jme3.animation.SkeletonControl(skeleton));

        Spatial hero = stage.add(stage.open(Stage.save(old)));
        assertThat(new AnimatorControl(VersorLoader.read(hero)).takeOver(hero)).isEmpty();
        play(hero, "bend", 0.5f);
        assertSame(stage.frame(0).picture, Rigs.bounds(limbs, "bend", 0.5));
    }

    @Test
    void theEnginesOwnCharacterBorrowsClipsAndWalksByMotionMatching() {
        Model scout = Models.load(Path.of("../../models/scout.glb"));
        Spatial hero = stage.add(stage.byEngine(scout.withOnlyClips("wave")));
        Model read = VersorLoader.read(hero);
        Retargeter retargeter = new Retargeter(scout.skeleton(), read.skeleton());
        Locomotion moves = Locomotion.of(scout.withOnlyClips("idle", "walk_forward", "run_forward").clips().stream()
                .map(retargeter::apply)
                .toList());
        AnimatorControl control = new AnimatorControl(read).moveByRootMotion("root");
        control.takeOver(hero);
        Steering steering = new Steering(control.animator().play(moves), moves);
        for (int frame = 0; frame < 120; frame++) {
            steering.move(control.toWorld(new org.joml.Matrix4f()), new org.joml.Vector3f(1, 0, 0));
            stage.root.updateLogicalState(1 / 30f);
        }
        // It is asked for 1 m/s for 4 s, and takes under a second to start and turn.
        assertThat(hero.getLocalTranslation().x).isBetween(3f, 4f);
        assertThat(hero.getLocalRotation().mult(Vector3f.UNIT_Z).x).isGreaterThan(0.95f);
    }

    @Test
    void saysWhatItCannotRead() {
        assertThatThrownBy(() -> VersorLoader.read(new Node("crate"))).hasMessageContainingAll("crate", "no armature");
        Node lift = new Node("lift");
        Node cabin = new Node("cabin");
        lift.attachChild(cabin);
        Vector3f[] keys = {new Vector3f(), new Vector3f(0, 1, 0)};
        AnimClip up = new AnimClip("up");
        up.setTracks(new AnimTrack<?>[] {
            new TransformTrack(lift, new float[] {0, 1}, keys, null, null),
            new TransformTrack(cabin, new float[] {1, 0}, keys, null, null)
        });
        lift.addControl(new AnimComposer());
        lift.getControl(AnimComposer.class).addAnimClip(up);
        assertThat(VersorLoader.read(lift).warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("\"up\"", "own root"),
                        warning -> assertThat(warning).contains("\"up\"", "cabin", "backwards"));
    }

    @Test
    void aTakeOverByAnotherSkeletonRemovesNothing() {
        Spatial hero = stage.byEngine(post);
        assertThatThrownBy(() -> new AnimatorControl(Rigs.sign()).takeOver(hero))
                .hasMessageContainingAll("sign", "elbow");
        assertThat(EngineModels.everyControl(hero, AnimComposer.class)).isNotEmpty();
    }

    @Test
    void aModelThatIsSavedInMidGameComesBackWithItsClipsAndAttachments() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "swell", 0.5f);
        hero.getControl(SkinningControl.class).getAttachmentsNode("hand").attachChild(new Node("sword"));
        stage.frames(2, 0);
        Stage later = new Stage();
        Node again = (Node) later.add(later.open(Stage.save(hero)));
        assertSame(later.frame(0).picture, Rigs.bounds(post, "swell", 0));
        assertSame(later.frame(0).picture, stage.frame(0.5f).picture);
        play(again, "swell", 0.25f);
        assertSame(later.frame(0).picture, Rigs.bounds(post, "swell", 0.25));
        play(again, "climb", 0.01f);
        later.frame(0);
        assertThat(again.getChild("sword").getWorldTranslation().distance(new Vector3f(0, 3, 0)))
                .isLessThan(1e-4f);
        assertThat(control(again).model().clip("walk").events()).hasSize(1);
    }

    @Test
    void aSavedControlHasTheSameSkeletonWhateverGlbWouldAddToIt() {
        // The second mesh on a joint and the end of an empty clip each need a node of their own in GLB.
        Part body = post.parts().get(0);
        Part second = new Part("hand", body.joint(), post.parts().get(1).geometry(), body.material());
        Clip wait = new Clip("wait", post.skeleton(), List.of(), 2);
        Model model = new Model(post.skeleton(), List.of(body, second), List.of(wait, post.clip("bend")), List.of());
        Model saved = control(stage.add(model, Origin.SAVED)).model();
        assertThat(saved.skeleton().jointNames()).isEqualTo(post.skeleton().jointNames());
        assertThat(saved.clip("wait").duration()).isEqualTo(2);
        assertSame(Rigs.bounds(saved, "bend", 0.5), Rigs.bounds(model, "bend", 0.5));
    }

    @Test
    void opensVersion1OfTheSavedControl() throws Exception {
        try (InputStream stored = EngineFilesTest.class.getResourceAsStream("post-1.j3o")) {
            play(stage.add(stage.open(stored.readAllBytes())), "bend", 0.5f);
        }
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 0.5));
    }

    @Test
    void aGamesOwnPoseCannotBeSaved() {
        Spatial hero = stage.byEngine(post);
        new PoseControl(new Pose(post.skeleton())).attachTo(hero);
        assertThatThrownBy(() -> Stage.save(hero)).hasMessageContaining("remove it first");
    }

    @Test
    void anUnloadedModelIsFreedAndItsFileIsReadAgain(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("hero.glb"), Stage.glb(post));
        stage.assets.registerLocator(folder.toString(), FileLocator.class);
        VersorLoader.register(stage.assets);
        Spatial hero = play(stage.add(stage.assets.loadModel("hero.glb")), "bend", 0);
        stage.frames(2, 0.1f);
        WeakReference<Model> model = new WeakReference<>(control(hero).model());
        assertThat(control(stage.assets.loadModel("hero.glb")).model()).isSameAs(model.get());

        Files.write(folder.resolve("hero.glb"), Stage.glb(Rigs.sign()));
        stage.assets.deleteFromCache(new ModelKey("hero.glb"));
        hero.removeFromParent();
        hero = stage.add(stage.assets.loadModel("hero.glb"));
        Bounds expected = Rigs.bounds(Fixtures.vertices(Rigs.sign(), 0));
        assertSame(stage.frames(2, 0).picture, expected);
        assertSame(Stage.bounds(hero), expected);
        System.gc();
        assertThat(model.get()).isNull();
    }
}
