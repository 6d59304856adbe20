package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Models;
import versor.skeleton.Pose;

class SyntheticRigTest {
    /** The timings compare like with like only if both readers take the whole rig from each file. */
    @ParameterizedTest
    @EnumSource(LoadOptions.Reader.class)
    void everyFormatHoldsTheSameMotion(LoadOptions.Reader reader) {
        SyntheticRig rig = new SyntheticRig(2);
        int frame = 15;
        Matrix4d expected = new Matrix4d();
        for (int joint = 8; joint < 16; joint++) {
            expected.translate(0, 1, 0);
            for (int axis = 2; axis >= 0; axis--) {
                expected.rotate(
                        Math.toRadians(SyntheticRig.angles(joint, axis)[frame]), new Vector3d().setComponent(axis, 1));
            }
        }
        Map.of("a.bvh", rig.bvh(), "a.dae", SyntheticCollada.of(rig), "a.fbx", SyntheticFbx.of(rig))
                .forEach((name, bytes) -> {
                    Model model = Models.load(bytes, name, LoadOptions.DEFAULT.withReader(reader));
                    Pose pose =
                            model.clips().get(0).sample(frame * SyntheticRig.FRAME_SECONDS, new Pose(model.skeleton()));
                    Vector3f tip = pose.modelPosition(model.skeleton().joint("j15"), new Vector3f());
                    assertThat(expected.getTranslation(new Vector3d()).distance(new Vector3d(tip)))
                            .as(name)
                            .isLessThan(1e-4);
                    assertThat(model.skins())
                            .hasSize(name.endsWith("bvh") ? 0 : 2)
                            .allMatch(skin -> skin.size() == 8);
                });
    }
}
