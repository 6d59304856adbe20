package versor.play;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/**
 * One clip and skin, cut down for making palettes alone. A joint that the clip never moves, with nothing below it that
 * moves, needs no composing: its constant transform is folded into its inverse bind matrix, under its nearest moving ancestor.
 */
final class CrowdPlan {
    final Clip original;
    final Clip clip;
    final Skin skin;

    /** How many of the crowd's characters play it. */
    int players;

    /** Its place among the crowd's plans. */
    final int index;

    CrowdPlan(Clip original, Skin wholeSkin, int index) {
        this.original = original;
        this.index = index;
        Skeleton whole = original.skeleton();
        List<Track> tracks = original.tracks();
        BitSet kept = keptJoints(whole, tracks);
        Pose start = original.sample(0, new Pose(whole));
        Skeleton.Builder builder = Skeleton.builder();
        int[] owners = new int[whole.jointCount()];
        List<Matrix4f> fromOwner = new ArrayList<>();
        for (int joint = 0; joint < owners.length; joint++) {
            int parent = whole.parent(joint);
            owners[joint] = kept.get(joint)
                    ? builder.addJoint(
                            "", parent < 0 ? parent : owners[parent], whole.rest(joint), whole.scaleInheritance(joint))
                    : owners[parent];
            fromOwner.add(
                    kept.get(joint)
                            ? new Matrix4f()
                            : start.localMatrix(joint, new Matrix4f()).mulLocalAffine(fromOwner.get(parent)));
        }
        IntStream.range(0, whole.morphCount()).forEach(morph -> builder.addMorph("", 0, whole.restMorphWeight(morph)));
        Skeleton pruned = builder.build();
        List<Track> moved = tracks.stream()
                .filter(track -> track.channel() == Channel.MORPH_WEIGHT || kept.get(track.target()))
                .map(track -> track.channel() == Channel.MORPH_WEIGHT
                        ? track
                        : new Track(
                                track.channel(),
                                owners[track.target()],
                                track.interpolation(),
                                track.times(),
                                track.values()))
                .toList();
        clip = new Clip(original.name(), pruned, moved, original.duration()).withMethod(original.method());
        skin = new Skin(
                pruned,
                IntStream.range(0, wholeSkin.size())
                        .map(entry -> owners[wholeSkin.joint(entry)])
                        .toArray(),
                IntStream.range(0, wholeSkin.size())
                        .mapToObj(entry -> wholeSkin
                                .inverseBind(entry, new Matrix4f())
                                .mulLocalAffine(fromOwner.get(wholeSkin.joint(entry))))
                        .toList());
    }

    /** The roots, the joints that move or whose scale rule could come into play, and everything above them. */
    private static BitSet keptJoints(Skeleton skeleton, List<Track> tracks) {
        BitSet kept = new BitSet();
        for (Track track : tracks) {
            float[] values = track.values();
            int components = track.channel().components();
            if (track.channel() != Channel.MORPH_WEIGHT
                    && IntStream.range(0, values.length)
                            .anyMatch(i -> values[i] != values[i % components]
                                    || track.interpolation() == Interpolation.CUBIC_SPLINE)) {
                kept.set(track.target());
            }
        }
        for (int joint = skeleton.jointCount() - 1; joint >= 0; joint--) {
            if (skeleton.parent(joint) < 0) {
                kept.set(joint);
            } else if (kept.get(joint) || skeleton.scaleInheritance(joint) != ScaleInheritance.FULL) {
                kept.set(joint);
                kept.set(skeleton.parent(joint));
            }
        }
        return kept;
    }
}
