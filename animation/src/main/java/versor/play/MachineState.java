package versor.play;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.internal.Checks;

/** A state of a {@link StateMachine}, with the way that it plays. Immutable: each method returns a changed copy. */
public final class MachineState {
    final String name;

    /** Null for an empty state. */
    final @Nullable Motion motion;

    final Repeat repeat;
    final double speed;
    final @Nullable String speedParameter;
    final double start;

    private MachineState(
            String name,
            @Nullable Motion motion,
            Repeat repeat,
            double speed,
            @Nullable String speedParameter,
            double start) {
        this.name = Objects.requireNonNull(name, "A state's name is null");
        this.motion = motion;
        this.repeat = Objects.requireNonNull(repeat, "A motion's repeat is null");
        this.speed = speed;
        this.speedParameter = speedParameter;
        this.start = start;
    }

    /** Returns a state that loops a motion. */
    public static MachineState of(String name, Motion motion) {
        return of(name, motion, Repeat.LOOP);
    }

    public static MachineState of(String name, Motion motion, Repeat repeat) {
        return new MachineState(name, Objects.requireNonNull(motion, "A state's motion is null"), repeat, 1, null, 0);
    }

    /** Returns a state that plays nothing. In a layer it lets the pose beneath show, and elsewhere it is the rest pose. */
    public static MachineState empty(String name) {
        return new MachineState(name, null, Repeat.LOOP, 1, null, 0);
    }

    /** Multiplies the player's speed while the state plays. At a negative speed it starts from its end. */
    public MachineState speed(double factor) {
        return new MachineState(name, motion, repeat, Checks.finite(factor, "A speed"), speedParameter, start);
    }

    /** Multiplies the speed by a parameter too. The machine must declare that. */
    public MachineState speed(String parameter) {
        return new MachineState(name, motion, repeat, speed, parameter, start);
    }

    /** Starts the motion some fraction of the way through its cycle, with no events and no root motion on the way there. */
    public MachineState startAt(double fraction) {
        return new MachineState(
                name, motion, repeat, speed, speedParameter, Checks.fraction(fraction, "A start offset"));
    }
}
