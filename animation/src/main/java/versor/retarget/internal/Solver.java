package versor.retarget.internal;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;

/** Poses a target as a source is posed, one moment at a time. It allocates nothing to do so, and serves one thread. */
public final class Solver {
    final Pairing pairing;
    final @Nullable Alignment alignment;

    private final Link[] links;
    private final @Nullable Link[] byTarget;
    private final int[] morphs;
    private final Quaternionfc frame;
    private final Travel travel;

    private final Turner turner = new Turner();
    private final Matrix4f matrix = new Matrix4f();
    private final Quaternionf rotation = new Quaternionf();
    private final Quaternionf parent = new Quaternionf();
    private final Vector3f origin = new Vector3f();
    private final Vector3f actual = new Vector3f();
    private final Vector3f wanted = new Vector3f();

    /** {@code motion} holds poses of the source that are spread through a clip, or none if there is no clip. */
    public Solver(Pairing pairing, List<Pose> motion) {
        this.pairing = pairing;
        alignment = pairing.source.body == null || pairing.target.body == null
                ? null
                : new Alignment(pairing.source.body, pairing.target.body, motion, pairing.pairs);
        frame = alignment == null ? new Quaternionf() : alignment.frame;
        links = Links.of(pairing, alignment).toArray(new Link[0]);
        byTarget = new Link[pairing.target.skeleton.jointCount()];
        Arrays.stream(links).forEach(link -> byTarget[link.target] = link);
        morphs = NameMatcher.match(pairing.source.skeleton.morphNames(), pairing.target.skeleton.morphNames());
        travel = new Travel(pairing, alignment);
    }

    public Pose apply(Pose source, Pose dest) {
        source.requireSkeleton(pairing.source.skeleton);
        dest.requireSkeleton(pairing.target.skeleton).reset();
        for (Link link : links) {
            if (link.slides) {
                slide(link, source, dest);
            }
            hold(link.target, dest);
            turnTo(
                    dest,
                    link.target,
                    source.modelRotation(link.source, rotation).premul(frame).mul(link.offset));
            // The rotation alone is not enough where the source also moves or twists the joints within a limb.
            aim(link, source, dest);
        }
        travel.apply(source, dest);
        holdAll(dest);
        for (int morph = 0; morph < morphs.length; morph++) {
            if (morphs[morph] != NameMatcher.NONE) {
                dest.setMorphWeight(morphs[morph], source.morphWeight(morph));
            }
        }
        return dest;
    }

    /** Gives a joint a rotation in model space. */
    void turnTo(Pose pose, int joint, Quaternionfc wantedRotation) {
        int above = pairing.target.skeleton.parent(joint);
        pose.setRotation(
                joint,
                above < 0
                        ? wantedRotation
                        : pose.modelRotation(above, parent).conjugate().mul(wantedRotation));
    }

    /** Moves the whole body by a model-space vector, which is used up. */
    void shift(Pose pose, Vector3f by) {
        Travel.move(pose, travel.mover, by, matrix, origin);
        holdAll(pose);
    }

    /** Puts every joint that hangs outside the body's order where its holder has it. */
    void holdAll(Pose pose) {
        for (Link link : links) {
            hold(link.target, pose);
        }
    }

    private void hold(int joint, Pose pose) {
        Link link = byTarget[joint];
        if (link != null && link.holder != Tree.NONE) {
            pose.modelMatrix(link.holder, matrix).transformPosition(link.heldAt, actual);
            Travel.move(pose, joint, actual.sub(pose.modelPosition(joint, origin)), matrix, origin);
        }
    }

    private void slide(Link link, Pose source, Pose dest) {
        source.translation(link.source, wanted)
                .sub(pairing.source.skeleton.rest(link.source).translation());
        if (wanted.lengthSquared() > 0) {
            int above = pairing.source.skeleton.parent(link.source);
            Travel.move(
                    dest,
                    link.target,
                    (above < 0 ? wanted : wanted.mulDirection(source.modelMatrix(above, matrix)))
                            .rotate(frame)
                            .mul(travel.scale),
                    matrix,
                    origin);
        }
    }

    private void aim(Link link, Pose source, Pose target) {
        if (link.targetEnd != Tree.NONE) {
            hold(link.targetEnd, target);
            source.modelPosition(link.sourceEnd, wanted)
                    .sub(source.modelPosition(link.source, origin))
                    .rotate(frame);
            target.modelPosition(link.targetEnd, actual).sub(target.modelPosition(link.target, origin));
            turner.swing(target, link.target, actual, wanted, 1);
        }
    }
}
