package versor.retarget.internal.transfer;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;

/** Poses a target as a source is posed, one moment at a time. It allocates nothing to do so, and serves one thread. */
public final class PoseTransfer {
    /** The radians by which a trunk may lean otherwise than the source's, since a stoop is part of a character. */
    private static final float OWN_LEAN = (float) Math.toRadians(12);

    public final Pairing pairing;

    /** Null unless both rigs are humanoids. */
    public final @Nullable Alignment alignment;

    private final Hierarchy sourceHierarchy;
    public final Hierarchy targetHierarchy;

    /** The source's pose, as last {@linkplain #follow followed}, and the target's, which contacts may then correct. */
    public final ModelPose source;

    public final ModelPose target;

    /** The target's size over the source's. */
    public final float scale;

    private final @Nullable Link[] links;
    private final Quaternionf[] offsets;
    private final TwistJoints twistJoints;
    private final int[] morphs;
    private final Quaternionfc frame;

    /** The joints that hang from the chest, which keep their turns when the spine is swung. */
    private final int[] aboveSpine;

    private final Quaternionf[] keptTurns;

    private final Quaternionf turn = new Quaternionf();
    private final Quaternionf arc = new Quaternionf();
    private final Vector3f shift = new Vector3f();
    private final Vector3f actual = new Vector3f();
    private final Vector3f wanted = new Vector3f();

    /** {@code motion} holds poses of the source's {@link Rig#skeleton} that are spread through a clip, or none if there is no clip. */
    public PoseTransfer(Pairing pairing, Hierarchy sourceHierarchy, Hierarchy targetHierarchy, List<Pose> motion) {
        this.pairing = pairing;
        Humanoid from = pairing.source.body;
        Humanoid to = pairing.target.body;
        alignment = from == null || to == null ? null : new Alignment(from, to, motion, pairing.pairs);
        frame = alignment == null ? new Quaternionf() : alignment.frame;
        scale = alignment == null ? sizeRatio(pairing) : alignment.scale;
        this.sourceHierarchy = sourceHierarchy;
        this.targetHierarchy = targetHierarchy;
        source = new ModelPose(pairing.source, sourceHierarchy);
        target = new ModelPose(pairing.target, targetHierarchy);
        links = new Link[pairing.target.skeleton.jointCount()];
        offsets = new Quaternionf[links.length];
        Pose sourceRest = new Pose(pairing.source.skeleton);
        Pose targetRest = new Pose(pairing.target.skeleton);
        for (Link link : Links.of(pairing, targetHierarchy, alignment)) {
            links[link.target] = link;
            offsets[link.target] = Measures.rotation(sourceRest, link.source)
                    .mul(link.offset)
                    .mul(Measures.rotation(targetRest, link.target).conjugate());
        }
        twistJoints = new TwistJoints(alignment == null ? null : to, targetHierarchy, joint -> links[joint] != null);
        aboveSpine = to == null
                ? new int[0]
                : IntStream.range(0, links.length)
                        .filter(joint ->
                                targetHierarchy.parent(joint) == to.chest() && targetHierarchy.owner(joint) == joint)
                        .toArray();
        keptTurns = Stream.generate(Quaternionf::new).limit(aboveSpine.length).toArray(Quaternionf[]::new);
        morphs = NameMatcher.match(pairing.source.skeleton.morphNames(), pairing.target.skeleton.morphNames());
    }

    /** Compares the paired bones' total lengths. Roots, controls and pole targets lie anywhere, so only the bones of the skin count. */
    private static float sizeRatio(Pairing pairing) {
        Tree from = pairing.source.tree;
        Tree to = pairing.target.tree;
        double given = 0;
        double own = 0;
        for (Map.Entry<Integer, Integer> pair : pairing.pairs.entrySet()) {
            int parent = to.parent(pair.getKey());
            Integer above = pairing.pairs.get(parent);
            if (above != null
                    && to.parent(parent) != Tree.NONE
                    && (to.surface.isEmpty() || to.movesSkin(parent))
                    && (to.surface.isEmpty() || to.movesSkin(pair.getKey()))) {
                own += to.distance(parent, pair.getKey());
                given += from.distance(above, pair.getValue());
            }
        }
        return own > 0 && given > 0 ? (float) (own / given) : 1;
    }

    /** Sets {@link #source} to a pose, and {@link #target} to follow it. */
    public void follow(Pose pose) {
        source.read(pose);
        for (int joint : targetHierarchy.order()) {
            target.inherit(joint);
            Link link = links[joint];
            if (link != null) {
                frame.mul(source.turn(link.source), turn).mul(offsets[joint]);
                // The rotation alone is not enough where the source also moves or twists the joints within a limb.
                if (link.targetEnd != Tree.NONE) {
                    source.position(link.sourceEnd)
                            .sub(source.position(link.source), wanted)
                            .rotate(frame);
                    target.restPosition(link.targetEnd)
                            .sub(target.restPosition(joint), actual)
                            .rotate(turn);
                    turn.premul(Measures.arc(actual, wanted, arc));
                }
                target.set(joint, turn, link.slides ? slide(link, pose) : shift.zero());
            }
        }
        if (alignment != null) {
            matchLean(alignment.source.body, alignment.target.body);
            alignment.place(pelvis(source, alignment.source.body, wanted));
            target.move(alignment.target.body.hips, wanted.sub(pelvis(target, alignment.target.body, actual)));
        }
    }

