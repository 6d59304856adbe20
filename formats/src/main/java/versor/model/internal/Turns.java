package versor.model.internal;

import org.joml.Quaterniond;

/** Builds rotations from angles in degrees, as files give them. */
public final class Turns {
    private Turns() {}

    /** Multiplies {@code q} on the right by a turn about X (0), Y (1) or Z (2), and returns it, perhaps negated. */
    public static Quaterniond about(Quaterniond q, int axis, double degrees) {
        if (degrees == 0) {
            return q;
        }
        // Whole half turns come off exactly, which leaves half the angle within 45°, where short series are good to
        // 2e-10.
        double halfTurns = Math.abs(degrees) <= 90 ? 0 : Math.rint(degrees / 180);
        double x = (degrees - 180 * halfTurns) * (Math.PI / 360);
        double xx = x * x;
        double x4 = xx * xx;
        double x8 = x4 * x4;
        double sine = x
                * ((1 - xx * (1 / 6.0))
                        + x4 * (1 / 120.0 - xx * (1 / 5040.0))
                        + x8 * (1 / 362_880.0 - xx * (1 / 39_916_800.0)));
        double cosine =
                (1 - xx * 0.5) + x4 * (1 / 24.0 - xx * (1 / 720.0)) + x8 * (1 / 40_320.0 - xx * (1 / 3_628_800.0));
        boolean odd = ((long) halfTurns & 1) != 0;
        double s = odd ? cosine : sine;
        double c = odd ? -sine : cosine;
        return switch (axis) {
            case 0 -> q.set(c * q.x + s * q.w, c * q.y + s * q.z, c * q.z - s * q.y, c * q.w - s * q.x);
            case 1 -> q.set(c * q.x - s * q.z, c * q.y + s * q.w, c * q.z + s * q.x, c * q.w - s * q.y);
            default -> q.set(c * q.x + s * q.y, c * q.y - s * q.x, c * q.z + s * q.w, c * q.w - s * q.z);
        };
    }
}
