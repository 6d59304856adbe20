package versor.play;

import java.util.Objects;
import java.util.stream.Stream;
import versor.clip.Clip;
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

    static void requireNoLayers(Motion motion) {
        if (motion instanceof StateMachine machine && !machine.layers.isEmpty()) {
            throw new IllegalArgumentException(
                    machine + " has layers, so only an animator can play it, not a layer or another motion");
        }
    }

    /** Returns the clips that a motion is known to play. Those of a game's own motion are not. */
    static Stream<Clip> clipsOf(Motion motion) {
        if (motion instanceof StateMachine machine) {
            return machine.graph.states().stream()
                    .flatMap(state -> clipsOf(state.setup().motion()));
        }
        if (motion instanceof BlendSpace space) {
            return space.layout.clips.stream();
        }
        return motion instanceof Clip clip ? Stream.of(clip) : Stream.empty();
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
