package versor.retarget.internal.roles;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.SkinnedMesh;

/** A character as retargeting sees it: in a neutral pose, with its skin and, if it is a humanoid, its body. Immutable. */
public final class Rig {
    /** A model whose rest pose reaches this share of a leg below Y = 0 has its origin in its body, and its floor there. */
    private static final float BELOW_ORIGIN = 0.3f;

    /** Twin joints are level if their heights are within this share of the model's. */
    private static final float LEVEL = 0.02f;

    /** The skeleton that the model's clips belong to. */
    public final Skeleton original;

    public final List<SkinnedMesh> meshes;

    /** The same joints, resting in the neutral pose, and followed by any that complete short limbs. */
    public final Skeleton skeleton;

    public final Tree tree;
    public final @Nullable Humanoid body;

    private final @Nullable Clip motion;
    private final boolean inBindPose;

    private Rig(
            Pose neutral,
            Skeleton rested,
            List<SkinnedMesh> meshes,
            @Nullable Clip motion,
            Map<String, Integer> given) {
        original = neutral.skeleton();
        this.meshes = meshes;
        this.motion = motion;
        inBindPose = rested != original;
        Surface surface = new Surface(meshes, neutral);
        body = BodyFinder.find(rested, surface, motion == null ? null : RestPoses.moved(motion, rested), given)
                .orElse(null);
        skeleton = body == null ? rested : body.tree.skeleton;
        tree = new Tree(new Pose(skeleton), surface, original.jointCount());
    }

    /**
     * Reads a rig. Unless it stands at rest, it is put in its bind pose.
     *
     * @param motion a clip of the skeleton, to show a body whose rest pose is no body; or null
     * @throws IllegalArgumentException if a mesh is bound to another skeleton
     */
    public static Rig of(Skeleton skeleton, List<SkinnedMesh> meshes, @Nullable Clip motion) {
        if (meshes.stream().anyMatch(mesh -> !mesh.skin().skeleton().matches(skeleton))) {
            throw new IllegalArgumentException("A mesh is bound to another skeleton than the one it was given with");
        }
        return of(skeleton, List.copyOf(meshes), motion, Map.of());
    }

    /** Reads the rig again, knowing some of its roles. */
    Rig withRoles(Map<String, Integer> given) {
        return given.isEmpty() ? this : of(original, meshes, motion, given);
    }

    private static Rig of(
            Skeleton skeleton, List<SkinnedMesh> meshes, @Nullable Clip motion, Map<String, Integer> given) {
        Rig resting = new Rig(new Pose(skeleton), skeleton, meshes, motion, given);
        Pose bound = resting.stands() || BindPose.isRest(skeleton, meshes)
                ? null
                : BindPose.of(skeleton, meshes).orElse(null);
        if (bound == null) {
            return resting;
        }
        Rig asBound = new Rig(bound, RestPoses.builder(bound).build(), meshes, motion, given);
        boolean isBetter = resting.body != null
                ? asBound.body != null && asBound.body.isUpright(new Pose(asBound.skeleton))
                : asBound.body != null || !resting.standsLevel();
        if (!isBetter) {
            return resting;
        }
        BindPose.move(bound, meshes, asBound.onto(resting));
        return new Rig(bound, RestPoses.builder(bound).build(), meshes, motion, given);
    }

    /** Returns what stands this rig on the floor of the rig as its file rests it. The meshes' own space may lie any way. */
    private Matrix4f onto(Rig resting) {
        Pose pose = new Pose(skeleton);
        Vector3f y = new Vector3f(0, 1, 0);
        Vector3f up =
                body == null ? y : Measures.nearestAxis(body.shoulders(pose).sub(body.pelvis(pose)));
        float sole = body == null ? lowestSkin() : body.sole(tree, up);
        float restSole = body == null ? resting.lowestSkin() : body.sole(resting.tree, y);
        float leg = body == null ? Surface.extent(deformingSkin(), y) / 2 - sole / 2 : body.legLength(pose);
        float floor = restSole < -BELOW_ORIGIN * leg ? restSole : 0;
        return new Matrix4f().translation(0, floor - sole, 0).rotate(new Quaternionf().rotationTo(up, y));
    }

    private List<Surface.Point> deformingSkin() {
        return IntStream.range(0, tree.ownJoints)
                .filter(tree.surface::deforms)
                .mapToObj(tree.surface::points)
                .flatMap(List::stream)
                .toList();
    }

    private float lowestSkin() {
        return -Surface.extent(deformingSkin(), new Vector3f(0, -1, 0));
    }

    private boolean stands() {
        return body != null && body.stands();
    }

    /** Whether an animal's left and right joints are equally high, as in a stance and not in a stride. */
    private boolean standsLevel() {
        int[] twins = NameMatcher.match(
                skeleton.jointNames().stream().map(JointName::mirrored).toList(), skeleton.jointNames());
        float height = Surface.extent(deformingSkin(), new Vector3f(0, 1, 0)) - lowestSkin();
        return IntStream.range(0, twins.length)
                .filter(joint -> tree.surface.deforms(joint) && twins[joint] != NameMatcher.NONE)
                .allMatch(joint -> Math.abs(tree.position(joint).y - tree.position(twins[joint]).y) < LEVEL * height);
    }

    /** Whether the neutral pose is the bind pose, in place of the file's rest pose. */
    public boolean isInBindPose() {
        return inBindPose;
    }

    /** Whether it has meshes. Without them there is no bind pose, and its rest pose may be any frame of a clip. */
    public boolean hasSkin() {
        return !tree.surface.isEmpty();
    }

    /** Returns a joint, or for one that was added to a short limb the rig's own that carries it. */
    public int ownJoint(int joint) {
        return joint < original.jointCount() ? joint : ownJoint(skeleton.parent(joint));
    }

    /** Returns a clip of the {@link #original} skeleton as one of {@link #skeleton}. */
    public Clip adopt(Clip clip) {
        return RestPoses.moved(clip.requireSkeleton(original), skeleton);
    }

    /** Says why the rig was not taken for a humanoid, as the end of a sentence about it. */
    String lack() {
        return BodyFinder.lack(skeleton, tree.surface);
    }
}
