package versor.samples.internal.drive;

import org.joml.Vector3f;

/**
 * What a player asks of a character: a velocity over the ground, in metres a second in the world.
 *
 * @param facing radians about +Y from +Z, or NaN to face the way of travel
 */
public record Stick(float x, float z, float facing) {
    public static final Stick AT_REST = new Stick(0, 0, Float.NaN);

    public Vector3f velocity() {
        return new Vector3f(x, 0, z);
    }

    public boolean strafes() {
        return !Float.isNaN(facing);
    }
}
