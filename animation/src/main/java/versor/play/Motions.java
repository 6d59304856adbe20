package versor.play;

import java.util.Objects;
import versor.clip.Motion;
import versor.clip.internal.ClipAccess;
import versor.play.internal.machine.MachineGraph;
import versor.play.internal.motion.Parameters;
import versor.skeleton.Skeleton;

/** What is done with any motion as a player or a state machine is given it. */
final class Motions {
    private Motions() {}

    static void requirePlayable(Motion motion, Repeat repeat, Skeleton skeleton) {
        Objects.requireNonNull(repeat, "A motion's repeat is null");
        ClipAccess.requireSkeleton(motion, skeleton);
        if (motion instanceof StateMachine) {
            MachineGraph.requireLoop(repeat);
        }
    }

    /** Lets the game set a motion's parameters and pull its triggers before it starts. */
    static void declare(Motion motion, Parameters dest) {
        if (motion instanceof StateMachine machine) {
            machine.graph.declareIn(dest);
        } else {
            dest.declare(motion.parameters());
        }
    }
}
