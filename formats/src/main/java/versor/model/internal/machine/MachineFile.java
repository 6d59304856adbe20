package versor.model.internal.machine;

import java.util.List;
import versor.clip.Clip;
import versor.play.StateMachine;

/**
 * A state machine, with what its file says that a tool needs in order to show it.
 *
 * @param outlines the machine's own states under an empty name, and then each layer's under its name
 * @param clips all that it plays
 */
public record MachineFile(StateMachine machine, List<Parameter> parameters, List<Outline> outlines, List<Clip> clips) {
    /** A parameter. It is a flag if it starts as true or false. The range takes in every value that the file gives for it. */
    public record Parameter(String name, boolean isFlag, double halfLife, float least, float most) {}

    /** A machine, or one of its states, with the states within it, or the names of the clips that it blends. */
    public record Outline(String name, List<Outline> states, List<String> clips) {}
}
