package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class ClipFilesTest {
    private static final Quaternionfc Z_UP = new Quaternionf().rotationX((float) (-Math.PI / 2));

    @TempDir
    Path folder;

    /** A character as Blender exports it: centimetres and Z up inside a node that undoes both. */
    private static Model character() {
        Skeleton.Builder builder = Skeleton.builder();
        int armature = builder.addJoint("Armature", -1, new Transform(new Vector3f(), Z_UP, new Vector3f(0.01f)));
        int hips = builder.addJoint(
                "mixamorig:Hips",
                armature,
                new Transform(new Vector3f(0, 0, 100), Z_UP.conjugate(new Quaternionf()), new Vector3f(1)));
        builder.addJoint("mixamorig:Head", hips, Transform.translation(0, 50, 0));
        return new Model(builder.build(), List.of(), List.of(), List.of());
    }

    /** The same rig with Y up and {@code unit} to the metre: the hips move a metre along X and tip a quarter turn. */
    private Path animation(String file, String clip, String hipsName, float unit) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint(hipsName, -1, Transform.translation(0, unit, 0));
        builder.addJoint(hipsName.equals("hips") ? "head" : "other", 0, Transform.translation(0, unit / 2, 0));
        builder.addJoint("tail", 0, Transform.IDENTITY);
        Skeleton skeleton = builder.build();
        float[] times = {0, 1};
        float[] turn = {0, 0, 0, 1, 0, 0, 1, 1};
        List<Track> tracks = List.of(
                new Track(Channel.TRANSLATION, 0, Interpolation.LINEAR, times, new float[] {0, unit, 0, unit, unit, 0}),
                new Track(Channel.ROTATION, 0, Interpolation.LINEAR, times, turn),
                new Track(Channel.ROTATION, 2, Interpolation.LINEAR, times, turn));
        Models.save(
                new Model(skeleton, List.of(), List.of(new Clip(clip, skeleton, tracks)), List.of()),
                folder.resolve(file));
        return folder.resolve(file);
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 39.37f})
    void prefixesUnitsAndParentsMayDiffer(float unit) {
        Model model = Models.addClips(character(), animation("Fall.glb", "mixamo.com", "hips", unit));
        Pose end = model.clip("Fall").sample(1, new Pose(model.skeleton()));
        assertThat(end.modelPosition(2, new Vector3f()).distance(0.5f, 1, 0)).isLessThan(1e-5f);
        assertThat(model.warnings()).containsExactly("Fall.glb: the model has no match for \"tail\"");
    }

    @Test
    void namesThatAreTakenGiveWayToTheFiles() {
        Path file = animation("slow.glb", "walk", "hips", 1);
        Model model = Models.addClips(Models.addClips(Models.addClips(character(), file), file), file);
        assertThat(model.clips()).extracting(Clip::name).containsExactly("walk", "slow", "slow_2");
    }

    @Test
    void anotherRigIsRefused() {
        assertThatThrownBy(() -> Models.addClips(character(), animation("dog.glb", "bark", "pelvis", 1)))
                .hasMessageContaining("dog.glb: none of the joints", "\"pelvis\"");
    }
}
