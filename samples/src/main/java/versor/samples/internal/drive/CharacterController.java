package versor.samples.internal.drive;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Stands in for a game's physics: it keeps a character on the ground and out of walls. Lengths are metres in the world. */
public final class CharacterController {
    /** What bears a character, or stops it. */
    public enum State {
        GROUNDED,
        BLOCKED,
        FALLING,
        /** With nothing below it, the character keeps its height. */
        OFF_THE_EDGE
    }

    /** The highest step, in legs. Anything higher is a wall. */
    private static final float STEP = 0.5f;

    /** The character's radius, in legs. */
    private static final float RADIUS = 0.35f;

    /**
     * A wall's height counts from the ground this share of the way to it, or two steep stairs would add up to one. Together
     * with the step and the radius, this makes a wall of any slope over about 60°.
     */
    private static final float FOOTHOLD = 0.4f;

    /** The room that a character needs to stand, in legs. */
    private static final float HEADROOM = 2;

    /** Walls are looked for at the knee and at the chest, in legs. */
    private static final float[] PROBE_HEIGHTS = {STEP, 1.5f};

    /** They are looked for ahead and to each side, in radians, so that a shoulder does not graze them. */
    private static final float[] PROBE_ANGLES = {0, 1, -1};

    /** With less than this share of its velocity along a wall, a character stops instead of turning to follow it. */
    private static final float LEAST_SLIDE = 0.4f;

    private static final float GRAVITY = 9.81f;

    private final @Nullable GroundMesh ground;
    private final float leg;
    private final Vector3f position = new Vector3f();
    private float fallSpeed;
    private boolean blocked;
    private boolean offTheEdge;

    /** Puts a character at the origin, on the surface that is nearest to it and has room. With no ground, the floor is level. */
    public CharacterController(@Nullable GroundMesh ground, float legLength, Matrix4f toWorld) {
        this.ground = ground;
        leg = legLength;
        position.y = ground == null ? 0 : startingHeight(ground, HEADROOM * leg);
        toWorld.setTranslation(position);
    }

    private static float startingHeight(GroundMesh ground, float headroom) {
        float best = Float.NaN;
        float above = Float.POSITIVE_INFINITY;
        for (float y = ground.height(0, above, 0); !Float.isNaN(y); y = ground.height(0, Math.nextDown(y), 0)) {
            if (above - y >= headroom && (Float.isNaN(best) || Math.abs(y) < Math.abs(best))) {
                best = y;
            }
            above = y;
        }
        return Float.isNaN(best) ? 0 : best;
    }

    /** Returns a wanted velocity without what leads into a wall, so that the character does not walk on the spot there. */
    public Vector3f limit(Vector3fc velocity) {
        // It looks further than the character can come, so a character that has stopped stays stopped.
        Vector3f along = slide(new Vector3f(velocity), 1.3f * RADIUS * leg);
        blocked = !along.equals(velocity);
        return along.length() < LEAST_SLIDE * velocity.length() ? along.zero() : along;
    }

    /** Corrects a transform that root motion has just moved: back out of walls, and up or down to the ground. */
    public void follow(Matrix4f toWorld, double seconds) {
        if (ground == null) {
            return;
        }
        Vector3f step = toWorld.getTranslation(new Vector3f()).sub(position).mul(1, 0, 1);
        position.add(slide(step, step.length() + RADIUS * leg));
        float height = ground.height(position.x, position.y + STEP * leg, position.z);
        offTheEdge = Float.isNaN(height);
        if (!offTheEdge && (fallSpeed > 0 || position.y - height > STEP * leg)) {
            fallSpeed += GRAVITY * (float) seconds;
            position.y = Math.max(height, position.y - fallSpeed * (float) seconds);
            fallSpeed = position.y > height ? fallSpeed : 0;
        } else {
            position.y = offTheEdge ? position.y : height;
            fallSpeed = 0;
        }
        toWorld.setTranslation(position);
    }

    public State state() {
        return offTheEdge
                ? State.OFF_THE_EDGE
                : fallSpeed > 0 ? State.FALLING : blocked ? State.BLOCKED : State.GROUNDED;
    }

    /** Turns a level move along any wall within reach, or cancels it in a corner, and returns it. */
    private Vector3f slide(Vector3f move, float reach) {
        if (ground == null || move.lengthSquared() == 0) {
            return move;
        }
        Vector3f ahead = move.normalize(reach, new Vector3f());
        Vector3f from = new Vector3f();
        Vector3f probe = new Vector3f();
        Vector3f outwards = new Vector3f();
        Vector3f first = new Vector3f();
        for (float angle : PROBE_ANGLES) {
            ahead.rotateY(angle, probe);
            float base = ground.height(
                    position.x + FOOTHOLD * probe.x, position.y + STEP * leg, position.z + FOOTHOLD * probe.z);
            for (float height : PROBE_HEIGHTS) {
                from.set(position.x, (base > position.y ? base : position.y) + height * leg, position.z);
                if (ground.hits(from, from.add(probe, new Vector3f()), outwards)
                        && outwards.mul(1, 0, 1).normalize().isFinite()) {
                    outwards.mul(-Math.signum(outwards.dot(probe)));
                    move.fma(Math.max(0, -move.dot(outwards)), outwards);
                    first.set(first.lengthSquared() == 0 ? outwards : first);
                }
            }
        }
        return move.dot(first) < -0.01f * move.length() ? move.zero() : move;
    }
}
