package versor.clip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import versor.Rigs;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class MethodTest {
    private final Skeleton skeleton = Rigs.chain(3);
    private final Pose pose = new Pose(skeleton);

    @ParameterizedTest
    @CsvSource({"SLERP, 30", "NLERP, 27.7958", "LERP, 19.1066", "EULER, 30", "SQUAD, 30", "STEP, 0"})
    void aQuarterOfTheWayThrough120Degrees(Method method, double degrees) {
        // Nlerp: 2 atan(¼ sin 60° / (¾ + ¼ cos 60°)). Lerp: atan(¼ sin 120° / (¾ + ¼ cos 120°)).
        Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 120)).withMethod(method).sample(0.25, pose);
        assertThat(Rigs.degrees(pose, 0)).isCloseTo(degrees, within(1e-4));
    }

    @Test
    void matrixLerpShrinksThroughTheHierarchyUntilThePoseIsReused() {
        Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 1, -60, 60), Rigs.spin(1, 1, -60, 60));
        clip.withMethod(Method.LERP).sample(0.5, pose);
        // Each joint halves the lengths across its axis.
        Rigs.assertNear(new Pose(skeleton).set(pose).modelPosition(2, new Vector3f()), 0, 0.5 + 0.25, 0);
        assertThat(pose.modelMatrix(1, new Matrix4f()).determinant()).isCloseTo(0.25f * 0.25f, within(1e-6f));
        Rigs.assertNear(clip.sample(0.5, pose).modelPosition(2, new Vector3f()), 0, 2, 0);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodPassesThroughTheKeysAndLeavesOtherTracksAlone(Method method) {
        Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 2, 0, 100, -40), Rigs.linear(Channel.MORPH_WEIGHT, 0, 2, 0, 1))
                .withMethod(method);
        assertThat(DoubleStream.of(0, 1, 2)
                        .map(time -> Rigs.degrees(clip.sample(time, pose), 0))
                        .toArray())
                .containsExactly(new double[] {0, 100, -40}, within(1e-4));
        assertThat(clip.sample(0.5, pose).morphWeight(0)).isEqualTo(0.25f);
    }

    @Test
    void thinningKeepsEveryNthKeyAndTheLast() {
        Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 7, 0, 1, 2, 3, 4, 5, 6, 7));
        assertThat(clip.thinned(3).tracks().get(0).times()).containsExactly(0, 3, 6, 7);
        assertThatThrownBy(() -> clip.thinned(0)).isInstanceOf(IllegalArgumentException.class);
    }
}
