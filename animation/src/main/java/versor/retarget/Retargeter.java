package versor.retarget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.clip.internal.TransformKeys;
import versor.ik.internal.Turner;
import versor.retarget.internal.NameMatcher;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Plays one skeleton's motion on another that differs in names, rest pose, joint axes, units and proportions. Limbs point
 * where the source's do; other joints turn from their rest as the source's do; and travel is scaled by leg length. It
 * belongs to one thread at a time.
 */
public final class Retargeter {
    private static final int NONE = -1;

    /**
     * @param offset takes the target joint's axes to the source joint's, once both rest poses are alike
     * @param sourceEnd with {@code targetEnd}, the joints at the far end of the bone if its direction is to be kept
     */
    private record Link(int source, int target, Quaternionfc offset, int sourceEnd, int targetEnd) {}

    private final JointMap map;
    private final Link[] links;
    private final int[] morphs;

    /** Takes directions in the source's model space to the target's. */
    private final Quaternionf frame = new Quaternionf();

    private final Travel travel;
    private final Turner turner = new Turner();
    private final Quaternionf rotation = new Quaternionf();
    private final Quaternionf parent = new Quaternionf();
    private final Vector3f origin = new Vector3f();
    private final Vector3f actual = new Vector3f();
    private final Vector3f wanted = new Vector3f();

    /** Retargets between two humanoids whose joints are named in known ways. */
    public Retargeter(Skeleton source, Skeleton target) {
        this(JointMap.between(source, target));
    }

    /**
     * Retargets by a map.
     *
     * @throws IllegalArgumentException naming the joints that were not found, if the map has no pairs
     */
    public Retargeter(JointMap map) {
        NavigableMap<Integer, Integer> pairs = map.pairs();
        if (pairs.isEmpty()) {
            throw new IllegalArgumentException("No joints could be paired: " + map.obstacle());
        }
        this.map = map;
        if (map.isHumanoid()) {
            map.targetBody.stance().mul(map.sourceBody.stance().conjugate(), frame);
        }
        links = link(pairs);
        morphs = NameMatcher.match(map.source.morphNames(), map.target.morphNames());
        travel = new Travel(map, pairs, frame);
    }

    /** Bends the target's rest pose, bone by bone, into the source's: an A-pose into a T-pose, say. */
    private Link[] link(NavigableMap<Integer, Integer> pairs) {
        Pose sourceRest = new Pose(map.source);
        Pose matched = new Pose(map.target);
        Map<Integer, Integer> ends = boneEnds(pairs);
        List<Link> made = new ArrayList<>();
        pairs.forEach((target, source) -> {
            int targetEnd = ends.getOrDefault(target, NONE);
            Link bare = new Link(source, target, new Quaternionf(), pairs.getOrDefault(targetEnd, NONE), targetEnd);
            aim(bare, sourceRest, matched);
            Quaternionf offset = sourceRest
                    .modelRotation(source, new Quaternionf())
                    .premul(frame)
                    .conjugate()
                    .mul(matched.modelRotation(target, new Quaternionf()));
            made.add(new Link(source, target, offset, bare.sourceEnd(), targetEnd));
        });
        return made.toArray(Link[]::new);
    }

    /** The bones whose direction is kept: a humanoid's arms and legs, and any other given pair that leads to just one more. */
    private Map<Integer, Integer> boneEnds(NavigableMap<Integer, Integer> pairs) {
        Map<Integer, List<Integer>> below = new HashMap<>();
        for (int joint : pairs.keySet()) {
            int above = map.target.parent(joint);
            while (above >= 0 && !pairs.containsKey(above)) {
                above = map.target.parent(above);
            }
            below.computeIfAbsent(above, unused -> new ArrayList<>()).add(joint);
        }
        Map<Integer, Integer> ends = new HashMap<>();
        below.forEach((joint, next) -> {
            boolean hasRole = map.isHumanoid()
                    && (map.targetBody.joints.containsValue(joint)
                            || map.targetBody.spine().contains(joint));
            if (map.explicit.containsKey(joint) && next.size() == 1 && !hasRole) {
                ends.put(joint, next.get(0));
            }
        });
        for (List<Role> limb : map.isHumanoid() ? Role.LIMBS : List.<List<Role>>of()) {
            ends.put(map.targetBody.joint(limb.get(0)), map.targetBody.joint(limb.get(1)));
            ends.put(map.targetBody.joint(limb.get(1)), map.targetBody.joint(limb.get(2)));
        }
        return ends;
    }

    private void aim(Link link, Pose source, Pose target) {
        if (link.targetEnd() != NONE) {
            source.modelPosition(link.sourceEnd(), wanted)
                    .sub(source.modelPosition(link.source(), origin))
                    .rotate(frame);
            target.modelPosition(link.targetEnd(), actual).sub(target.modelPosition(link.target(), origin));
            turner.swing(target, link.target(), actual, wanted, 1);
        }
    }

    /** Overwrites {@code dest}, a pose of the target, to follow a pose of the source, and returns it. Allocates nothing. */
    public Pose apply(Pose source, Pose dest) {
        source.requireSkeleton(map.source);
        dest.requireSkeleton(map.target).reset();
        for (Link link : links) {
            source.modelRotation(link.source(), rotation).premul(frame).mul(link.offset());
            int above = map.target.parent(link.target());
            dest.setRotation(
                    link.target(),
                    above < 0
                            ? rotation
                            : dest.modelRotation(above, parent).conjugate().mul(rotation));
            // The rotation alone is not enough where the source also moves or twists the joints within a limb.
            aim(link, source, dest);
        }
        travel.apply(source, dest);
        for (int morph = 0; morph < morphs.length; morph++) {
            if (morphs[morph] != NameMatcher.NONE) {
                dest.setMorphWeight(morphs[morph], source.morphWeight(morph));
            }
        }
        return dest;
    }

    /** Bakes a clip of the source into one of the target, with a key wherever it has one, and the same events. */
    public Clip apply(Clip clip) {
        Pose source = new Pose(map.source);
        Pose dest = new Pose(map.target);
        PoseRecorder recorder = new PoseRecorder(map.target);
        for (float time : TransformKeys.timesOf(clip.requireSkeleton(map.source).tracks(), clip.duration())) {
            recorder.record(time, apply(clip.sample(time, source), dest));
        }
        return new Clip(clip.name(), map.target, recorder.tracks(), clip.duration()).withEvents(clip.events());
    }
}
