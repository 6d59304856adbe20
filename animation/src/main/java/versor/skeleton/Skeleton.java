package versor.skeleton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import versor.internal.Checks;
import versor.internal.Names;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.SkeletonData;
import versor.skeleton.internal.Backing;

/**
 * A tree of joints with their rest transforms, and the morph weights that are posed with them. Immutable, and shareable
 * between threads.
 *
 * <p>Joints are identified by index, parents before children. Names are labels: they may be empty or repeated.
 */
public final class Skeleton {
    static {
        Backing.lendSkeletons(skeleton -> skeleton.data);
    }

    /** The parent of a root. */
    public static final int NO_PARENT = -1;

    private static final AtomicLong LAST_MATCH_ID = new AtomicLong();

    private record Joint(String name, int parent, Transform rest, ScaleInheritance inheritance) {}

    private record Morph(String name, int joint, float restWeight) {}

    private final SkeletonData data;
    private final List<Joint> joints;
    private final List<Morph> morphs;
    private final List<String> jointNames;
    private final List<String> morphNames;

    private final Map<String, Integer> roles;

    /** Skeletons that have been found to match share the lower of their numbers, so that they are compared only once. */
    private volatile long matchId = LAST_MATCH_ID.incrementAndGet();

    private Skeleton(List<Joint> joints, List<Morph> morphs, Map<String, Integer> roles) {
        this.roles = Map.copyOf(roles);
        data = pack(joints, morphs);
        this.joints = List.copyOf(joints);
        this.morphs = List.copyOf(morphs);
        jointNames = joints.stream().map(Joint::name).toList();
        morphNames = morphs.stream().map(Morph::name).toList();
    }

    private static SkeletonData pack(List<Joint> joints, List<Morph> morphs) {
        int[] parents = joints.stream().mapToInt(Joint::parent).toArray();
        int firstMorph = PoseData.MORPH_ROW * PoseData.padded(parents.length);
        byte[] inheritance = new byte[parents.length];
        PoseData rest = new PoseData(new SkeletonData(parents, inheritance, new float[firstMorph + morphs.size()]));
        for (int joint = 0; joint < parents.length; joint++) {
            inheritance[joint] = switch (joints.get(joint).inheritance()) {
                case FULL -> SkeletonData.FULL;
                case PER_AXIS -> SkeletonData.PER_AXIS;
                case IGNORE_PARENT -> SkeletonData.IGNORE_PARENT;
            };
            Transform transform = joints.get(joint).rest();
            Vector3fc t = transform.translation();
            Quaternionfc q = transform.rotation();
            Vector3fc s = transform.scale();
            rest.setVector(PoseData.TRANSLATION_ROW, joint, t.x(), t.y(), t.z());
            rest.setRotation(joint, q.x(), q.y(), q.z(), q.w());
            rest.setVector(PoseData.SCALE_ROW, joint, s.x(), s.y(), s.z());
        }
        for (int morph = 0; morph < morphs.size(); morph++) {
            rest.local[firstMorph + morph] = morphs.get(morph).restWeight();
        }
        return new SkeletonData(parents, inheritance, rest.local);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns whether another skeleton has the same joints and morphs, with the same names and rest values, as when a file is
     * loaded twice. The clips, poses and masks of one then serve the other.
     */
    public boolean matches(Skeleton other) {
        return other == this || other.matchId == matchId || compareWith(other);
    }

    private boolean compareWith(Skeleton other) {
        boolean same = joints.equals(other.joints) && morphs.equals(other.morphs);
        if (same) {
            long shared = Math.min(matchId, other.matchId);
            matchId = shared;
            other.matchId = shared;
        }
        return same;
    }

    public int jointCount() {
        return joints.size();
    }

    /** Returns the names in joint order. */
    public List<String> jointNames() {
        return jointNames;
    }

    public String name(int joint) {
        return jointAt(joint).name();
    }

    /** Returns the joint's parent, or {@link #NO_PARENT}. */
    public int parent(int joint) {
        return jointAt(joint).parent();
    }

    /** Returns the joint's rest transform, in its parent's space. */
    public Transform rest(int joint) {
        return jointAt(joint).rest();
    }

    /**
     * Returns the first joint with this name.
     *
     * @throws IllegalArgumentException listing the nearest names, if there is none
     */
    public int joint(String name) {
        return Names.indexOf("joint", name, jointNames);
    }

    public ScaleInheritance scaleInheritance(int joint) {
        return jointAt(joint).inheritance();
    }

    /** Returns the joints that were declared to be parts of a human body, by VRM's names, such as "leftUpperArm". */
    public Map<String, Integer> roles() {
        return roles;
    }

    public int morphCount() {
        return morphs.size();
    }

    /** Returns the names in morph order. */
    public List<String> morphNames() {
        return morphNames;
    }

    /**
     * Returns the first morph with this name.
     *
     * @throws IllegalArgumentException listing the nearest names, if there is none
     */
    public int morph(String name) {
        return Names.indexOf("morph", name, morphNames);
    }

    /** Returns the joint that carries the mesh which this morph changes. */
    public int morphJoint(int morph) {
        return morphAt(morph).joint();
    }

    public float restMorphWeight(int morph) {
        return morphAt(morph).restWeight();
    }

    private Joint jointAt(int joint) {
        return joints.get(Checks.index(joint, joints.size(), "joint"));
    }

    private Morph morphAt(int morph) {
        return morphs.get(Checks.index(morph, morphs.size(), "morph"));
    }

    /** Collects joints, parents first. */
    public static final class Builder {
        private final List<Joint> joints = new ArrayList<>();
        private final List<Morph> morphs = new ArrayList<>();

        private final Map<String, Integer> roles = new HashMap<>();

        private Builder() {}

        /** Adds a joint under an earlier one or under {@link #NO_PARENT}, and returns its index. */
        public int addJoint(String name, int parent, Transform rest) {
            return addJoint(name, parent, rest, ScaleInheritance.FULL);
        }

        /** Adds a joint with its own rule for its parent's scale, and returns its index. */
        public int addJoint(String name, int parent, Transform rest, ScaleInheritance inheritance) {
            if (parent < NO_PARENT || parent >= joints.size()) {
                throw new IllegalArgumentException(
                        "The parent of joint \"" + name + "\" must be added before it, but is " + parent);
            }
            joints.add(new Joint(name, parent, rest, inheritance));
            return joints.size() - 1;
        }

        /** Adds a morph weight for a mesh on {@code joint}, and returns its index. */
        public int addMorph(String name, int joint, float restWeight) {
            Checks.finite(restWeight, "A morph's rest weight");
            morphs.add(new Morph(name, Checks.index(joint, joints.size(), "joint"), restWeight));
            return morphs.size() - 1;
        }

        /** Declares a joint's part in a human body by VRM's name for it. Retargeting trusts this over names and shape. */
        public Builder setRole(String role, int joint) {
            roles.put(role, Checks.index(joint, joints.size(), "joint"));
            return this;
        }

        public Skeleton build() {
            return new Skeleton(joints, morphs, roles);
        }
    }
}
