package versor.retarget.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import versor.skeleton.Skeleton;

/** Keeps the worst fault of each kind that is found in a clip, as a sentence with its joint and time. */
public final class Faults {
    private record Fault(double excess, String text) {}

    private final Skeleton skeleton;
    private final Map<String, Fault> worst = new LinkedHashMap<>();

    public Faults(Skeleton skeleton) {
        this.skeleton = skeleton;
    }

    /** Notes a fault if {@code value} is above {@code allowed}. The format continues a sentence about the joint, and takes the value. */
    public void note(String format, double value, double allowed, int joint, double seconds) {
        Fault known = worst.get(format);
        if (value > allowed && (known == null || value / allowed > known.excess())) {
            String what = String.format(Locale.ROOT, format, value);
            worst.put(
                    format,
                    new Fault(
                            value / allowed,
                            String.format(Locale.ROOT, "\"%s\" %s at %.2f s", skeleton.name(joint), what, seconds)));
        }
    }

    /** Returns the warning for a fault of a named clip. */
    public static String inClip(String name, String fault) {
        return "in clip \"" + name + "\", " + fault;
    }

    public List<String> sentences() {
        return worst.values().stream().map(Fault::text).toList();
    }
}
