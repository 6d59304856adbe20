package versor.clip;

/** A named moment in a clip, such as a footstep. Immutable. */
public final class ClipEvent {
    private final String name;
    private final double time;

    public ClipEvent(String name, double time) {
        this.name = name;
        this.time = time;
    }

    public String name() {
        return name;
    }

    /** Returns the seconds from the clip's start. */
    public double time() {
        return time;
    }
}
