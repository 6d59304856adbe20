package versor.play.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.DerivedData;
import versor.skeleton.Skeleton;

class RotationBoundsTest {
    private final Skeleton skeleton = Rigs.chain(2);

    private RotationBounds bounds(Track track, int rootJoint, BitSet mask) {
        return RotationBounds.OF_CLIP.derive(Rigs.clip(skeleton, track), rootJoint, mask);
    }

    private boolean stayNear(Track... tracks) {
        List<RotationBounds> all = Stream.of(tracks)
                .map(track -> bounds(track, DerivedData.NO_JOINT, null))
                .toList();
        boolean near = RotationBounds.allStayNear(all);
        assertThat(RotationBounds.allStayNear(all)).as("the remembered verdict").isEqualTo(near);
        return near;
    }

    @Test
    void clipsAreNearUnlessSomeTwoMomentsComeCloseToAHalfTurnApart() {
        assertThat(stayNear(Rigs.spin(1, 1, -70, 0, 70), Rigs.spin(1, 1, 70, -70)))
                .isTrue();
        assertThat(stayNear(Rigs.spin(1, 1, 0, 100), Rigs.spin(1, 1, -81, 0))).isFalse();
        assertThat(stayNear(Rigs.spin(1, 1, 0, 120, 240, 360), Rigs.spin(1, 1, 0)))
                .isFalse();
        // The second clip leaves joint 1 at rest.
        assertThat(stayNear(Rigs.spin(1, 1, 170, 190), Rigs.spin(0, 1, 0))).isFalse();
    }

    @Test
    void aWideSwingIsNearItselfUntilItSpansAlmostAHalfTurn() {
        assertThat(stayNear(Rigs.spin(1, 1, -84, 84), Rigs.spin(1, 1, 84, -84))).isTrue();
        assertThat(stayNear(Rigs.spin(1, 1, -89, 89), Rigs.spin(1, 1, 89, -89))).isFalse();
    }

    @Test
    void threeThatSurroundTheCircleAreNotNearThoughEachPairIs() {
        // Halfway between the last two is a half-turn from the first.
        assertThat(stayNear(Rigs.spin(1, 1, 0), Rigs.spin(1, 1, 120), Rigs.spin(1, 1, 240)))
                .isFalse();
    }

    @Test
    void aCubicCountsWhereItSwingsBeyondItsKeys() {
        float[] keys = {0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, -12, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0};
        keys[10] = 2;
        Track cubic = new Track(Channel.ROTATION, 1, Interpolation.CUBIC_SPLINE, new float[] {0, 1}, keys);
        assertThat(stayNear(cubic, Rigs.spin(1, 1, 0))).isFalse();
    }

    @Test
    void neitherMaskedJointsNorExtractedTurnsCount() {
        RotationBounds still = bounds(Rigs.spin(0, 1, 0), DerivedData.NO_JOINT, null);
        Track pirouette = Rigs.linear(
                Channel.ROTATION,
                0,
                1,
                Reference.floats(IntStream.rangeClosed(0, 4)
                        .mapToObj(key -> Reference.axisAngle(0, 1, 0, 90.0 * key))
                        .toArray(double[][]::new)));
        BitSet upper = BitSet.valueOf(new long[] {0b10});
        assertThat(Stream.of(
                                bounds(pirouette, DerivedData.NO_JOINT, null),
                                bounds(pirouette, 0, null),
                                bounds(pirouette, DerivedData.NO_JOINT, upper))
                        .map(turning -> RotationBounds.allStayNear(List.of(still, turning))))
                .containsExactly(false, true, true);
    }
}
