package versor.retarget.internal.contacts;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Segment;
import versor.retarget.internal.rig.Surface;

/** A convex shape round the skin of the head, or of one bone of the trunk, that hands are kept out of. In the neutral pose. */
final class Hull {
    private static final List<Vector3f> DIRECTIONS = Directions.spread(40);

    /** This share of the vertices may stick out in any direction, so that a horn or a hat's brim does not widen the whole. */
    private static final double OUTLIERS = 0.03;

    final int joint;

    /** A point is pushed out straight away from this line, so that it does not jump from one face to another. */
    private final Segment core;

    private final float[] extents = new float[DIRECTIONS.size()];
    private final float radius;

    /** {@code axis} is the unit direction that the bone runs in; or zero for a ball, such as a head. */
    Hull(int joint, List<Surface.Point> skin, Vector3fc axis) {
        this.joint = joint;
        Vector3f centre = Surface.centre(skin);
        for (int i = 0; i < extents.length; i++) {
            Vector3f direction = DIRECTIONS.get(i);
            extents[i] = (float)
                    -Measures.quantile(skin.stream().mapToDouble(point -> -point.position.dot(direction)), OUTLIERS);
        }
        float half = (Surface.extent(skin, axis) - centre.dot(axis)) / 2;
        core = new Segment(new Vector3f(centre).fma(-half, axis), new Vector3f(centre).fma(half, axis));
        radius = (float) skin.stream()
                .mapToDouble(point -> core.distance(point.position))
                .max()
                .orElse(0);
    }

    /** Returns the hulls of a body's trunk and head. */
    static List<Hull> around(BodyShape shape) {
        return shape.body.column().stream()
                .filter(joint -> !shape.skin.ownedBy(joint).isEmpty())
                .map(joint -> new Hull(
                        joint, shape.skin.ownedBy(joint), joint == shape.body.trunk.head ? new Vector3f() : shape.up))
                .toList();
    }

    /** Returns how far a ball must move out to be clear of the hull; 0 if it is. */
    float depth(Vector3fc centre, float ballRadius) {
        Vector3f from = core.nearest(centre);
        Vector3f outward = centre.sub(from, new Vector3f());
        float distance = outward.length();
        if (distance > radius + ballRadius) {
            return 0;
        }
        Measures.unit(outward);
        float exit = radius;
        for (int i = 0; i < extents.length; i++) {
            float rate = outward.dot(DIRECTIONS.get(i));
            exit = rate > 0 ? Math.min(exit, (extents[i] - from.dot(DIRECTIONS.get(i))) / rate) : exit;
        }
        return Math.max(0, Math.max(0, exit) + ballRadius - distance);
    }
}
