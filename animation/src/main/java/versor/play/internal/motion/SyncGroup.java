package versor.play.internal.motion;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import versor.clip.Clip;
import versor.clip.Track;
import versor.internal.Names;

/**
 * Keeps the clips of a blend space in step. Their common cycle is cut into sections, which all of them play at the same time.
 * With no markers the cycle is one section.
 * With markers a section runs from one to the next, and the cycle is long enough for each clip to loop a whole number of times.
 * Immutable.
 */
public final class SyncGroup {
    private static final int MOST_SECTIONS = 1000;

    /** Seconds; a clip that is no longer, and does not move, is a pose that was exported as a frame or two. */
    private static final double LONGEST_POSE = 0.1;

    private record Marker(String name, double fraction) {}

    public final Set<String> markers;

    /** For each clip, the loops of it that have been played at the start of each section and at the end of the last. */
    public final double[][] knots;

    /** For each clip, its length; or 0 for a pose, which has no pace of its own. */
    public final double[] seconds;

    public SyncGroup(List<Clip> clips, Set<String> markers) {
        this.markers = markers;
        seconds = clips.stream()
                .mapToDouble(clip -> isPose(clip) ? 0 : clip.duration())
                .toArray();
        List<List<Marker>> marked = clips.stream().map(this::markersOf).toList();
        List<Marker> guide =
                marked.stream().filter(own -> !own.isEmpty()).findFirst().orElse(List.of());
        int count = 1;
        for (List<Marker> own : marked) {
            count *= own.isEmpty()
                    ? 1
                    : own.size()
                            / BigInteger.valueOf(count)
                                    .gcd(BigInteger.valueOf(own.size()))
                                    .intValue();
            if (count > MOST_SECTIONS) {
                throw new IllegalArgumentException(
                        "The clips' numbers of " + markers + " events have too little in common");
            }
        }
        knots = new double[clips.size()][];
        for (int c = 0; c < knots.length; c++) {
            knots[c] = guide.isEmpty()
                    ? new double[] {0, 1}
                    : knots(marked.get(c).isEmpty() ? guide : marked.get(c), guide, count, clips.get(c));
            double loops = marked.get(c).isEmpty() ? knots[c][knots[c].length - 1] - knots[c][0] : 1;
            knots[c] = Arrays.stream(knots[c]).map(knot -> knot / loops).toArray();
        }
    }

    private static boolean isPose(Clip clip) {
        return clip.duration() == 0
                || (clip.duration() <= LONGEST_POSE && clip.tracks().stream().allMatch(SyncGroup::isStill));
    }

    private static boolean isStill(Track track) {
        float[] values = track.values();
        int keySize = values.length / track.keyCount();
        return IntStream.range(0, values.length).allMatch(i -> Math.abs(values[i] - values[i % keySize]) <= 1e-5f);
    }

    /** A marker at the clip's end counts as one at its start, since the clip loops. */
    private List<Marker> markersOf(Clip clip) {
        return clip.events().stream()
                .filter(event -> markers.contains(event.name()) && clip.duration() > 0)
                .map(event -> new Marker(event.name(), event.time() / clip.duration() % 1))
                .distinct()
                .sorted(Comparator.comparingDouble(Marker::fraction))
                .toList();
    }

    /**
     * Returns one clip's row of {@link #knots}. The guide is the first clip that has markers. The cycle starts where that clip does,
     * part of the way from its last marker to its first; and so each other clip starts the same part of the way between its own.
     */
    private static double[] knots(List<Marker> own, List<Marker> guide, int count, Clip clip) {
        int first = IntStream.range(0, own.size())
                .filter(start -> IntStream.range(0, count)
                        .allMatch(i -> own.get((start + i) % own.size())
                                .name()
                                .equals(guide.get(i % guide.size()).name())))
                .boxed()
                .min(Comparator.comparingDouble(
                        start -> Math.abs(Math.IEEEremainder(place(own, start) - place(guide, 0), 1))))
                .orElseThrow(() -> new IllegalArgumentException(clip + " cannot be kept in step: its events come as "
                        + Names.listed(names(own)) + ", and another clip's as " + Names.listed(names(guide))));
        double before = place(guide, 0) / (place(guide, 0) - place(guide, -1));
        double[] knots = new double[count + 2];
        knots[0] = place(own, first) - before * (place(own, first) - place(own, first - 1));
        for (int i = 0; i < count; i++) {
            knots[i + 1] = place(own, first + i);
        }
        int loops = count / own.size();
        knots[count + 1] = knots[0] + loops;
        return knots;
    }

    private static double place(List<Marker> markers, int index) {
        return Math.floorDiv(index, markers.size())
                + markers.get(Math.floorMod(index, markers.size())).fraction();
    }

    private static List<String> names(List<Marker> markers) {
        return markers.stream().map(Marker::name).toList();
    }

    public int sections() {
        return knots[0].length - 1;
    }

    /** Writes the share of the cycle at which each section starts, and returns its seconds. With only poses it is 0, and writes nothing. */
    public double pace(float[] weights, double[] starts) {
        double moving = 0;
        for (int c = 0; c < knots.length; c++) {
            moving += seconds[c] > 0 ? weights[c] : 0;
        }
        if (moving == 0) {
            return 0;
        }
        for (int section = 0; section <= sections(); section++) {
            starts[section] = 0;
            for (int c = 0; c < knots.length; c++) {
                starts[section] += weights[c] / moving * seconds[c] * (knots[c][section] - knots[c][0]);
            }
        }
        double duration = starts[sections()];
        for (int section = 0; section <= sections(); section++) {
            starts[section] /= duration;
        }
        return duration;
    }

    /** Returns the sections played at a phase, as a whole number and a fraction. */
    public double sectionAt(double phase, double[] starts) {
        return sectionIn(starts, phase - Math.floor(phase));
    }

    /** The inverse of {@link #at}. */
    private double sectionIn(double[] starts, double within) {
        int section = 0;
        while (section + 1 < sections() && starts[section + 1] <= within) {
            section++;
        }
        return section
                + (starts[section + 1] > starts[section]
                        ? (within - starts[section]) / (starts[section + 1] - starts[section])
                        : 0);
    }

    /** Reads a table that has a value for the start of each section. */
    public double at(double section, double[] table) {
        int whole = Math.min((int) section, sections() - 1);
        return table[whole] + (section - whole) * (table[whole + 1] - table[whole]);
    }

    /** Returns the loops of one clip that have been played at a phase. */
    public double phaseOf(int clip, double phase, double[] starts) {
        if (sections() == 1) {
            return phase;
        }
        return Math.floor(phase) * Math.rint(knots[clip][sections()] - knots[clip][0])
                + at(sectionAt(phase, starts), knots[clip]);
    }

    /** The inverse of {@link #phaseOf}. */
    public double phaseAt(int clip, double clipPhase, double[] starts) {
        if (sections() == 1) {
            return clipPhase;
        }
        double loops = Math.rint(knots[clip][sections()] - knots[clip][0]);
        double cycles = Math.floor((clipPhase - knots[clip][0]) / loops);
        return cycles + at(sectionIn(knots[clip], clipPhase - cycles * loops), starts);
    }
}
