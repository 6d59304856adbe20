package versor.locomotion.internal.build;

/** Why frames are left out. A frame with several flaws is charged to the first. */
enum Flaw {
    NOT_UPRIGHT("not upright"),
    JUMP("jumping"),
    CLIMB("climbing"),
    NO_GAIT("neither stepping nor standing"),
    CROUCH("much lower than the other clips"),
    GESTURE("gesturing or restless"),
    GLITCH("glitches");

    final String description;

    Flaw(String description) {
        this.description = description;
    }
}
