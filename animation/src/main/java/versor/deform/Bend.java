package versor.deform;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3fc;

/** Wraps an axis round an arc of {@code amount} radians, keeping its length. */
public final class Bend extends AxisDeformer {
    /** A positive amount bends the axis's end {@code towards} that side. */
    public Bend(Vector3fc start, Vector3fc end, Vector3fc towards) {
        super(start, end, towards);
    }

    @Override
    void deformLocal(Vector3d point, double along, double effect, double rate, Matrix3d jacobian) {
        double cosine = Math.cos(effect);
        double sine = Math.sin(effect);
        // The arc's chord, in a form that stays accurate for the slightest bend.
        double chord = effect == 0 ? along : along * Math.sin(effect / 2) / (effect / 2);
        double beyond = point.z - along;
        double stretch = 1 - rate * point.x;
        point.set(
                chord * Math.sin(effect / 2) + cosine * point.x + sine * beyond,
                point.y,
                chord * Math.cos(effect / 2) - sine * point.x + cosine * beyond);
        jacobian.set(cosine, 0, -sine, 0, 1, 0, stretch * sine, 0, stretch * cosine);
    }
}
