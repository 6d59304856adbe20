package versor.render;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.render.internal.FloatStream;
import versor.skin.Bounds;

/** Simple solids in world space, collected afresh for each frame. Colours are sRGB, as 0xRRGGBB. */
public final class Shapes {
    static final int FLOATS_PER_VERTEX = 9;
    private static final float TURN = (float) (2 * Math.PI);

    final FloatStream vertices = new FloatStream();
    final Bounds bounds = new Bounds();

    private final Vector3f axis = new Vector3f();
    private final Vector3f side = new Vector3f();
    private final Vector3f front = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Vector3f corner = new Vector3f();
    private final Vector3f nextCorner = new Vector3f();
    private int sides = 12;

    Shapes() {}

    public Shapes clear() {
        vertices.clear();
        bounds.clear();
        return this;
    }

    /** Sets how many faces go round the spheres and rods that follow; 12 at first. */
    public Shapes setSides(int sides) {
        this.sides = Math.max(4, sides);
        return this;
    }

    /** Adds a flat triangle that faces the side which sees it anticlockwise. */
    public Shapes triangle(Vector3fc a, Vector3fc b, Vector3fc c, int rgb) {
        b.sub(a, normal).cross(c.x() - a.x(), c.y() - a.y(), c.z() - a.z());
        if (normal.normalize().isFinite()) {
            vertex(a, 0, rgb);
            vertex(b, 0, rgb);
            vertex(c, 0, rgb);
        }
        return this;
    }

    public Shapes sphere(Vector3fc centre, float radius, int rgb) {
        int rings = sides / 2;
        for (int quad = 0; quad < rings * sides; quad++) {
            for (int i = 0; i < 6; i++) {
                int ring = quad / sides + upperEdge(i);
                float latitude = TURN / 2 * ring / rings;
                float longitude = TURN * (quad % sides + laterEdge(i)) / sides;
                double across = Math.sin(latitude);
                normal.set(across * Math.cos(longitude), Math.cos(latitude), across * Math.sin(longitude));
                vertex(centre, radius, rgb);
            }
        }
        return this;
    }

    /** Adds an open tube. */
    public Shapes rod(Vector3fc from, Vector3fc to, float radius, int rgb) {
        return cone(from, to, radius, radius, rgb);
    }

    /** Adds an open tube whose radius changes from end to end. */
    public Shapes cone(Vector3fc from, Vector3fc to, float fromRadius, float toRadius, int rgb) {
        if (!aim(from, to)) {
            return this;
        }
        for (int quad = 0; quad < sides; quad++) {
            for (int i = 0; i < 6; i++) {
                around(TURN * (quad + laterEdge(i)) / sides, normal);
                vertex(upperEdge(i) == 0 ? from : to, upperEdge(i) == 0 ? fromRadius : toRadius, rgb);
            }
        }
        return this;
    }

    /** Adds the double pyramid that rigging tools draw from a joint to its child. */
    public Shapes bone(Vector3fc from, Vector3fc to, float radius, int rgb) {
        if (!aim(from, to)) {
            return this;
        }
        float waist = Math.min(0.25f * from.distance(to), 2 * radius);
        for (int face = 0; face < 4; face++) {
            around(TURN * face / 4, corner).mul(radius).add(from).fma(waist, axis);
            around(TURN * (face + 1) / 4, nextCorner).mul(radius).add(from).fma(waist, axis);
            triangle(from, nextCorner, corner, rgb).triangle(to, corner, nextCorner, rgb);
        }
        return this;
    }

    /** For vertex i of a quad's two triangles: 1 if it is on the far end, else 0. */
    private static int upperEdge(int i) {
        return 0b110100 >> i & 1;
    }

    /** For vertex i of a quad's two triangles: 1 if it is on the later side, else 0. */
    private static int laterEdge(int i) {
        return 0b010110 >> i & 1;
    }

    /** Builds a frame along a segment, and returns false if it has no direction. */
    private boolean aim(Vector3fc from, Vector3fc to) {
        to.sub(from, axis).normalize();
        (Math.abs(axis.x) < 0.9f ? axis.cross(1, 0, 0, side) : axis.cross(0, 0, 1, side)).normalize();
        axis.cross(side, front);
        return axis.isFinite();
    }

    private Vector3f around(float angle, Vector3f dest) {
        return side.mul((float) Math.cos(angle), dest).fma((float) Math.sin(angle), front);
    }

    /** Adds the point that is {@code offset} from {@code origin} along the current normal. */
    private void vertex(Vector3fc origin, float offset, int rgb) {
        float x = origin.x() + offset * normal.x;
        float y = origin.y() + offset * normal.y;
        float z = origin.z() + offset * normal.z;
        bounds.add(x, y, z);
        vertices.add(x, y, z);
        vertices.add(normal.x, normal.y, normal.z);
        vertices.add(Srgb.linear(rgb, 16), Srgb.linear(rgb, 8), Srgb.linear(rgb, 0));
    }
}
