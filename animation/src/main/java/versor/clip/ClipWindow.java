package versor.clip;

import java.util.Objects;
import versor.internal.Checks;

/**
 * A named stretch of a clip, such as the time in which a blow can hit. An animator reports when it opens and when it closes.
 *
 * @param start seconds from the clip's start
 * @param end the same, and later than {@code start}
 */
public record ClipWindow(String name, double start, double end) {
    public ClipWindow {
        Objects.requireNonNull(name, "A window's name is null");
        // Adding zero makes −0 equal to 0.
        start = Checks.finite(start, "A window's start") + 0.0;
        if (!(Checks.finite(end, "A window's end") > start)) {
            throw new IllegalArgumentException(
                    "Window \"" + name + "\" must end after it starts, but runs from " + start + " s to " + end + " s");
        }
    }

    @Override
    public String toString() {
        return "Window \"" + name + "\" from " + start + " s to " + end + " s";
    }
}
