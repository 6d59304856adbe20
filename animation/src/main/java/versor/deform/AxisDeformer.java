package versor.deform;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Track;
import versor.internal.Checks;

/**
 * One of Barr's deformers, along the segment from {@code start} to {@code end}. Its effect grows evenly over that
 * segment: points before it stay put, and those beyond it move as its end does. An amount of 0 does nothing.
 */
public abstract class AxisDeformer extends Deformer {
    final double length;
    private final Vector3dc origin;

    /** In the deformer's own frame the axis is +Z. */
    private final Matrix3dc toWorld;

    private final Matrix3dc toLocal;
    private final float[] value = new float[1];
    private double amount;
    private @Nullable Track track;

    /** {@code across} gives the frame's +X, or is null where that does not matter. */
    AxisDeformer(Vector3fc start, Vector3fc end, @Nullable Vector3fc across) {
        origin = new Vector3d(start);
        Vector3d z = new Vector3d(end).sub(origin);
        length = z.length();
        if (!z.normalize().isFinite()) {
            throw new IllegalArgumentException("A deformer's axis needs two different, finite ends");
        }
        Vector3d x =
                across != null ? new Vector3d(across).normalize() : new Vector3d().setComponent(z.minComponent(), 1);
        if (!(x.fma(-x.dot(z), z).length() > 1e-6)) {
            throw new IllegalArgumentException("A bend's direction must not lie along its axis");
        }
        toWorld = new Matrix3d(x.normalize(), z.cross(x, new Vector3d()), z);
        toLocal = toWorld.transpose(new Matrix3d());
    }

    public double amount() {
        return amount;
    }

    public AxisDeformer setAmount(double amount) {
        this.amount = Checks.finite(amount, "A deformer's amount");
        return this;
    }

    /** Keyframes the amount with a track of single numbers, such as a clip's morph weight; {@link #seek} applies it. */
    public AxisDeformer animate(Track keys) {
        if (keys.channel() != Channel.MORPH_WEIGHT) {
            throw new IllegalArgumentException("An amount is keyframed by a MORPH_WEIGHT track, not " + keys.channel());
        }
        track = keys;
        return this;
    }

    @Override
    public void seek(double seconds) {
        amount = track == null ? amount : track.sample(seconds, value)[0];
    }

    @Override
    public final void deform(Vector3d point, Matrix3d jacobian) {
        jacobian.identity();
        if (amount != 0) {
            point.sub(origin).mul(toLocal);
            double along = Math.max(0, Math.min(length, point.z));
            deformLocal(point, along, amount * along / length, along == point.z ? amount / length : 0, jacobian);
            point.mul(toWorld).add(origin);
            jacobian.mul(toLocal).mulLocal(toWorld);
        }
    }

    /**
     * Deforms a point in the deformer's frame, and stores the Jacobian.
     *
     * @param along the point's z, clamped to the segment
     * @param effect the share of the amount that applies there
     * @param rate the derivative of {@code effect} by z
     */
    abstract void deformLocal(Vector3d point, double along, double effect, double rate, Matrix3d jacobian);
}
