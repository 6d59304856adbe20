package versor.samples.internal.characters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A body made of rounded lumps that melt together, as a signed distance in metres: negative inside. */
final class Clay {
    /** A signed distance. */
    interface Shape {
        double distance(Vector3dc point);
    }

    /** The sRGB colour, as 0xRRGGBB, at a point. */
    interface Paint {
        int at(Vector3dc point);
    }

    /** {@code melt} is the distance over which the lump blends into those before it. */
    record Lump(int joint, Shape shape, double melt, Paint paint) {}

    final List<Lump> lumps = new ArrayList<>();

    void add(int joint, Shape shape, double melt, int rgb) {
        add(joint, shape, melt, point -> rgb);
    }

    void add(int joint, Shape shape, double melt, Paint paint) {
        lumps.add(new Lump(joint, shape, melt, paint));
    }

    static Shape ellipsoid(Vector3dc centre, double rx, double ry, double rz) {
        return point -> {
            double x = (point.x() - centre.x()) / rx;
            double y = (point.y() - centre.y()) / ry;
            double z = (point.z() - centre.z()) / rz;
            double level = Vector3d.length(x, y, z);
            return level < 1e-9 ? -rx : (level - 1) * level / Vector3d.length(x / rx, y / ry, z / rz);
        };
    }

    /** A capsule whose radius changes from end to end. */
    static Shape limb(Vector3dc from, double fromRadius, Vector3dc to, double toRadius) {
        Vector3dc axis = to.sub(from, new Vector3d());
        return point -> {
            double t = Math.max(0, Math.min(1, (point.dot(axis) - from.dot(axis)) / axis.lengthSquared()));
            return point.distance(from.x() + t * axis.x(), from.y() + t * axis.y(), from.z() + t * axis.z())
                    - (fromRadius + t * (toRadius - fromRadius));
        };
    }

    /** A ring round an axis, for collars and cuffs. */
    static Shape ring(Vector3dc centre, Vector3dc axis, double radius, double thickness) {
        Vector3dc unit = axis.normalize(new Vector3d());
        return point -> {
            double along = point.dot(unit) - centre.dot(unit);
            double across = Math.sqrt(Math.max(0, point.distanceSquared(centre) - along * along)) - radius;
            return Math.sqrt(across * across + along * along) - thickness;
        };
    }

    static Shape roundedBox(Vector3dc centre, double halfX, double halfY, double halfZ, double rounding) {
        return point -> {
            double x = Math.abs(point.x() - centre.x()) - halfX + rounding;
            double y = Math.abs(point.y() - centre.y()) - halfY + rounding;
            double z = Math.abs(point.z() - centre.z()) - halfZ + rounding;
            return Vector3d.length(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0))
                    + Math.min(0, Math.max(x, Math.max(y, z)))
                    - rounding;
        };
    }

    double distance(Vector3dc point) {
        double body = Double.MAX_VALUE;
        for (Lump lump : lumps) {
            double own = lump.shape().distance(point);
            double overlap = Math.max(0, lump.melt() - Math.abs(body - own));
            body = Math.min(body, own) - overlap * overlap / (4 * lump.melt());
        }
        return body;
    }

    /** The outward direction, averaged over {@code reach}. */
    Vector3d normal(Vector3dc point, double reach) {
        Vector3d normal = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            Vector3d step = new Vector3d().setComponent(axis, reach);
            normal.setComponent(
                    axis, distance(point.add(step, new Vector3d())) - distance(point.sub(step, new Vector3d())));
        }
        return normal.normalize();
    }

    int color(Vector3dc point) {
        return Collections.min(
                        lumps, Comparator.comparingDouble(lump -> lump.shape().distance(point)))
                .paint()
                .at(point);
    }

    /** How much of the sky a surface point sees, from about a half in creases to 1 in the open. */
    double openness(Vector3dc point, Vector3dc normal) {
        double blocked = 0;
        for (int step = 1; step <= 4; step++) {
            double reach = 0.018 * step;
            blocked += Math.max(0, 1 - distance(point.fma(reach, normal, new Vector3d())) / reach) / 4;
        }
        return Math.max(0.5, 1 - 0.8 * blocked);
    }

    /** Returns where a ray along −Z through (x, y) meets the surface. */
    Vector3d frontPoint(double x, double y) {
        Vector3d point = new Vector3d(x, y, 0.5);
        for (int step = 0; step < 40; step++) {
            point.z -= distance(point);
        }
        return point;
    }
}
