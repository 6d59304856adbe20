package versor.samples.internal.props;

import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.render.Shapes;

/** Three crates on the {@link Hills}, and what stands in for a game's physics among them. Lengths are in metres. */
public final class Crates {
    /** A crate's middle, and the height of its top. */
    private record Crate(float x, float z, float top) {
        static Crate at(float x, float z, float height) {
            return new Crate(x, z, Hills.height(x, z) + height);
        }

        boolean covers(float pointX, float pointZ, float margin) {
            return Math.abs(pointX - x) < HALF_SIZE + margin && Math.abs(pointZ - z) < HALF_SIZE + margin;
        }
    }

    private static final float HALF_SIZE = 0.7f;
    private static final List<Crate> ALL =
            List.of(Crate.at(0, 5.4f, 0.6f), Crate.at(-2.9f, 3.2f, 0.45f), Crate.at(3.1f, 3.9f, 0.85f));

    /** A character that is further below a crate's top than this is beside it, not on it. */
    private static final float FOOT = 0.04f;

    /** A character keeps this far from a wall, which leaves room for its knees in a vault. */
    private static final float CLEARANCE = 0.55f;

    private static final float LONGEST_REACH = 1.3f;

    /** A vault lands this far in from the edge, so that the heels are on the crate. */
    private static final float FOOTHOLD = 0.35f;

    /** Metres a second. */
    private static final float FALL_SPEED = 3.5f;

    /** A character that falls from a crate is pushed this far out, at the same speed, so that its legs clear the edge. */
    private static final float FALL_CLEARANCE = 0.4f;

    private Crates() {}

    /** Returns the height of the hills, or of a crate's top if that is not above y. */
    public static float ground(float x, float y, float z) {
        float height = Hills.height(x, z);
        for (Crate crate : ALL) {
            height = crate.top() <= y && crate.covers(x, z, 0) ? Math.max(height, crate.top()) : height;
        }
        return height;
    }

    /** Keeps a character that has come from {@code before} out of the crates and the hills, and lets it fall for some seconds. */
    public static void collide(Matrix4f toWorld, Vector3fc before, double seconds) {
        float fall = FALL_SPEED * (float) seconds;
        Vector2f place = new Vector2f(toWorld.m30(), toWorld.m32());
        place.mul(Math.min(1, Hills.RADIUS / place.length()));
        for (Crate crate : ALL) {
            if (crate.top() > before.y() + FOOT && crate.covers(place.x, place.y, CLEARANCE)) {
                // Only the step across the wall is limited, so the character slides along it.
                int axis = Math.abs(before.x() - crate.x()) > Math.abs(before.z() - crate.z()) ? 0 : 1;
                float middle = axis == 0 ? crate.x() : crate.z();
                float old = (axis == 0 ? before.x() : before.z()) - middle;
                float least = Math.max(Math.abs(old), Math.min(Math.abs(old) + fall, HALF_SIZE + FALL_CLEARANCE));
                place.setComponent(
                        axis, middle + Math.copySign(Math.max(least, Math.abs(place.get(axis) - middle)), old));
            }
        }
        toWorld.setTranslation(
                place.x, Math.max(ground(place.x, Float.POSITIVE_INFINITY, place.y), toWorld.m31() - fall), place.y);
    }

    /** Returns where a character would land on the crate that it faces, or null if none is within reach. */
    public static @Nullable Vector3f landing(Matrix4fc toWorld) {
        for (float ahead = 0; ahead < LONGEST_REACH; ahead += 0.05f) {
            Vector3f point = toWorld.transformPosition(new Vector3f(0, 0, ahead));
            for (Crate crate : ALL) {
                if (crate.top() > toWorld.m31() + FOOT && crate.covers(point.x, point.z, 0)) {
                    Vector3f corner = new Vector3f(HALF_SIZE - FOOTHOLD, 0, HALF_SIZE - FOOTHOLD);
                    return point.sub(crate.x(), 0, crate.z())
                            .min(corner)
                            .max(corner.negate())
                            .add(crate.x(), crate.top(), crate.z());
                }
            }
        }
        return null;
    }

    /** Draws each crate as planks within a frame. They reach well below the ground. */
    public static void draw(Shapes dest) {
        for (Crate crate : ALL) {
            Matrix4f toWorld = new Matrix4f().translation(crate.x(), crate.top(), crate.z());
            for (int plank = 0; plank < 7; plank++) {
                int color = plank % 2 == 0 ? 0xB98A52 : 0xAC7D48;
                float edge = HALF_SIZE * (plank / 3.5f - 1);
                box(
                        toWorld,
                        new Vector3f(edge + 0.005f, -0.05f, -0.68f),
                        new Vector3f(edge + 0.195f, 0, 0.68f),
                        color,
                        dest);
                box(
                        toWorld,
                        new Vector3f(-0.67f, -0.24f - 0.2f * plank, -0.67f),
                        new Vector3f(0.67f, -0.055f - 0.2f * plank, 0.67f),
                        color,
                        dest);
            }
            for (int corner = 0; corner < 4; corner++) {
                box(
                        toWorld.rotateY((float) (Math.PI / 2)),
                        new Vector3f(0.58f, -1.5f, 0.58f),
                        new Vector3f(0.71f, -0.01f, 0.71f),
                        0x7E5A33,
                        dest);
            }
        }
    }

    private static void box(Matrix4fc toWorld, Vector3fc least, Vector3fc most, int rgb, Shapes dest) {
        // A corner's number has a bit for each axis. Each face lists its corners anticlockwise from outside.
        int[][] faces = {{1, 3, 7, 5}, {0, 4, 6, 2}, {2, 6, 7, 3}, {0, 1, 5, 4}, {4, 5, 7, 6}, {0, 2, 3, 1}};
        IntFunction<Vector3f> corner = bits -> toWorld.transformPosition(new Vector3f(
                ((bits & 1) == 0 ? least : most).x(),
                ((bits & 2) == 0 ? least : most).y(),
                ((bits & 4) == 0 ? least : most).z()));
        for (int[] face : faces) {
            dest.triangle(corner.apply(face[0]), corner.apply(face[1]), corner.apply(face[2]), rgb);
            dest.triangle(corner.apply(face[0]), corner.apply(face[2]), corner.apply(face[3]), rgb);
        }
    }
}
