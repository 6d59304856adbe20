package versor.model.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Channel;
import versor.clip.Track;
import versor.model.internal.ResolvedFiles;
import versor.model.internal.Source;
import versor.rotation.Quaternions;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class ClipBakerTest {
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    private final Source source = new Source("a", new ResolvedFiles(path -> null, "a", false));

    private Track bake(Channel channel, double end, Curve curve, Signal signal) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addMorph("m", builder.addJoint("j", -1, Transform.IDENTITY), 0);
        Skeleton skeleton = builder.build();
        ClipBaker baker = new ClipBaker("c", 0, end, skeleton, new Tolerances(skeleton, List.of()), source);
        baker.add(channel, 0, List.of(curve), Dependence.ANY, signal);
        return baker.clip().tracks().get(0);
    }

    private Track weights(double end, Curve curve) {
        return bake(Channel.MORPH_WEIGHT, end, curve, (time, dest) -> dest[0] = curve.at(time));
    }

    private Track turns(Curve degrees) {
        return bake(
                Channel.ROTATION,
                degrees.lastTime(),
                degrees,
                (time, dest) -> Signal.store(tumble(degrees.at(time)), dest));
    }

    private static Quaterniond tumble(double degrees) {
        return new Quaterniond().rotateZ(Math.toRadians(degrees)).rotateX(Math.toRadians(2 * degrees));
    }

    private static float at(Track track, double time) {
        return track.sample(time, new float[4])[0];
    }

    private static Curve curve(double... timesAndValues) {
        int keys = timesAndValues.length / 2;
        return new Curve(Arrays.copyOf(timesAndValues, keys), Arrays.copyOfRange(timesAndValues, keys, 2 * keys));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 180, 360, 1080, 7200})
    void eulerAnglesAreFollowedBetweenKeysWithinTheTolerance(double degrees) {
        Track track = turns(curve(0, 1, 0, degrees));
        for (double time = 0; time < 1; time += 0.000_37) {
            float[] q = track.sample(time, new float[4]);
            assertThat(Quaternions.angleBetween(
                            new Quaterniond(q[0], q[1], q[2], q[3]).normalize(), tumble(degrees * time)))
                    .isLessThan(2e-4);
        }
    }

    @Test
    void cubicMotionWithinOneFrameIsFollowedToo() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            Curve curve = curve(0, 1 / 30.0, 0, 3 * random.nextGaussian());
            curve.setBezier(0, Curve.THIRD, 0.3 * random.nextGaussian(), Curve.THIRD, 0.3 * random.nextGaussian());
            Track track = turns(curve);
            for (double time = 0; time < 1 / 30.0; time += 0.000_37) {
                float[] q = track.sample(time, new float[4]);
                assertThat(Quaternions.angleBetween(
                                new Quaterniond(q[0], q[1], q[2], q[3]).normalize(), tumble(curve.at(time))))
                        .isLessThan(2.2e-4);
            }
        }
    }

    @Test
    void anglesThatWrapBetweenBakedFramesTurnTheShortWayWithAWarning() {
        assertThat(turns(curve(0, 1 / 30.0, 179, -179)).keyCount()).isEqualTo(2);
        assertThat(source.warnings()).singleElement().asString().contains("wrap between two frames");
    }

    @Test
    void weightedHandlesMoveInTimeToo() {
        Curve curve = curve(0, 1, 0, 1);
        curve.setBezier(0, 0.9, 0, 0.1, 0);
        Track track = weights(1, curve);
        for (double u = 0; u < 1; u += 0.001) {
            double time = 2.7 * u * (1 - u) + u * u * u;
            assertThat((double) at(track, time)).isCloseTo(u * u * (3 - 2 * u), within(2e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 1, 1", "true, 1, 1, 2"})
    void stepsJump(boolean toNext, float justBefore, float on, float justAfter) {
        Curve curve = curve(0, 0.1, 1, 0, 1, 2);
        curve.setStep(0, toNext);
        curve.setStep(1, toNext);
        Track track = weights(1, curve);
        assertThat(new float[] {at(track, 0.099_999), at(track, 0.1), at(track, 0.100_001)})
                .containsExactly(justBefore, on, justAfter);
    }

    /** A line from 1 to 3 between seconds 4 and 5, read a quarter into the second cycle on each side. */
    @ParameterizedTest
    @CsvSource({
        "HOLD, 9, 1, 3",
        "SLOPE, 9, -1.5, 5.5",
        "REPEAT, 9, 2.5, 1.5",
        "MIRROR, 9, 2.5, 1.5",
        "ACCUMULATE, 9, -1.5, 5.5",
        "MIRROR, 1, 3, 1",
        "ACCUMULATE, 1, -1, 5"
    })
    void curvesGoOnBeyondTheirKeys(Curve.Beyond beyond, int cycles, float early, float late) {
        Curve curve = curve(4, 5, 1, 3);
        curve.setEnds(new Curve.End(beyond, cycles), new Curve.End(beyond, cycles));
        Track track = weights(10, curve);
        assertThat(new float[] {at(track, 2.75), at(track, 6.25)})
                .containsExactly(new float[] {early, late}, within(1e-4f));
    }

    @Test
    void aLongStillTakeIsCheapAndAnEndlessCycleIsRefused() {
        assertThat(weights(1e6, curve(0, 1, 0, 1)).keyCount()).isEqualTo(3);
        Curve buzz = curve(0, 1e-3, 0, 1);
        buzz.setEnds(Curve.End.HOLD, new Curve.End(Curve.Beyond.MIRROR, FOREVER));
        assertThatThrownBy(() -> weights(1e6, buzz)).hasMessageContaining("keys in one track are more than the limit");
    }
}
