package versor.clip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.Rigs.assertNear;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Reference;
import versor.Rigs;
import versor.play.Poses;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class ClipTest {
    private final Skeleton skeleton = Rigs.chain(3);
    private final Pose pose = new Pose(skeleton);

    @Property(seed = "31", tries = 300)
    void slerpIsWithinAMicroradianOfDoublePrecision(@ForAll long seed) {
        Random random = new Random(seed);
        Skeleton many = Rigs.chain(random.nextInt(1, 24));
        double widest = new double[] {1e-4, 1, 10, 60, 120, 179.9}[random.nextInt(6)];
        float[] shared = randomTimes(random);
        List<Track> tracks = IntStream.range(0, many.jointCount())
                .mapToObj(joint ->
                        randomRotations(random, joint, random.nextInt(4) == 0 ? randomTimes(random) : shared, widest))
                .toList();
        Clip clip = new Clip("random", many, tracks);
        Pose sampled = new Pose(many);
        for (int seek = 0; seek < 40; seek++) {
            double time = random.nextDouble(-0.2, clip.duration() + 0.2);
            clip.sample(time, sampled);
            for (Track track : tracks) {
                Quaternionf q = sampled.rotation(track.target(), new Quaternionf());
                assertThat(Reference.angle(Reference.of(q), expectedRotation(track, time)))
                        .isLessThan(1e-6);
                assertThat(q.lengthSquared()).isCloseTo(1, within(2e-6f));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-11, 1", "-1e-11, -1", "1e-30, 1", "-1e-30, -1"})
    void keysHalfATurnApartGoTheWayThatIsShorterHoweverSlightly(float w, float direction) {
        for (float[] keys : List.of(new float[] {0, 0, 0, 1, 1, 0, 0, w}, new float[] {1, 0, 0, w, 0, 0, 0, 1})) {
            Track turn = new Track(Channel.ROTATION, 0, Interpolation.LINEAR, new float[] {0, 1}, keys);
            Quaternionf midway =
                    new Clip("turn", skeleton, List.of(turn)).sample(0.5, pose).rotation(0, new Quaternionf());
            assertThat(midway.transform(new Vector3f(0, 1, 0)).z).isCloseTo(direction, within(1e-6f));
        }
    }

    private static float[] randomTimes(Random random) {
        return Reference.floats(
                random.doubles(random.nextInt(1, 12), 0, 3).sorted().toArray());
    }

    private static Track randomRotations(Random random, int joint, float[] times, double widest) {
        double[][] keys = new double[times.length][];
        for (int key = 0; key < keys.length; key++) {
            double degrees =
                    (random.nextBoolean() ? widest : random.nextDouble(widest)) + (random.nextBoolean() ? 360 : 0);
            double[] turn =
                    Reference.axisAngle(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), degrees);
            keys[key] = key == 0 ? Reference.randomRotation(random) : Reference.multiply(keys[key - 1], turn);
        }
        return new Track(Channel.ROTATION, joint, Interpolation.LINEAR, times, Reference.floats(keys));
    }

    private static double[] expectedRotation(Track track, double time) {
        float[] times = track.times();
        float[] values = track.values();
        IntFunction<double[]> key = k ->
                IntStream.range(4 * k, 4 * k + 4).mapToDouble(i -> values[i]).toArray();
        for (int k = 0; k < times.length; k++) {
            if (time < times[k]) {
                return k == 0
                        ? key.apply(0)
                        : Reference.slerp(
                                key.apply(k - 1),
                                key.apply(k),
                                (time - times[k - 1]) / ((double) times[k] - times[k - 1]));
            }
        }
        return key.apply(times.length - 1);
    }

    @Test
    void linearKeysAndWhatHasNoTrack() {
        Clip clip = Rigs.clip(
                skeleton,
                Rigs.linear(Channel.TRANSLATION, 0, 2, 0, 5, 0, 4, 5, 8),
                Rigs.linear(Channel.SCALE, 1, 1, 1, 1, 1, 3, 1, 0),
                Rigs.linear(Channel.MORPH_WEIGHT, 0, 2, 0, 1));
        clip.sample(0.5, pose.setTranslation(2, new Vector3f(9)));
        assertNear(pose.translation(0, new Vector3f()), 1, 5, 2);
        assertNear(pose.scale(1, new Vector3f()), 2, 1, 0.5);
        assertNear(pose.translation(2, new Vector3f()), 0, 1, 0);
        assertThat(pose.morphWeight(0)).isEqualTo(0.25f);
        assertThat(clip.duration()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "0.0999, 3", "0.1, 3", "0.2999, 3", "0.3, 5", "0.69, 5", "0.7, 7", "9, 7"})
    void stepKeysChangeExactlyAtTheirTime(double time, float expected) {
        Track track = new Track(
                Channel.MORPH_WEIGHT, 0, Interpolation.STEP, new float[] {0.1f, 0.3f, 0.7f}, new float[] {3, 5, 7});
        assertThat(Rigs.clip(skeleton, track).sample(time, pose).morphWeight(0)).isEqualTo(expected);
    }

    @Test
    void equalTimesMakeAJump() {
        Clip clip = Rigs.clip(
                skeleton,
                new Track(
                        Channel.MORPH_WEIGHT, 0, Interpolation.LINEAR, new float[] {0, 1, 1, 2}, new float[] {0, 1, 5, 7
                        }));
        assertThat(DoubleStream.of(0.5, 1, 1.5)
                        .mapToObj(time -> clip.sample(time, pose).morphWeight(0)))
                .containsExactly(0.5f, 5f, 6f);
    }

    @Test
    void cubicKeysReproduceACubic() {
        // t³ has the value 1 and slope 3 at t = 1, and 27 and 27 at t = 3.
        Track cube = new Track(Channel.MORPH_WEIGHT, 0, Interpolation.CUBIC_SPLINE, new float[] {1, 3}, new float[] {
            99, 1, 3, 27, 27, 99
        });
        assertThat(Rigs.clip(skeleton, cube).sample(1.5, pose).morphWeight(0)).isCloseTo(3.375f, within(1e-6f));
    }

    @Test
    void cubicRotationsAreNormalised() {
        double[] flat = new double[4];
        float[] keys = Reference.floats(
                flat, Reference.axisAngle(0, 0, 1, 0), flat, flat, Reference.axisAngle(0, 0, 1, 120), flat);
        Rigs.clip(skeleton, new Track(Channel.ROTATION, 0, Interpolation.CUBIC_SPLINE, new float[] {0, 1}, keys))
                .sample(0.5, pose);
        assertNear(pose.modelPosition(1, new Vector3f()), -Math.sqrt(3) / 2, 0.5, 0);
    }

    @Test
    void tracksComeBackFromThePackedForm() {
        List<Track> tracks = List.of(
                Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 5, 0, 4, 5, 8),
                Rigs.spin(1, 1, 10, 80),
                Rigs.spin(2, 3, 30, 30, 30));
        assertThat(new Clip("c", skeleton, tracks).tracks())
                .usingRecursiveComparison()
                .isEqualTo(tracks);
    }

    @Test
    void oneClipServesManyThreads() {
        Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 50, 100));
        assertThat(IntStream.range(0, 20_000)
                        .parallel()
                        .mapToDouble(i ->
                                Math.abs(Rigs.degrees(clip.sample(i / 2e4, new Pose(skeleton)), 0) - i / 200.0))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-4);
    }

    @Test
    void badKeysAreRefusedByName() {
        assertThatThrownBy(() -> Rigs.spin(0, -1, 0, 10)).hasMessageContaining("go backwards at key 1");
        assertThatThrownBy(() -> Rigs.linear(Channel.ROTATION, 0, 1, 0, 0, 0, 0))
                .hasMessageContaining("zero quaternion");
        assertThatThrownBy(() -> Rigs.linear(Channel.MORPH_WEIGHT, 0, 1, Float.NaN))
                .hasMessage("Found NaN among key values");
        assertThatThrownBy(() -> Rigs.clip(skeleton, Rigs.spin(3, 1, 0))).hasMessage("There is no joint 3 among 3");
        assertThatThrownBy(() -> Rigs.clip(skeleton, Rigs.spin(0, 1, 0), Rigs.spin(0, 1, 5)))
                .hasMessageContaining("Two tracks");
        assertThatThrownBy(() -> Rigs.clip(skeleton).sample(Double.NaN, pose)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Rigs.clip(Rigs.chain(5)).sample(0, pose)).hasMessageContaining("another skeleton");
    }

    @Test
    void samplingTheSameClipAgainUndoesEveryKindOfEdit() {
        Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 10));
        Pose other = new Pose(skeleton).setTranslation(2, new Vector3f(7));
        List<Consumer<Pose>> edits = List.of(
                edited -> edited.setMorphWeight(0, 1),
                edited -> edited.setRotation(1, new Quaternionf(1, 0, 0, 1)),
                edited -> edited.setScale(1, new Vector3f(3)),
                edited -> edited.set(other),
                edited -> Poses.mix(edited, other, 0.5f));
        for (Consumer<Pose> edit : edits) {
            edit.accept(clip.sample(0.5, pose));
            assertNear(clip.sample(0, pose).modelPosition(2, new Vector3f()), 0, 2, 0);
            assertThat(pose.morphWeight(0)).isZero();
        }
    }
}
