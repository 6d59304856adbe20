package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import versor.clip.Clip;
import versor.internal.Names;

/** What a database has left out, by reason. */
final class Omissions {
    private static final class Entry {
        final List<String> clips = new ArrayList<>();
        final List<String> partly = new ArrayList<>();
        double seconds;
    }

    private final Map<String, Entry> byReason = new TreeMap<>();

    private Entry of(String reason) {
        return byReason.computeIfAbsent(reason, absent -> new Entry());
    }

    void addClip(String reason, Clip clip) {
        of(reason).clips.add(clip.name());
    }

    void addPart(String reason, Clip clip, double seconds) {
        of(reason).partly.add(clip.name());
        of(reason).seconds += seconds;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        byReason.forEach((reason, entry) -> {
            StringJoiner line = new StringJoiner("; ", reason + ": ", "");
            if (!entry.clips.isEmpty()) {
                line.add(Names.listed(entry.clips));
            }
            if (!entry.partly.isEmpty()) {
                line.add(String.format(
                        Locale.ROOT, "%.1f s of %s", Math.max(0.1, entry.seconds), Names.listed(entry.partly)));
            }
            lines.add(line.toString());
        });
        return List.copyOf(lines);
    }
}
