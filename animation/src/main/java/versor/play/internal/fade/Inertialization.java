package versor.play.internal.fade;

import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import versor.internal.kernel.PoseData;
import versor.play.internal.motion.PerSkeleton;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * The difference in pose and velocity between what was playing and the instance that replaced it, dying away along a cubic.
 *
 * <p>Until time passes it holds the old movement itself, since the game may yet seek or set the new instance.
 */
final class Inertialization {
    private enum Stage {
        OVER,
        AWAITING_TARGET,
        DECAYING
    }

    private static final Stage[] STAGES = Stage.values();
    private static final PerSkeleton<PoseVelocity> TARGET = new PerSkeleton<>(PoseVelocity::new);

    private final Skeleton skeleton;
    private final int joints;
    private final int stride;

    /** The old movement while it awaits its target. Then the difference, with a rotation vector in the place of each rotation. */
    private final PoseVelocity movement;

    private final FrozenCurves curves = new FrozenCurves();

    private Stage stage = Stage.OVER;
    private double length;
    private double elapsed;

    private final Quaterniond rotation = new Quaterniond();
    private final Quaterniond other = new Quaterniond();
    private final Vector3d turn = new Vector3d();
    private final Vector3d nextTurn = new Vector3d();

    Inertialization(Skeleton skeleton) {
        this.skeleton = skeleton;
        joints = skeleton.jointCount();
        stride = PoseData.padded(joints);
        movement = new PoseVelocity(skeleton);
    }

    boolean isActive() {
        return stage != Stage.OVER;
    }

    boolean awaitsTarget() {
        return stage == Stage.AWAITING_TARGET;
    }

    double progress() {
        return isActive() ? elapsed / length : 1;
    }

    void end() {
        stage = Stage.OVER;
    }

    void begin(PoseSource old, boolean ahead, double seconds, List<String> curveNames) {
        movement.measure(old, ahead);
        curves.freeze(old, curveNames);
        stage = Stage.AWAITING_TARGET;
        length = seconds;
        elapsed = 0;
    }

    /** Turns the old movement into its difference from that of the instance, which is measured with no inertia. */
    void subtract(PoseSource instance) {
        PoseVelocity target = TARGET.get(skeleton);
        stage = Stage.OVER;
        target.measure(instance, true);
        stage = Stage.DECAYING;
        for (int joint = 0; joint < joints; joint++) {
            subtractRotation(target, PoseData.ROTATION_ROW * stride + joint);
        }
        boolean hadPose = movement.values[movement.poseSlots + PoseVelocity.PRESENCE] > 0;
        for (int slot = 0; slot < movement.values.length; slot++) {
            if (!hadPose && slot < movement.poseSlots) {
                movement.values[slot] = 0;
                movement.changes[slot] = 0;
            } else if (!isRotation(slot)) {
                movement.values[slot] -= target.values[slot];
                movement.changes[slot] -= target.changes[slot];
            }
        }
    }

    private void subtractRotation(PoseVelocity target, int x) {
        movement.rotation(x, stride, 0, rotation)
                .mul(target.rotation(x, stride, 0, other).conjugate());
        double sign = RotationVectors.shortWay(rotation);
        RotationVectors.log(rotation.mul(sign), turn);
        movement.rotation(x, stride, PoseVelocity.STEP, rotation)
                .mul(target.rotation(x, stride, PoseVelocity.STEP, other).conjugate());
        RotationVectors.log(rotation.mul(sign), nextTurn).sub(turn);
        for (int i = 0; i < 3; i++) {
            movement.values[x + i * stride] = (float) turn.get(i);
            movement.changes[x + i * stride] = (float) nextTurn.get(i);
        }
    }

    private boolean isRotation(int slot) {
        return slot >= PoseData.ROTATION_ROW * stride && slot < PoseData.SCALE_ROW * stride;
    }

    void advance(double seconds) {
        elapsed += seconds;
        stage = elapsed < length - 1e-9 ? stage : Stage.OVER;
    }

    /** Adds the difference to the instance's own pose; or replaces that pose while it awaits its target. */
    void applyTo(Pose pose, double ahead) {
        PoseData data = Backing.dataOf(pose);
        float[] local = data.local;
        float kept = kept(ahead);
        float carried = carried(ahead);
        for (int slot = 0; slot < local.length; slot++) {
            if (!isRotation(slot)) {
                local[slot] = awaitsTarget() ? movement.at(slot, ahead) : local[slot] + difference(slot, kept, carried);
            }
        }
        for (int x = PoseData.ROTATION_ROW * stride; x < PoseData.ROTATION_ROW * stride + joints; x++) {
            if (awaitsTarget()) {
                movement.rotation(x, stride, ahead, rotation);
            } else {
                turn.set(
                        difference(x, kept, carried),
                        difference(x + stride, kept, carried),
                        difference(x + 2 * stride, kept, carried));
                RotationVectors.exp(turn, rotation).mul(RotationVectors.read(local, x, stride, other));
            }
            RotationVectors.write(rotation, local, x, stride);
        }
        data.replaced();
    }

    /** Returns the presence of the instance, given that which it would have with no inertia. */
    float presence(float own, double ahead) {
        int slot = movement.poseSlots + PoseVelocity.PRESENCE;
        return Math.max(
                0,
                Math.min(
                        1,
                        awaitsTarget()
                                ? movement.at(slot, ahead)
                                : own + difference(slot, kept(ahead), carried(ahead))));
    }

    /** Curves fade from the values that they had. With no velocity of their own, they stay within their ranges. */
    float curve(String name, float own, float fallback) {
        return own + kept(0) * (curves.value(name, fallback) - own);
    }

    /** Adds to the instance's own root motion, or stands in for it until time passes. Only velocity decays, not position. */
    void travel(double from, double to, float share, GroundMove sum) {
        double steps = share * (awaitsTarget() ? to - from : keptIntegral(to) - keptIntegral(from)) / PoseVelocity.STEP;
        int first = movement.poseSlots;
        sum.y += steps * movement.changes[first + PoseVelocity.TRAVEL_Y];
        sum.add(
                steps * movement.changes[first + PoseVelocity.TRAVEL_X],
                steps * movement.changes[first + PoseVelocity.TRAVEL_Z],
                steps * movement.changes[first + PoseVelocity.TRAVEL_YAW]);
    }

    private float difference(int slot, float kept, float carried) {
        return kept * movement.values[slot] + carried * movement.changes[slot];
    }

    private double fraction(double ahead) {
        return Math.min(1, (elapsed + ahead) / length);
    }

    /** Returns the share of the first difference that is left. */
    private float kept(double ahead) {
        double u = fraction(ahead);
        return (float) (1 - u * u * (3 - 2 * u));
    }

    /** Returns the steps' worth of the first difference in velocity that is left. */
    private float carried(double ahead) {
        double u = fraction(ahead);
        return (float) (length * u * (1 - u) * (1 - u) / PoseVelocity.STEP);
    }

    /** Returns the integral of {@link #kept}, in seconds. */
    private double keptIntegral(double ahead) {
        double u = fraction(ahead);
        return length * u * (1 - u * u * (1 - u / 2));
    }

    void transfer(StateBuffer buffer) {
        stage = buffer.transfer(stage, STAGES);
        curves.transfer(buffer);
        length = buffer.transfer(length);
        elapsed = buffer.transfer(elapsed);
        buffer.transfer(movement.values);
        buffer.transfer(movement.changes);
    }
}
