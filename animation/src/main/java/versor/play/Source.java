package versor.play;

import versor.play.internal.fade.Moment;
import versor.play.internal.root.GroundMove;
import versor.skeleton.Pose;

/** An instance, or the mix of several. */
interface Source {
    void evaluate(Moment moment, Pose dest);

    /** Returns how much of a pose there is, from 0 to 1. Silence is the rest pose in an animator, and nothing in a layer. */
    float presence(double ahead);

    /** Adds a share of the root motion between two times from now, as seen from halfway through its turn. */
    void travel(double from, double to, float share, GroundMove sum);
}
