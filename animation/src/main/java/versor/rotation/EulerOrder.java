package versor.rotation;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import versor.internal.Angles;

/**
 * The twelve orders of Euler angles. The name gives the matrix product from left to right: {@code ZYX} with angles
 * (a, b, c) is Rz(a) Ry(b) Rx(c), so a vector is turned about X first. Angles are held in a vector in that order.
 */
public enum EulerOrder {
    XYZ,
    XZY,
    YXZ,
    YZX,
    ZXY,
    ZYX,
    XYX,
    XZX,
    YXY,
    YZY,
    ZXZ,
    ZYZ;

    /** The middle angle counts as locked within this many radians, where rounding hides the split of the others. */
    private static final double LOCK = 1e-9;

    private final int first = name().charAt(0) - 'X';
    private final int middle = name().charAt(1) - 'X';
    private final int last = name().charAt(2) - 'X';

    /** Returns the unit quaternion of three angles. */
    public Quaterniond toQuaternion(Vector3dc angles, Quaterniond dest) {
        turn(dest.identity(), first, angles.x());
        turn(dest, middle, angles.y());
        return turn(dest, last, angles.z());
    }

    /**
     * Returns the angles of a rotation. The outer two are in [−π, π]. The middle one is in [−π/2, π/2], or in [0, π]
     * for the orders that repeat an axis. At gimbal lock the last angle is 0 and the first takes the whole turn.
     */
    public Vector3d toAngles(Quaterniondc q, Vector3d dest) {
        int other = 3 - first - middle;
        double parity = middle == (first + 1) % 3 ? 1 : -1;
        double w = q.w();
        double alongFirst = component(q, first);
        double alongMiddle = component(q, middle);
        double alongOther = parity * component(q, other);
        if (first == last) {
            return repeatedAxisAngles(w, alongFirst, alongMiddle, alongOther, dest);
        }
        // A quarter turn about the middle axis carries the last axis onto the first.
        repeatedAxisAngles(w - alongMiddle, alongFirst - alongOther, alongMiddle + w, alongOther + alongFirst, dest);
        return dest.set(dest.x, dest.y - Math.PI / 2, -parity * dest.z);
    }

    private static Vector3d repeatedAxisAngles(
            double w, double alongFirst, double alongMiddle, double alongOther, Vector3d dest) {
        double middleAngle =
                2 * StrictMath.atan2(StrictMath.hypot(alongMiddle, alongOther), StrictMath.hypot(w, alongFirst));
        double halfSum = StrictMath.atan2(alongFirst, w);
        double halfDifference = StrictMath.atan2(alongOther, alongMiddle);
        if (middleAngle < LOCK) {
            halfDifference = halfSum;
        } else if (middleAngle > Math.PI - LOCK) {
            halfSum = halfDifference;
        }
        return dest.set(wrap(halfSum + halfDifference), middleAngle, wrap(halfSum - halfDifference));
    }

    static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    private static double component(Quaterniondc q, int axis) {
        return axis == 0 ? q.x() : axis == 1 ? q.y() : q.z();
    }

    private static Quaterniond turn(Quaterniond q, int axis, double angle) {
        double sine = Angles.sin(angle / 2);
        return q.mul(axis == 0 ? sine : 0, axis == 1 ? sine : 0, axis == 2 ? sine : 0, Angles.cos(angle / 2));
    }
}
