package versor.play;

import org.joml.Quaterniond;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.Scratch;
import versor.play.internal.fade.Moment;
import versor.play.internal.fade.RotationVectors;
import versor.play.internal.root.GroundMove;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** A source's values now, and their changes over one {@link Moment#STEP}: a pose's slots, then presence and root motion. */
final class PoseVelocity {
    // Slots after the pose's.
    static final int PRESENCE = 0;
    static final int TRAVEL_X = 1;
    static final int TRAVEL_Z = 2;
    static final int TRAVEL_YAW = 3;

    final int poseSlots;
    final float[] values;
    final float[] changes;

    private final GroundMove travel = new GroundMove();

    PoseVelocity(Skeleton skeleton) {
        poseSlots = Backing.dataOf(skeleton).restLocal.length;
        values = new float[poseSlots + TRAVEL_YAW + 1];
        changes = new float[values.length];
    }

    /** Takes the smaller change of two steps, so that a stepped key or a loop that does not close is no velocity. */
    void measure(Source source, boolean ahead, Pose scratch) {
        System.arraycopy(read(source, Moment.NOW, scratch), Scratch.START, values, 0, values.length);
        float[] sample = read(source, ahead ? Moment.ONE_AHEAD : Moment.ONE_BEHIND, scratch);
        for (int slot = 0; slot < values.length; slot++) {
            changes[slot] = sample[Scratch.START + slot] - values[slot];
        }
        sample = read(source, ahead ? Moment.TWO_AHEAD : Moment.TWO_BEHIND, scratch);
        for (int slot = 0; slot < values.length; slot++) {
            float second = sample[Scratch.START + slot] - values[slot] - changes[slot];
            changes[slot] = (ahead ? 1 : -1) * (Math.abs(second) < Math.abs(changes[slot]) ? second : changes[slot]);
        }
    }

    /** Returns the thread's {@link Scratch} with the values, with each rotation signed as it is now. */
    private float[] read(Source source, Moment moment, Pose scratch) {
        source.travel(0, moment.ahead, 1, travel.set(0, 0, 0));
        source.evaluate(moment, scratch);
        PoseData pose = Backing.dataOf(scratch);
        float[] sample = Scratch.upTo(Scratch.START + values.length);
        System.arraycopy(pose.local, 0, sample, Scratch.START, poseSlots);
        for (int x = PoseData.ROTATION_ROW * pose.stride;
                moment != Moment.NOW && x < (PoseData.ROTATION_ROW + 1) * pose.stride;
                x++) {
            float sign = Lanes.dot(pose.local, values, x, pose.stride) < 0 ? -1 : 1;
            for (int i = 0; i < 4; i++) {
                sample[Scratch.START + x + i * pose.stride] *= sign;
            }
        }
        sample[Scratch.START + poseSlots + PRESENCE] = source.presence(moment.ahead);
        sample[Scratch.START + poseSlots + TRAVEL_X] = (float) travel.x;
        sample[Scratch.START + poseSlots + TRAVEL_Z] = (float) travel.z;
        sample[Scratch.START + poseSlots + TRAVEL_YAW] = (float) travel.yaw;
        return sample;
    }

    /** Returns a value as it will be if it keeps its velocity. */
    float at(int slot, double seconds) {
        return values[slot] + (float) (seconds / Moment.STEP) * changes[slot];
    }

    Quaterniond rotation(int x, int stride, double seconds, Quaterniond dest) {
        double steps = seconds / Moment.STEP;
        return RotationVectors.read(values, x, stride, dest)
                .add(
                        steps * changes[x],
                        steps * changes[x + stride],
                        steps * changes[x + 2 * stride],
                        steps * changes[x + 3 * stride])
                .normalize();
    }
}
