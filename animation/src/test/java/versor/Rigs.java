package versor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** Small skeletons and clips, and assertions about them. */
public final class Rigs {
    private Rigs() {}

    /** Joints j0, j1… one metre apart along +Y, with j0 at the origin, and one morph. */
    public static Skeleton chain(int joints) {
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < joints; joint++) {
            builder.addJoint("j" + joint, joint - 1, Transform.translation(0, joint == 0 ? 0 : 1, 0));
        }
        builder.addMorph("bulge", 0, 0);
        return builder.build();
    }

    /** Turns about Z through the given degrees, with keys spread evenly over {@code seconds}. */
    public static Track spin(int joint, float seconds, double... degrees) {
        float[] values = Reference.floats(Arrays.stream(degrees)
                .mapToObj(angle -> Reference.axisAngle(0, 0, 1, angle))
                .toArray(double[][]::new));
        return new Track(Channel.ROTATION, joint, Interpolation.LINEAR, evenTimes(degrees.length, seconds), values);
    }

    /** A linear track with keys spread evenly over {@code seconds}. */
    public static Track linear(Channel channel, int target, float seconds, float... values) {
        return new Track(
                channel,
                target,
                Interpolation.LINEAR,
                evenTimes(values.length / channel.components(), seconds),
                values);
    }

    private static float[] evenTimes(int keys, float seconds) {
        return Reference.floats(IntStream.range(0, keys)
                .mapToDouble(key -> (double) seconds * key / Math.max(1, keys - 1))
                .toArray());
    }

    public static Clip clip(Skeleton skeleton, Track... tracks) {
        return new Clip("clip", skeleton, List.of(tracks));
    }

    /** A joint's local turn about Z, from −180 to 180. */
    public static double degrees(Pose pose, int joint) {
        Quaternionf q = pose.rotation(joint, new Quaternionf());
        return Math.toDegrees(Math.IEEEremainder(2 * Math.atan2(q.z, q.w), 2 * Math.PI));
    }

    public static void assertNear(Vector3fc actual, double x, double y, double z) {
        assertThat(new float[] {actual.x(), actual.y(), actual.z()})
                .containsExactly(new float[] {(float) x, (float) y, (float) z}, within(1e-5f));
    }

    /** Runs frames until a thousand in a row allocate nothing; vector code allocates until it has been compiled. */
    public static void assertAllocatesNothing(Runnable frame) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 3000 && allocated > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 1000; i++) {
                frame.run();
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).as("bytes allocated in 1,000 frames").isZero();
    }
}
