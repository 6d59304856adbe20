package versor.model.internal;

import org.joml.Quaterniond;

/** Builds rotations from angles in degrees, as files give them. */
public final class Turns {
    private Turns() {}

    /** Multiplies {@code q} on the right by a turn about X (0), Y (1) or Z (2), and returns it. */
    public static Quaterniond about(Quaterniond q, int axis, double degrees) {
        if (degrees == 0) {
            return q;
        }
        double half = degrees * (Math.PI / 360);
        double s = Math.sin(half);
        double c = Math.cos(half);
        return switch (axis) {
            case 0 -> q.set(c * q.x + s * q.w, c * q.y + s * q.z, c * q.z - s * q.y, c * q.w - s * q.x);
            case 1 -> q.set(c * q.x - s * q.z, c * q.y + s * q.w, c * q.z + s * q.x, c * q.w - s * q.y);
            default -> q.set(c * q.x + s * q.y, c * q.y - s * q.x, c * q.z + s * q.w, c * q.w - s * q.z);
        };
    }
}
