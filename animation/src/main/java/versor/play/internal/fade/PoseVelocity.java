package versor.play.internal.fade;

import org.joml.Quaterniond;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.Scratch;
import versor.play.internal.motion.Workspace;
import versor.play.internal.root.GroundMove;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** A source's values now, and their changes over one {@link #STEP}: a pose's slots, then presence and root motion. */
final class PoseVelocity {
    /** Seconds: far less than lies between keys, and far more than a float's rounding would blur. */
    static final double STEP = 2.5e-4;

    // Slots after the pose's.
    static final int PRESENCE = 0;
    static final int TRAVEL_X = 1;
    static final int TRAVEL_Y = 2;
    static final int TRAVEL_Z = 3;
    static final int TRAVEL_YAW = 4;

    final int poseSlots;
    final float[] values;
    final float[] changes;

    private final Skeleton skeleton;
    private final GroundMove travel = new GroundMove();

    PoseVelocity(Skeleton skeleton) {
        this.skeleton = skeleton;
        poseSlots = Backing.dataOf(skeleton).restLocal.length;
        values = new float[poseSlots + TRAVEL_YAW + 1];
        changes = new float[values.length];
    }

    /** Takes the smaller change of two steps, so that a stepped key or a loop that does not close is no velocity. */
    void measure(PoseSource source, boolean ahead) {
        Workspace workspace = Workspace.of(skeleton);
        try {
            measure(source, ahead ? STEP : -STEP, workspace.borrow());
        } finally {
            workspace.giveBack();
        }
    }

    private void measure(PoseSource source, double step, Pose scratch) {
        System.arraycopy(read(source, 0, scratch), Scratch.START, values, 0, values.length);
        float[] sample = read(source, step, scratch);
        for (int slot = 0; slot < values.length; slot++) {
            changes[slot] = sample[Scratch.START + slot] - values[slot];
        }
        sample = read(source, 2 * step, scratch);
        for (int slot = 0; slot < values.length; slot++) {
            float second = sample[Scratch.START + slot] - values[slot] - changes[slot];
            changes[slot] = (step > 0 ? 1 : -1) * (Math.abs(second) < Math.abs(changes[slot]) ? second : changes[slot]);
        }
    }

    /** Returns the thread's {@link Scratch} with the values, with each rotation signed as it is now. */
    private float[] read(PoseSource source, double ahead, Pose scratch) {
        source.travel(0, ahead, 1, travel.clear());
        source.sample(ahead, scratch);
        PoseData pose = Backing.dataOf(scratch);
        float[] sample = Scratch.upTo(Scratch.START + values.length);
        System.arraycopy(pose.local, 0, sample, Scratch.START, poseSlots);
        for (int x = PoseData.ROTATION_ROW * pose.stride;
                ahead != 0 && x < (PoseData.ROTATION_ROW + 1) * pose.stride;
                x++) {
            float sign = Lanes.dot(pose.local, values, x, pose.stride) < 0 ? -1 : 1;
            for (int i = 0; i < 4; i++) {
                sample[Scratch.START + x + i * pose.stride] *= sign;
            }
        }
        sample[Scratch.START + poseSlots + PRESENCE] = source.presence(ahead);
        sample[Scratch.START + poseSlots + TRAVEL_X] = (float) travel.x;
        sample[Scratch.START + poseSlots + TRAVEL_Y] = (float) travel.y;
        sample[Scratch.START + poseSlots + TRAVEL_Z] = (float) travel.z;
        sample[Scratch.START + poseSlots + TRAVEL_YAW] = (float) travel.yaw;
        return sample;
    }

    /** Returns a value as it will be if it keeps its velocity. */
    float at(int slot, double seconds) {
        return values[slot] + (float) (seconds / STEP) * changes[slot];
    }

    Quaterniond rotation(int x, int stride, double seconds, Quaterniond dest) {
        double steps = seconds / STEP;
        return RotationVectors.read(values, x, stride, dest)
                .add(
                        steps * changes[x],
                        steps * changes[x + stride],
                        steps * changes[x + 2 * stride],
                        steps * changes[x + 3 * stride])
                .normalize();
    }
}
