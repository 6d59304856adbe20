package versor.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.loader.G3dModelLoader;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** Drives an arm that libGDX loaded itself, in centimetres, from a skeleton in metres. */
class NodeDriverTest {
    private ModelInstance instance;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("arm.g3dj"), """
            {"version": [0, 1], "nodes": [{"id": "shoulder", "children": [{"id": "wrist", "translation": [100, 0, 0]}]}]}
            """);
        instance = new ModelInstance(
                new Model(new G3dModelLoader(new JsonReader()).loadModelData(new FileHandle(file.toFile()))));
    }

    private static Skeleton chain(String... names) {
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < names.length; joint++) {
            builder.addJoint(names[joint], joint - 1, Transform.translation(joint == 0 ? 0 : 1, 0, 0));
        }
        return builder.build();
    }

    @Test
    void turnsAndMovesNodesInTheirOwnUnit() {
        Skeleton arm = chain("shoulder", "wrist");
        NodeDriver driver = new NodeDriver(instance, arm);
        driver.apply(new Pose(arm)
                .setRotation(0, new Quaternionf().rotationZ((float) Math.PI / 2))
                .setTranslation(0, new Vector3f(0, 0, 0.5f)));
        assertThat(driver.warnings()).isEmpty();
        assertThat(instance.getNode("wrist")
                        .globalTransform
                        .getTranslation(new Vector3())
                        .dst(0, 100, 50))
                .isLessThan(1e-4f);
    }

    @Test
    void namesWhatDoesNotMatch() {
        assertThat(new NodeDriver(instance, chain("shoulder", "hand")).warnings())
                .singleElement()
                .asString()
                .contains("hand");
        assertThatThrownBy(() -> new NodeDriver(instance, chain("hip", "knee")))
                .hasMessageContainingAll("hip", "shoulder");
    }

    @Test
    void rootMotionMovesTheInstanceWhereItFacesInItsOwnUnit() {
        Skeleton arm = chain("shoulder", "wrist");
        Track ahead = new Track(
                Channel.TRANSLATION, 0, Interpolation.LINEAR, new float[] {0, 1}, new float[] {0, 0, 0, 0, 1, 2});
        Animator animator = new Animator(arm).play(new Clip("ahead", arm, List.of(ahead)));
        RootMotion motion = animator.extractRootMotion("shoulder", RootMotion.Axis.values());
        instance.transform.rotate(0, 1, 0, 90).scale(0.01f, 0.01f, 0.01f);
        animator.update(0.5);
        new NodeDriver(instance, arm).move(motion);
        assertThat(instance.transform.getTranslation(new Vector3()).dst(1, 0.5f, 0))
                .isLessThan(1e-5f);
    }
}
