package versor.play.internal.fade;

import versor.play.internal.root.GroundMove;
import versor.skeleton.Pose;

/** One input of a mixer, or the whole mix. Its times are the player's seconds from now, and may be just past. */
interface PoseSource {
    void sample(double ahead, Pose dest);

    /** Returns how much of a pose there is, from 0 to 1. It is below 1 only in a layer that is starting or stopping. */
    float presence(double ahead);

    /** Returns a curve as it is now; {@code fallback} stands in wherever no clip has it. */
    float curve(String name, float fallback);

    /** Adds a share of the root motion between two times, as seen from halfway through its turn. */
    void travel(double from, double to, float share, GroundMove sum);
}
