package versor.locomotion.internal.build;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Chooses the stretches of a set's clips that are locomotion, and notes what it leaves out. */
final class Selection {
    /** Seconds. A shorter stretch would be left as soon as it had been blended to. */
    private static final double SHORTEST_STRETCH = 0.6;

    /** A clip of up to this many seconds is one action, and is left out whole unless most of it is locomotion. */
    private static final double ONE_ACTION = 4.5;

    private static final double MOST = 0.6;

    /** Seconds. A shorter clip is a single move, such as standing up. */
    private static final double ONE_MOVE = 1;

    /** Replaces {@link #MOST} for a loop, which is then kept whole, a clip without steps and a single move. */
    private static final double MOST_OF_A_LOOP = 0.9;

    /** In a long clip that is mostly something else, steps must go this many legs to be more than a part of that. */
    private static final float REAL_WALK = 4;

    /** The frames of each clip that is used, in the order given. */
    final Map<Analysis, List<Series.Run>> stretches = new LinkedHashMap<>();

    final StyleCheck style;

    private final Omissions omissions;

    Selection(List<Analysis> clips, boolean checksPosture, Omissions omissions) {
        this.omissions = omissions;
        Map<Analysis, Map<Flaw, BitSet>> flaws = new LinkedHashMap<>();
        Map<Analysis, BitSet> sound = new LinkedHashMap<>();
        for (Analysis clip : clips) {
            Map<Flaw, BitSet> own = GaitCheck.of(clip);
            flaws.put(clip, own);
            sound.put(clip, kept(clip, own));
        }
        style = new StyleCheck(sound);
        flaws.forEach((clip, own) -> {
            if (checksPosture) {
                style.addFlaws(clip, own);
            }
            select(clip, own);
        });
    }

    private static BitSet kept(Analysis clip, Map<Flaw, BitSet> flaws) {
        Capture capture = clip.capture();
        boolean steps = !clip.stepping().isEmpty();
        BitSet kept = new BitSet();
        kept.set(capture.first, capture.last + 1);
        int all = kept.cardinality();
        flaws.forEach((flaw, frames) -> {
            if (flaw != Flaw.GLITCH) {
                kept.andNot(frames);
            }
        });
        double share = (double) kept.cardinality() / all;
        if (capture.loops && share >= MOST_OF_A_LOOP) {
            kept.set(capture.first, capture.last + 1);
        } else if (capture.clip.duration() <= ONE_ACTION
                && share < (capture.loops || !steps || capture.clip.duration() < ONE_MOVE ? MOST_OF_A_LOOP : MOST)) {
            kept.clear();
        }
        kept.andNot(flaws.getOrDefault(Flaw.GLITCH, new BitSet()));
        if (!capture.loops || kept.cardinality() < all) {
            Series.runs(kept).stream()
                    .filter(run -> run.length() < capture.framesIn(SHORTEST_STRETCH)
                            || (share < MOST && isFootwork(clip, run)))
                    .forEach(run -> kept.clear(run.from(), run.to()));
        }
        return kept;
    }

    private static boolean isFootwork(Analysis clip, Series.Run run) {
        Vector3f start = clip.path().position(run.from());
        return run.frames().anyMatch(clip.stepping()::get)
                && run.frames()
                        .allMatch(frame -> clip.path().position(frame).distance(start)
                                < REAL_WALK * clip.capture().biped.legLength);
    }

    private void select(Analysis clip, Map<Flaw, BitSet> flaws) {
        Capture capture = clip.capture();
        BitSet kept = kept(clip, flaws);
        if (!kept.isEmpty()) {
            stretches.put(clip, Series.runs(kept));
        }
        Map<Flaw, Integer> counts = new EnumMap<>(Flaw.class);
        IntStream.rangeClosed(capture.first, capture.last)
                .filter(frame -> !kept.get(frame))
                .forEach(frame -> flaws.entrySet().stream()
                        .filter(flaw -> flaw.getValue().get(frame))
                        .findFirst()
                        .ifPresent(flaw -> counts.merge(flaw.getKey(), 1, Integer::sum)));
        if (kept.isEmpty()) {
            String reason = counts.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(most -> most.getKey().description)
                    .orElse("too short");
            omissions.addClip(reason, capture.clip);
        } else {
            counts.forEach((flaw, frames) -> omissions.addPart(flaw.description, capture.clip, frames * capture.step));
        }
    }
}
