package versor.locomotion.internal.feet;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.locomotion.internal.body.LegPoser;
import versor.locomotion.internal.body.Numbers;

/** Keeps a knee from snapping. Near a straight leg, a small move of the foot is a large turn of the knee. */
final class KneeEase {
    /** Radians a second at which a knee may bend or straighten, unless the pose itself does so faster. */
    private static final float FASTEST = Numbers.radians(700);

    /** No knee is faster than this, even where a blend and a raised rate add to a sprinter's. */
    private static final float FASTEST_OF_ALL = Numbers.radians(1300);

    // The sine of half the knee's bend in the last frame: in the pose, and as it was shown.
    private float animated;
    private float shown;
    private boolean started;

    void reset() {
        started = false;
    }

    /** Moves an ankle's target towards the hip or away from it, if the knee would otherwise turn too fast. */
    void ease(LegPoser leg, Vector3f target, boolean planted, float seconds) {
        Vector3fc hip = leg.hip.position;
        float distance = hip.distance(target);
        float own = otherSide(hip.distance(leg.ankle.position) / leg.length());
        float wanted = otherSide(Math.min(distance, leg.reach()) / leg.length());
        float limit = FASTEST_OF_ALL / 2 * seconds * otherSide(shown);
        // A planted foot that is held back from bending its knee is pushed into the ground.
        float most = planted && wanted > shown
                ? limit
                : Math.min(limit, Math.max(FASTEST / 2 * seconds, Math.abs(own - animated)));
        boolean eases = started && distance > 0 && Math.abs(wanted - shown) > most;
        shown = eases ? shown + Math.copySign(most, wanted - shown) : wanted;
        animated = own;
        started = true;
        if (eases) {
            hip.lerp(target, leg.length() * otherSide(shown) / distance, target);
        }
    }

    /** Returns a sine from a cosine, or the reverse. The share of its length that a leg spans is the cosine of half its bend. */
    private static float otherSide(float side) {
        return (float) Math.sqrt(Math.max(0, 1 - side * side));
    }
}
