package versor.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static versor.adapters.Rigs.assertSame;
import static versor.gdx.FakeGl.drawn;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.loader.G3dModelLoader;
import com.badlogic.gdx.graphics.g3d.utils.AnimationController;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.adapters.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.model.Model;
import versor.play.Repeat;
import versor.play.StateMachine;
import versor.play.Transition;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Bounds;

/** Reads and plays an arm that libGDX loaded itself: 200 cm along +X, with an elbow half way. */
class G3djTest {
    private static final Bounds BENT = new Bounds().add(0, 0, 0).add(100, 100, 10);

    private com.badlogic.gdx.graphics.g3d.Model loaded;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        FakeGl.install();
        Path file = Files.writeString(folder.resolve("arm.g3dj"), """
            {"version": [0, 1],
             "meshes": [{"attributes": ["POSITION", "BLENDWEIGHT0"],
               "vertices": [0, 0, 0, 0, 1,  0, 0, 10, 0, 1,  200, 0, 0, 1, 1],
               "parts": [{"id": "skin", "type": "TRIANGLES", "indices": [0, 1, 2]}]}],
             "materials": [{"id": "plain"}],
             "nodes": [
               {"id": "shoulder", "children": [{"id": "elbow", "translation": [100, 0, 0]}]},
               {"id": "arm", "scale": [7, 7, 7], "parts": [{"meshpartid": "skin", "materialid": "plain",
                 "bones": [{"node": "shoulder"}, {"node": "elbow", "translation": [100, 0, 0]}]}]}],
             "animations": [
               {"id": "bend", "bones": [{"boneId": "elbow", "keyframes": [
                 {"keytime": 0, "rotation": [0, 0, 0, 1]},
                 {"keytime": 2000, "rotation": [0, 0, 0.70710678, 0.70710678]}]}]},
               {"id": "reach", "bones": [{"boneId": "shoulder", "keyframes": [
                 {"keytime": 0, "translation": [0, 0, 0], "scale": [1, 1, 1]},
                 {"keytime": 1000, "translation": [0, 0, 50], "scale": [2, 1, 1]}]}]}]}
            """);
        loaded = new com.badlogic.gdx.graphics.g3d.Model(
                new G3dModelLoader(new JsonReader()).loadModelData(new FileHandle(file.toFile())));
    }

    @Test
    void playsEachClipAsLibgdxDoes() {
        Model read = VersorLoader.read(loaded);
        assertThat(read.warnings()).isEmpty();
        assertThat(read.skeleton().jointNames()).containsExactly("shoulder", "elbow", "arm");
        assertThat(read.clips()).extracting(Clip::duration).containsExactly(2.0, 1.0);
        for (Clip clip : read.clips()) {
            ModelInstance own = new ModelInstance(loaded);
            AnimationController controller = new AnimationController(own);
            controller.setAnimation(clip.name());
            controller.update(0.7f);
            VersorInstance hero = new VersorInstance(loaded, read);
            hero.animator().play(clip);
            hero.update(0.7f);
            assertSame(drawn(hero), drawn(own));
            assertSame(Rigs.bounds(read, clip.name(), 0.7), drawn(own));
        }
    }

    @Test
    void getsAStateMachineAndABoundingBoxThatFollowsThePose() {
        Model read = VersorLoader.read(loaded);
        VersorInstance hero = new VersorInstance(loaded, read);
        hero.animator()
                .play(StateMachine.builder()
                        .trigger("lift")
                        .state("reach", read.clip("reach"))
                        .state("bend", read.clip("bend"), Repeat.ONCE)
                        .transition(Transition.between("reach", "bend", 0.2).on("lift"))
                        .build())
                .trigger("lift");
        hero.update(3);
        assertSame(VersorInstanceTest.bounds(hero.calculateBoundingBox(new BoundingBox())), BENT);
    }

    @Test
    void aSkeletonInAnotherUnitIsComposedByLibgdxAndNeverCulled() {
        Skeleton.Builder builder = Skeleton.builder();
        int elbow = builder.addJoint(
                "elbow",
                builder.addJoint("shoulder", Skeleton.NO_PARENT, Transform.IDENTITY),
                Transform.translation(1, 0, 0));
        Skeleton metres = builder.build();
        Clip bend = new Clip("bend", metres, List.of(Rigs.track(Channel.ROTATION, elbow, 0, 0, 0, 1, 0, 0, 1, 1)));
        VersorInstance hero = new VersorInstance(loaded, new Model(metres, List.of(), List.of(bend), List.of()));
        hero.animator().play(bend, Repeat.ONCE);
        PerspectiveCamera away = new PerspectiveCamera(45, 1, 1);
        away.position.z = -1e4f;
        away.update();
        assertThat(hero.update(1, away)).isTrue();
        assertSame(drawn(hero), BENT);
        assertThat(hero.pose().modelPosition(elbow, new Vector3f())).isEqualTo(new Vector3f(1, 0, 0));
    }

    @Test
    void aTrackThatCannotBeUsedIsAWarningAndTheRestIsRead() {
        loaded.getAnimation("reach").nodeAnimations.first().translation.reverse();
        Model read = VersorLoader.read(loaded);
        assertThat(read.warnings()).singleElement().asString().contains("reach", "shoulder", "backwards");
        assertThat(read.clip("reach").tracks()).singleElement().matches(track -> track.channel() == Channel.SCALE);
    }
}
