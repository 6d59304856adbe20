package versor.clip.internal;

import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Matrix3f;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import versor.clip.Channel;
import versor.clip.Interpolation;
import versor.clip.Method;
import versor.clip.Track;
import versor.internal.Angles;
import versor.internal.KeyTimes;
import versor.internal.kernel.PoseData;
import versor.rotation.EulerOrder;
import versor.rotation.Quaternions;
import versor.rotation.Rotations;
import versor.rotation.Squad;

/** A linear rotation track as one {@link Method} interpolates it, in double precision. Immutable. */
public final class RotationCurve {
    /** The matrix of a half-turn's average flattens a whole plane; within this, its nearest rotation is undecided. */
    private static final double FLAT = 1e-12;

    public final Track track;
    public final float[] times;
    private final Method method;
    private final Quaterniondc[] keys;

    /** Gives the rotation at a fraction of one key interval. */
    public interface Piece {
        Quaterniond at(double t, Quaterniond dest);
    }

    public RotationCurve(Track track, Method method) {
        this.track = track;
        this.method = method;
        times = track.times();
        float[] v = track.values();
        keys = new Quaterniondc[times.length];
        Arrays.setAll(
                keys, key -> new Quaterniond(v[4 * key], v[4 * key + 1], v[4 * key + 2], v[4 * key + 3]).normalize());
    }

    public static boolean appliesTo(Track track) {
        return track.channel() == Channel.ROTATION
                && track.interpolation() == Interpolation.LINEAR
                && track.keyCount() > 1;
    }

    public int interval(double seconds) {
        return KeyTimes.interval(times, seconds);
    }

    public double fraction(int key, double seconds) {
        return KeyTimes.fraction(times, key, seconds, method == Method.STEP);
    }

    /** Returns the angle between a key and the next. */
    public double turn(int key) {
        return Quaternions.angleBetween(keys[key], keys[key + 1]);
    }

    public Quaterniond at(double seconds, Quaterniond dest) {
        int key = interval(seconds);
        return piece(key).at(fraction(key, seconds), dest);
    }

    /** Returns the interval after a key. For matrix lerp it gives the rotation that is nearest to the matrix. */
    public Piece piece(int key) {
        Quaterniondc from = keys[key];
        Quaterniondc to = keys[key + 1];
        return switch (span(key) > 0 ? method : Method.STEP) {
            case SLERP -> (t, dest) -> Rotations.slerp(from, to, t, dest);
            case NLERP -> (t, dest) -> Rotations.nlerp(from, to, t, dest);
            case LERP -> {
                double turn = turn(key);
                yield (t, dest) -> Rotations.slerp(from, to, chordFraction(turn, t), dest);
            }
            case EULER -> (t, dest) -> Rotations.lerpEuler(from, to, EulerOrder.ZYX, t, dest);
            case SQUAD ->
                new Squad(
                        keys[Math.max(0, key - 1)],
                        from,
                        to,
                        keys[Math.min(keys.length - 1, key + 2)],
                        span(key - 1),
                        span(key),
                        span(key + 1))::at;
            case STEP -> (t, dest) -> dest.set(t < 1 ? from : to);
        };
    }

    /** Returns the matrix that the joint really gets, given the {@code rotation} that its piece gave at {@code t}. */
    public Matrix3d matrix(int key, double t, Quaterniondc rotation, Matrix3d dest) {
        return method == Method.LERP ? Rotations.lerpMatrices(keys[key], keys[key + 1], t, dest) : rotation.get(dest);
    }

    public void apply(double seconds, PoseData pose) {
        int key = interval(seconds);
        double t = fraction(key, seconds);
        Quaterniond q = piece(key).at(t, new Quaterniond());
        pose.setRotation(track.target(), (float) q.x, (float) q.y, (float) q.z, (float) q.w);
        if (method == Method.LERP) {
            Matrix3d m = matrix(key, t, q, new Matrix3d());
            pose.distort(track.target(), new Matrix3f().set(m.get(new float[9])));
        }
    }

    private double span(int key) {
        return key < 0 || key + 1 >= times.length ? 0 : (double) times[key + 1] - times[key];
    }

    /** Averaged matrices move each point along the chord of its arc; this is the share of the arc that it has passed. */
    private static double chordFraction(double turn, double t) {
        double along = 1 - t + t * Angles.cos(turn);
        double across = t * Angles.sin(turn);
        return turn < 1e-9 || Math.abs(along) + across < FLAT ? t : StrictMath.atan2(across, along) / turn;
    }
}
