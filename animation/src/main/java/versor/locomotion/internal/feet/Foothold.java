package versor.locomotion.internal.feet;

import org.joml.Vector3fc;
import versor.locomotion.Ground;

/** What the ground offers a foot at one place: a slope to lie along, or an edge to stand level on. It is only working space. */
final class Foothold {
    /** Legs above and below the character's origin in which a walking foot finds ground. That is more than two stairs. */
    static final float REACH = 0.7f;

    /** The rise over the run of a slope of 40°. Anything steeper is an edge. */
    private static final float STEEPEST = 0.84f;

    /** Ground that departs from a line by more than this share of the foot's length has an edge. */
    private static final float UNEVEN = 0.08f;

    // A shoe, with a little room round it, reaches these shares of the length from heel to ball behind the ball and
    // ahead of it, and to its side.
    private static final float BACK = 1.35f;
    private static final float TIP = 0.75f;
    private static final float SIDE = 0.3f;

    /** The same for the hindmost point that bears weight. */
    private static final float HEEL = 0.8f;

    /** The rest of a foot may hang over a drop, if the edge is at least this share from the ball. */
    private static final float OVERHANG = 0.4f;

    /** A longer step strains the leg, so it counts as this many times a shorter one. */
    private static final float FORWARD_COST = 1.5f;

    /** At the end of a swing, a change of course counts as this many times a shift. */
    private static final float COMMITMENT = 2;

    /** The edge is found by halving the sole this often, which is to within a centimetre. */
    private static final int HALVINGS = 4;

    /** The height under the ball, from the character's origin. */
    float height;

    /** The rise for a unit along the world's X and Z. */
    float slopeX;

    float slopeZ;
    boolean onEdge;

    private float ballX;
    private float ballZ;
    private float backHeight;
    private float tipHeight;

    /** Finds what is under a foot whose ball is at a place, from the character's origin. */
    Foothold probe(float x, float z, AnimatedFoot foot, FrameState frame) {
        ballX = x;
        ballZ = z;
        backHeight = along(-BACK, foot, frame);
        tipHeight = along(TIP, foot, frame);
        float middle = along(0, foot, frame);
        float slope = (tipHeight - backHeight) / ((BACK + TIP) * foot.length);
        onEdge = Math.abs(slope) > STEEPEST
                || Math.abs(tipHeight - slope * TIP * foot.length - middle) > UNEVEN * foot.length;
        if (onEdge) {
            // A toe or a heel that only brushes a higher stair does not stand on it.
            height = Math.max(middle, along(-HEEL, foot, frame));
            slopeX = 0;
            slopeZ = 0;
            return this;
        }
        float side = SIDE * foot.length;
        float leftward = (heightAt(x + side * foot.ahead.z, z - side * foot.ahead.x, frame) - middle) / side;
        leftward = Math.abs(leftward) > STEEPEST ? 0 : leftward;
        height = middle;
        slopeX = slope * foot.ahead.x + leftward * foot.ahead.z;
        slopeZ = slope * foot.ahead.z - leftward * foot.ahead.x;
        return this;
    }

    /**
     * Returns how far along itself the foot that was probed must move to be clear of its edge. It goes the shorter way, and
     * the further its swing has got, the more it keeps to the offset that it has already.
     */
    float shiftOffEdge(float offset, float progress, AnimatedFoot foot, FrameState frame) {
        float behind = -BACK;
        float beyond = TIP;
        for (int i = 0; i < HALVINGS; i++) {
            float middle = (behind + beyond) / 2;
            float there = along(middle, foot, frame);
            if (Math.abs(there - backHeight) < Math.abs(there - tipHeight)) {
                behind = middle;
            } else {
                beyond = middle;
            }
        }
        boolean rises = tipHeight > backHeight;
        float backwards = Math.min(0, behind - (rises ? TIP : OVERHANG));
        float forwards = Math.max(0, beyond + (rises ? OVERHANG : BACK));
        float now = offset / foot.length;
        boolean back = -backwards + COMMITMENT * progress * Math.abs(backwards - now)
                < FORWARD_COST * forwards + COMMITMENT * progress * Math.abs(forwards - now);
        return foot.length * (back ? backwards : forwards);
    }

    private float along(float share, AnimatedFoot foot, FrameState frame) {
        return heightAt(ballX + share * foot.length * foot.ahead.x, ballZ + share * foot.length * foot.ahead.z, frame);
    }

    /** Returns the ground's height at a place, both from the character's origin. Where none is in reach it is the origin's. */
    static float heightAt(float x, float z, FrameState frame) {
        return heightAt(x, z, (REACH + frame.running * REACH) * frame.leg, frame);
    }

    /** As for a foot, within some distance up or down. */
    static float heightAt(float x, float z, float range, FrameState frame) {
        Ground ground = frame.ground;
        Vector3fc origin = frame.origin;
        float height =
                ground == null ? 0 : ground.height(origin.x() + x, origin.y() + range, origin.z() + z) - origin.y();
        return Math.abs(height) <= range ? height : 0;
    }
}
