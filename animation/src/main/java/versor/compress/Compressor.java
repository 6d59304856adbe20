package versor.compress;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Method;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.CodedKeys;
import versor.clip.internal.SegmentPacker.Lane;
import versor.compress.Fit.Goal;
import versor.internal.Checks;
import versor.skeleton.Skeleton;
import versor.skin.SkinnedMesh;

/**
 * Compresses clips so that at each authored key no vertex of the linearly skinned meshes is farther than a given distance from
 * its place. With no meshes, that holds for points 3 cm from each joint. The result is an ordinary clip, which plays from its
 * compressed form with no allocation. A compressor belongs to one thread at a time.
 */
public final class Compressor {
    /** What is tried in turn, as shares of the tolerance, until the result measures within it. Rounding takes the rest. */
    private static final List<Goal> ATTEMPTS = List.of(
            new Goal(0.98, false),
            new Goal(0.8, false),
            new Goal(0.9, true),
            new Goal(0.5, true),
            new Goal(0.15, true));

    // Shares of the tolerance: for holding what hardly moves, for each scale, and for all morphs together.
    private static final double STILL_SHARE = 0.03;
    private static final double SCALE_SHARE = 0.2;
    private static final double MORPH_SHARE = 0.15;

    private final Skeleton skeleton;
    private final double metres;
    private final boolean skinned;
    private final Probes probes;
    private final Gauge gauge;

    public Compressor(Skeleton skeleton, List<SkinnedMesh> meshes, double metres) {
        if (meshes.stream().anyMatch(mesh -> !mesh.skin().skeleton().matches(skeleton))) {
            throw new IllegalArgumentException("A mesh is bound to another skeleton");
        }
        this.skeleton = skeleton;
        this.metres = Checks.notNegative(metres, "A tolerance");
        skinned = !meshes.isEmpty();
        probes = new Probes(skeleton, meshes);
        gauge = new Gauge(skeleton, meshes, probes);
    }

    /**
     * Compresses a clip, and keeps its events.
     *
     * @throws IllegalArgumentException if its method is not slerp, the only one that compressed keys play by
     */
    public Compression compress(Clip clip) {
        return compress(clip, done -> {});
    }

    /** As {@link #compress(Clip)}, telling {@code progress} from time to time what share of the work is done. */
    public Compression compress(Clip clip, DoubleConsumer progress) {
        Clip original = clip.requireSkeleton(skeleton);
        if (original.method() != Method.SLERP) {
            throw new IllegalArgumentException(clip + " plays by " + clip.method()
                    + ", and a compressed clip only by slerp; use withMethod first");
        }
        List<Track> tracks = original.tracks();
        Leverage leverage = new Leverage(original, probes);
        float[] times = Frames.of(original, tracks, track -> metres / 2 / leverage.of(track.channel(), track.target()));
        // One frame is played as two that are alike.
        float[] frames = times.length > 1 ? times : new float[] {0, Math.max(1, (float) original.duration())};
        double[] keys =
                IntStream.range(0, frames.length).mapToDouble(i -> frames[i]).toArray();
        for (int attempt = 0; metres > 0 && attempt < ATTEMPTS.size(); attempt++) {
            Optional<CodedKeys> coded = fit(
                    new Draft(original, frames), leverage, ATTEMPTS.get(attempt), done -> progress.accept(0.8 * done));
            if (coded.isEmpty()) {
                continue;
            }
            if (coded.get().bytes() >= ClipAccess.get().bytes(original)) {
                break;
            }
            Clip made = ClipAccess.get()
                    .of(original.name(), skeleton, coded.get(), original.duration())
                    .withAnnotationsOf(original);
            Gauge.Worst atKeys = gauge.measure(original, made, keys, done -> progress.accept(0.8 + 0.1 * done));
            if (atKeys.metres() <= metres) {
                double[] middles = IntStream.range(1, keys.length)
                        .filter(i -> frames[i] > Math.nextUp(frames[i - 1]))
                        .mapToDouble(i -> (keys[i - 1] + keys[i]) / 2)
                        .toArray();
                return new Compression(
                        made,
                        original,
                        atKeys,
                        gauge.measure(original, made, middles, done -> progress.accept(0.9 + 0.1 * done))
                                .metres());
            }
        }
        return new Compression(original, original, new Gauge.Worst(0, 0, 0), 0);
    }

    /** Parents come first, so that each joint can make up for the errors above it. */
    private Optional<CodedKeys> fit(Draft draft, Leverage leverage, Goal share, DoubleConsumer progress) {
        double aim = share.distance() * metres;
        double left = aim - fitMorphs(draft, leverage, aim);
        Goal goal = new Goal(left, share.wholeBranch());
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            holdStillAndRoundScale(draft, leverage, joint, left);
        }
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            if (draft.moves(Channel.TRANSLATION, joint)) {
                Fit fit = new TranslationFit(draft, probes, joint, goal);
                List<Lane> lanes = fit.lanes(left / leverage.of(Channel.TRANSLATION, joint));
                for (int axis = 0; axis < 3; axis++) {
                    if (!fit.isHeld(axis)) {
                        draft.settle(draft.slot(Channel.TRANSLATION, joint, axis), lanes.get(axis));
                    }
                }
            }
            if (draft.moves(Channel.ROTATION, joint)) {
                draft.settleRotation(
                        draft.slot(Channel.ROTATION, joint, 0),
                        new RotationFit(draft, probes, joint, goal).lanes(left / leverage.of(Channel.ROTATION, joint)));
            }
            progress.accept((joint + 1.0) / skeleton.jointCount());
        }
        return draft.pack();
    }

    /** Returns the distance that the morphs may have used. */
    private double fitMorphs(Draft draft, Leverage leverage, double aim) {
        int[] morphs = IntStream.range(0, skeleton.morphCount())
                .filter(morph -> {
                    draft.holdIfStill(new int[] {draft.slot(Channel.MORPH_WEIGHT, morph, 0)}, false, 0);
                    return draft.moves(Channel.MORPH_WEIGHT, morph);
                })
                .toArray();
        for (int morph : morphs) {
            draft.round(
                    draft.slot(Channel.MORPH_WEIGHT, morph, 0),
                    2 * MORPH_SHARE * aim / morphs.length / leverage.of(Channel.MORPH_WEIGHT, morph));
        }
        return skinned && morphs.length > 0 ? MORPH_SHARE * aim : 0;
    }

    /** No joint below can undo an error of scale, so a scale is simply rounded finely. */
    private static void holdStillAndRoundScale(Draft draft, Leverage leverage, int joint, double aim) {
        draft.holdIfStill(
                IntStream.range(0, 4)
                        .map(row -> draft.slot(Channel.ROTATION, joint, row))
                        .toArray(),
                true,
                STILL_SHARE * aim / leverage.of(Channel.ROTATION, joint));
        for (Channel channel : List.of(Channel.TRANSLATION, Channel.SCALE)) {
            for (int axis = 0; axis < 3; axis++) {
                int slot = draft.slot(channel, joint, axis);
                draft.holdIfStill(new int[] {slot}, false, STILL_SHARE * aim / leverage.of(channel, joint));
                if (channel == Channel.SCALE && draft.moving.get(slot)) {
                    draft.round(slot, 2 * SCALE_SHARE * aim / leverage.of(channel, joint));
                }
            }
        }
    }
}