    /** A spine of few or uneven bones cannot follow a curved one, so it is swung until the shoulders are over the hips as the source's are. */
    private void matchLean(Humanoid from, Humanoid to) {
        trunk(source, from, wanted).rotate(frame);
        float error = trunk(target, to, actual).angle(wanted);
        if (error > OWN_LEAN && to.chest() != to.hips) {
            for (int i = 0; i < aboveSpine.length; i++) {
                keptTurns[i].set(target.turn(aboveSpine[i]));
            }
            target.rotate(
                    to.trunk.spine.get(0),
                    turn.identity().nlerp(Measures.arc(actual, wanted, arc), 1 - OWN_LEAN / error));
            for (int i = 0; i < aboveSpine.length; i++) {
                target.turnTo(aboveSpine[i], keptTurns[i]);
            }
        }
    }

    /** Stores the vector from between the hips to between the shoulders. */
    private Vector3f trunk(ModelPose pose, Humanoid body, Vector3f dest) {
        return pose.position(body.limbs.get(0).upper())
                .lerp(pose.position(body.limbs.get(1).upper()), 0.5f, dest)
                .sub(pelvis(pose, body, shift));
    }

    /** Returns how far the source's joint has left the place where the pair above carries it, in the target's space. */
    private Vector3f slide(Link link, Pose pose) {
        actual.set(source.restPosition(link.source));
        if (link.slidesFrom != Tree.NONE) {
            if (link.source < pose.skeleton().jointCount()
                    && link.slidesFrom == pairing.source.skeleton.parent(link.source)
                    && pose.translation(link.source, shift)
                            .equals(pairing.source.skeleton.rest(link.source).translation(), 0)) {
                // A parent that grows moves its children without their sliding.
                return shift.zero();
            }
            source.carry(link.slidesFrom, source.restPosition(link.source), actual);
        }
        return source.position(link.source).sub(actual, shift).rotate(frame).mul(scale);
    }

    /** Stores the point between the tops of a body's legs. */
    public static Vector3f pelvis(ModelPose pose, Humanoid body, Vector3f dest) {
        return pose.position(body.limbs.get(2).upper())
                .lerp(pose.position(body.limbs.get(3).upper()), 0.5f, dest);
    }

    /** Stores how far the source's root bone is from its rest place, in the target's space, and returns its turn about the vertical. */
    public float sourceRoot(Vector3f dest) {
        int root = sourceHierarchy.rootBone;
        if (alignment == null || root == Tree.NONE) {
            dest.zero();
            return 0;
        }
        source.position(root).sub(source.restPosition(root), dest).rotate(frame).mul(scale);
        Quaternionfc own = source.turn(root);
        return (float) (2 * Math.atan2(alignment.source.ground.up.dot(own.x(), own.y(), own.z()), own.w()));
    }

    /** Puts the root bone where the source's is; or if the source has none, on the ground under the hips. */
    public void followRoot() {
        float yaw = sourceRoot(wanted);
        if (alignment != null && sourceHierarchy.rootBone == Tree.NONE) {
            Turner.flatten(
                    pelvis(target, alignment.target.body, wanted).sub(alignment.target.ground.origin),
                    alignment.target.ground.up);
        }
        placeRoot(wanted, yaw);
    }

    /** Moves every joint that follows the source by a model-space vector. */
    public void moveAll(Vector3fc by) {
        for (Link link : links) {
            if (link != null && link.slidesFrom == Tree.NONE) {
                target.move(link.target, by);
            }
        }
    }

    /** Puts the root bone, if there is one, at a model-space offset from its rest place, turned about the vertical. The body stays. */
    public void placeRoot(Vector3fc travel, float yaw) {
        if (alignment != null && targetHierarchy.rootBone != Tree.NONE && links[targetHierarchy.rootBone] == null) {
            Vector3fc up = alignment.target.ground.up;
            target.rotate(targetHierarchy.rootBone, turn.rotationAxis(yaw, up));
            target.move(targetHierarchy.rootBone, travel);
        }
    }

    /** Writes {@link #target} to a pose of the target's own skeleton, with the morphs and scales of the pose that it followed. */
    public Pose finish(Pose followed, Pose dest) {
        twistJoints.apply(target);
        target.write(dest);
        for (Link link : links) {
            if (link != null && link.slides && link.source < followed.skeleton().jointCount()) {
                followed.scale(link.source, wanted)
                        .div(pairing.source.skeleton.rest(link.source).scale());
                if (wanted.isFinite()) {
                    dest.setScale(link.target, wanted.mul(dest.scale(link.target, actual)));
                }
            }
        }
        for (int morph = 0; morph < morphs.length; morph++) {
            if (morphs[morph] != NameMatcher.NONE) {
                dest.setMorphWeight(morphs[morph], followed.morphWeight(morph));
            }
        }
        return dest;
    }
}
