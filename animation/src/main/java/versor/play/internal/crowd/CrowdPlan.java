package versor.play.internal.crowd;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Method;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.CodedKeys;
import versor.internal.kernel.SkeletonData;
import versor.internal.kernel.SkinData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;
import versor.skin.Skin;

/** One clip and skin, cut down to a {@link PrunedRig} for making palettes alone. */
public final class CrowdPlan {
    public final Clip original;

    /** The joints, and after them the morphs, that are animated; null for all. */
    public final @Nullable BitSet mask;

    final Clip clip;
    final SkeletonData skeleton;
    final SkinData skin;

    /** The keys of {@link #clip} if they are compressed, so that characters at one frame can share its decoding. */
    final @Nullable CodedKeys coded;

    /** How many of the crowd's characters play it. */
    int players;

    /** Its place among the crowd's plans. */
    final int index;

    CrowdPlan(Clip original, @Nullable BitSet mask, Skin wholeSkin, int index) {
        this.original = original;
        this.mask = mask;
        this.index = index;
        Pruned pruned = ClipAccess.get().keys(original) instanceof CodedKeys keys
                ? prune(original, mask == null ? keys : keys.restOutside(mask), wholeSkin)
                : prune(original, mask, wholeSkin);
        clip = pruned.clip();
        skeleton = Backing.dataOf(clip.skeleton());
        skin = dataOf(pruned.skin());
        coded = ClipAccess.get().keys(clip) instanceof CodedKeys keys ? keys : null;
    }

    private record Pruned(Clip clip, Skin skin) {}

    /** The result reads the original's words, since a copy of the keys would undo the compression. */
    private static Pruned prune(Clip original, CodedKeys keys, Skin wholeSkin) {
        ClipAccess clips = ClipAccess.get();
        Pose start = clips.of("", original.skeleton(), keys, 0).sample(0, new Pose(original.skeleton()));
        PrunedRig rig = new PrunedRig(wholeSkin, keys.movingJoints(), start);
        CodedKeys kept = keys.onSkeleton(Backing.dataOf(rig.skeleton), rig::jointOf);
        return new Pruned(clips.of(original.name(), rig.skeleton, kept, original.duration()), rig.skin);
    }

    private static Pruned prune(Clip original, @Nullable BitSet mask, Skin wholeSkin) {
        Skeleton whole = original.skeleton();
        List<Track> tracks = original.tracks().stream()
                .filter(track -> mask == null || ClipAccess.includes(mask, whole, track))
                .map(PlanTracks::withoutNoise)
                .toList();
        BitSet moving = new BitSet();
        tracks.stream()
                .filter(track -> track.channel() != Channel.MORPH_WEIGHT && PlanTracks.moves(track))
                .forEach(track -> moving.set(track.target()));
        PrunedRig rig = new PrunedRig(wholeSkin, moving, new Clip("", whole, tracks).sample(0, new Pose(whole)));
        List<Track> moved = tracks.stream()
                .filter(track -> track.channel() == Channel.MORPH_WEIGHT || rig.jointOf(track.target()) >= 0)
                .map(track -> track.channel() == Channel.MORPH_WEIGHT
                        ? track
                        : new Track(
                                track.channel(),
                                rig.jointOf(track.target()),
                                track.interpolation(),
                                track.times(),
                                track.values()))
                .toList();
        Clip clip = new Clip(
                original.name(),
                rig.skeleton,
                original.method() == Method.SLERP ? PlanTracks.onSharedTimes(moved, original.duration()) : moved,
                original.duration());
        return new Pruned(clip.withMethod(original.method()), rig.skin);
    }

    static SkinData dataOf(Skin skin) {
        float[] rows = new float[Skin.MATRIX_FLOATS * skin.size()];
        for (int entry = 0; entry < skin.size(); entry++) {
            new Matrix4x3f()
                    .set(skin.inverseBind(entry, new Matrix4f()))
                    .getTransposed(rows, Skin.MATRIX_FLOATS * entry);
        }
        return new SkinData(
                Backing.dataOf(skin.skeleton()),
                IntStream.range(0, skin.size()).map(skin::joint).toArray(),
                rows);
    }
}
