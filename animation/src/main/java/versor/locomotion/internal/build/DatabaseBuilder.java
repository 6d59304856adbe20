package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.internal.Names;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.data.Database;
import versor.locomotion.internal.data.Gaits;
import versor.locomotion.internal.data.Idle;
import versor.locomotion.internal.data.MotionSet;
import versor.locomotion.internal.data.MovingSlots;
import versor.locomotion.internal.data.Take;
import versor.skeleton.Pose;

/** Builds a database, one set of equally tagged clips at a time. */
public final class DatabaseBuilder {
    private final Biped biped;
    private final boolean mirrors;
    private final boolean checksPosture;
    private final DoubleConsumer progress;
    private final Omissions omissions = new Omissions();
    private final List<String> coverage = new ArrayList<>();

    // Each clip is gone through twice, which takes about as long as its seconds say.
    private final double work;
    private double done;

    private DatabaseBuilder(List<Clip> clips, boolean mirrors, boolean checksPosture, DoubleConsumer progress) {
        biped = new Biped(new Pose(clips.get(0).skeleton()), clips);
        this.mirrors = mirrors;
        this.checksPosture = checksPosture;
        this.progress = progress;
        work = 2 * clips.stream().mapToDouble(clip -> 1 + clip.duration()).sum();
    }

    /**
     * Takes at least one clip, and all of one skeleton.
     *
     * @throws IllegalArgumentException if the skeleton is no biped, or none of a set's clips walks or runs
     */
    public static Database build(
            Map<Set<String>, List<Clip>> byTags, boolean mirrors, boolean checksPosture, DoubleConsumer progress) {
        List<Clip> clips = byTags.values().stream().flatMap(List::stream).toList();
        List<String> tags =
                byTags.keySet().stream().flatMap(Set::stream).distinct().toList();
        DatabaseBuilder builder = new DatabaseBuilder(clips, mirrors, checksPosture, progress);
        List<MotionSet> sets = new ArrayList<>();
        byTags.forEach((own, members) -> sets.add(builder.set(
                own.stream().mapToInt(tag -> 1 << tags.indexOf(tag)).sum(), String.join(" and ", own), members)));
        progress.accept(1);
        List<Clip> played = sets.stream()
                .flatMap(set -> set.takes.stream())
                .map(take -> take.clip)
                .distinct()
                .toList();
        List<String> curves = played.stream()
                .flatMap(clip -> clip.curves().stream())
                .map(ClipCurve::name)
                .distinct()
                .toList();
        return new Database(
                builder.biped,
                tags,
                List.copyOf(sets),
                new MovingSlots(builder.biped.skeleton, played),
                curves,
                List.copyOf(builder.coverage),
                builder.omissions.lines());
    }

    private void advance(Clip clip) {
        progress.accept(done / work);
        done += 1 + clip.duration();
    }

    private MotionSet set(int tags, String label, List<Clip> clips) {
        List<Analysis> analyses = new ArrayList<>();
        for (Clip clip : clips) {
            advance(clip);
            analyses.add(Analysis.of(clip, biped));
        }
        Selection selection = new Selection(analyses, checksPosture, omissions);
        List<Take> takes = new ArrayList<>();
        List<String> unmirrored = new ArrayList<>();
        for (Analysis analysis : analyses) {
            advance(analysis.capture().clip);
            List<Series.Run> stretches = selection.stretches.get(analysis);
            if (stretches != null && !addTakes(analysis, stretches, selection.style, takes)) {
                unmirrored.add(analysis.capture().clip.name());
            }
        }
        Gaits gaits = new Gaits(takes, biped.legLength);
        if (gaits.all.isEmpty()) {
            throw new IllegalArgumentException(
                    "No clip" + (label.isEmpty() ? "" : " tagged " + label) + " walks or runs"
                            + omissions.lines().stream()
                                    .map(line -> ". Left out as " + line)
                                    .collect(Collectors.joining()));
        }
        List<String> phrases = new ArrayList<>(Coverage.of(gaits, biped.legLength));
        if (Idle.among(takes).isEmpty()) {
            takes.add(standIn(takes));
            phrases.add("no standing, so a pose is made from the slowest gait");
        }
        dropOtherStands(takes);
        if (mirrors && !unmirrored.isEmpty()) {
            phrases.add(
                    selection.style.isSymmetrical()
                            ? "no mirror image of "
                                    + (unmirrored.size() == selection.stretches.size()
                                            ? "any clip"
                                            : Names.listed(unmirrored))
                                    + ", since the two sides do not correspond"
                            : "no mirror images, since the hands are held differently");
        }
        phrases.forEach(phrase -> coverage.add(label.isEmpty() ? phrase : label + ": " + phrase));
        return new MotionSet(tags, takes, gaits, Idle.among(takes).orElseThrow(), biped.legLength);
    }

    /** Returns whether their mirror images were added too. */
    private boolean addTakes(Analysis analysis, List<Series.Run> stretches, StyleCheck style, List<Take> takes) {
        float[] unrest = style.unrest(analysis);
        Clip inPlace = InPlaceClip.of(analysis);
        Optional<Clip> image = mirrors && style.isSymmetrical() ? MirrorImage.of(inPlace, biped) : Optional.empty();
        for (Series.Run stretch : stretches) {
            Take take = FeatureRows.take(analysis, stretch, inPlace, unrest);
            takes.add(take);
            image.ifPresent(clip -> takes.add(take.mirroredAs(clip)));
        }
        return image.isPresent();
    }

    /** A take with no steps is of use only as the idle. */
    private void dropOtherStands(List<Take> takes) {
        Take idle = takes.get(Idle.among(takes).orElseThrow().take());
        List<Clip> before = takes.stream().map(take -> take.source).distinct().toList();
        takes.removeIf(take -> !take.equals(idle) && !take.takesSteps());
        before.stream()
                .filter(clip -> takes.stream().noneMatch(take -> take.source.equals(clip)))
                .forEach(clip -> omissions.addClip("another stand is calmer", clip));
    }

    private Take standIn(List<Take> takes) {
        Take slowest = takes.stream()
                .min(Comparator.comparingDouble(take -> IntStream.range(0, take.steps())
                        .mapToDouble(frame -> take.velocity(frame).distance(0, 0, biped.legLength))
                        .average()
                        .orElseThrow()))
                .orElseThrow();
        Analysis analysis =
                Analysis.of(StandIn.from(slowest.clip, slowest.start, slowest.start + slowest.duration, biped), biped);
        Capture capture = analysis.capture();
        return FeatureRows.take(
                analysis,
                new Series.Run(capture.first, capture.last + 1),
                InPlaceClip.of(analysis),
                new float[capture.size()]);
    }
}
