package versor.retarget.internal.roles;

import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.rig.Measures;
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

    /** The skeleton that the model's clips belong to. */
    public final Skeleton original;

    public final List<SkinnedMesh> meshes;

    /** The same joints, resting in the neutral pose, and followed by any that complete short limbs. */
    public final Skeleton skeleton;

    public final Tree tree;
    public final @Nullable Humanoid body;

    private final @Nullable Clip motion;

    private Rig(
            Pose neutral,
            Skeleton rested,
            List<SkinnedMesh> meshes,
            @Nullable Clip motion,
            Map<String, Integer> given) {
        original = neutral.skeleton();
        this.meshes = meshes;
        this.motion = motion;
        Surface surface = new Surface(meshes, neutral);
        body = BodyFinder.find(rested, surface, motion == null ? null : RestPoses.moved(motion, rested), given)
                .orElse(null);
        skeleton = body == null ? rested : body.tree.skeleton;
        tree = new Tree(new Pose(skeleton), surface, original.jointCount());
    }

    /**
     * Reads a rig. A humanoid that does not stand at rest is put in its bind pose, if it stands in that.
     *
     * @param motion a clip of the skeleton, to show a body whose rest pose is no body; or null
     * @throws IllegalArgumentException if a mesh is bound to another skeleton
     */
    public static Rig of(Skeleton skeleton, List<SkinnedMesh> meshes, @Nullable Clip motion) {
        if (meshes.stream().anyMatch(mesh -> mesh.skin().skeleton() != skeleton)) {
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
        if (asBound.body == null || (resting.body != null && !asBound.body.isUpright(new Pose(asBound.skeleton)))) {
            return resting;
        }
        BindPose.move(bound, meshes, asBound.onto(asBound.body, resting));
        return new Rig(bound, RestPoses.builder(bound).build(), meshes, motion, given);
    }

    /** Returns what stands this body on the floor of the rig as its file rests it. The meshes' own space may lie any way. */
    private Matrix4f onto(Humanoid own, Rig resting) {
        Pose pose = new Pose(skeleton);
        Vector3f up = Measures.nearestAxis(own.shoulders(pose).sub(own.pelvis(pose)));
        float restSole = own.sole(resting.tree, new Vector3f(0, 1, 0));
        float floor = restSole < -BELOW_ORIGIN * own.legLength(pose) ? restSole : 0;
        return new Matrix4f()
                .translation(0, floor - own.sole(tree, up), 0)
                .rotate(new Quaternionf().rotationTo(up, new Vector3f(0, 1, 0)));
    }

    private boolean stands() {
        return body != null && body.stands();
    }

    /** Whether the rest pose is known to be the one that the meshes were modelled in, and not a frame of a clip. */
    public boolean restsAsBound() {
        return BindPose.isRest(original, meshes);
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
