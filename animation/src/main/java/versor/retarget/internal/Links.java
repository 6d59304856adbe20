package versor.retarget.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;

/** Works out the link for each pair of joints, in an order in which they can be solved. */
final class Links {
    private final Pairing pairing;
    private final Pose sourceRest;
    private final Pose targetRest;
    private final Map<Integer, Link> links = new TreeMap<>();

    private Links(Pairing pairing) {
        this.pairing = pairing;
        sourceRest = new Pose(pairing.source.skeleton);
        targetRest = new Pose(pairing.target.skeleton);
        pairing.pairs.forEach((target, source) -> links.put(target, new Link(source, target)));
    }

    static List<Link> of(Pairing pairing, @Nullable Alignment alignment) {
        Links maker = new Links(pairing);
        maker.findEnds(alignment);
        maker.findOffsets(alignment);
        return alignment == null ? List.copyOf(maker.links.values()) : maker.inBodyOrder(alignment);
    }

    private @Nullable Link above(int target) {
        int joint = pairing.target.skeleton.parent(target);
        while (joint != Tree.NONE && !links.containsKey(joint)) {
            joint = pairing.target.skeleton.parent(joint);
        }
        return links.get(joint);
    }

    /** Limbs always keep their direction. So does any bone that leads to just one more, if it is a copy of its source. */
    private void findEnds(@Nullable Alignment alignment) {
        Map<Link, List<Link>> below = new HashMap<>();
        for (Link link : links.values()) {
            Optional.ofNullable(above(link.target))
                    .ifPresent(parent -> below.computeIfAbsent(parent, unused -> new ArrayList<>())
                            .add(link));
        }
        below.forEach((link, next) -> {
            Link end = next.get(0);
            boolean hasRole = alignment != null && alignment.target.axes(link.target) != null;
            float length = Measures.offset(targetRest, link.target, end.target).length();
            boolean copy = alignment != null
                    && alignment.sameProportions
                    && !alignment.source.stands
                    && Math.abs(Measures.offset(sourceRest, link.source, end.source)
                                                    .length()
                                            * alignment.scale
                                    - length)
                            < 0.02f * length;
            boolean wanted = hasRole
                    ? copy && link.target != Objects.requireNonNull(alignment).target.body.hips
                    : alignment == null || pairing.explicit.containsKey(link.target);
            if (next.size() == 1 && wanted && (hasRole || above(link.target) != null || !pairing.namesAgree)) {
                link.sourceEnd = end.source;
                link.targetEnd = end.target;
            }
        });
        for (int i = 0; alignment != null && i < 8; i++) {
            List<Integer> from = alignment.source.body.limbs.get(i / 2).joints();
            List<Integer> to = alignment.target.body.limbs.get(i / 2).joints();
            Link link = Objects.requireNonNull(links.get(to.get(i % 2)));
            link.sourceEnd = pairing.explicit.getOrDefault(to.get(i % 2 + 1), from.get(i % 2 + 1));
            link.targetEnd = to.get(i % 2 + 1);
        }
    }

    private void findOffsets(@Nullable Alignment alignment) {
        // A rest pose that is only a clip's first frame says less than a shared convention does.
        boolean identical =
                alignment != null && pairing.namesAgree && !alignment.source.stands && alignment.shareAxes();
        for (Link link : links.values()) {
            Quaternionf known = alignment == null ? null : alignment.offset(link.source, link.target);
            link.slides = known == null && pairing.namesAgree && !pairing.explicit.containsKey(link.target);
            if (identical
                    && above(link.target) != null
                    && !Objects.requireNonNull(alignment)
                            .target
                            .body
                            .tree
                            .carries(link.target, alignment.target.body.hips)) {
                continue;
            }
            link.offset.set(known != null ? known : fromRest(link, alignment));
        }
    }

    /** A joint with no role is at rest when its source is, relative to the pair above; but an A-pose is bent to a T first. */
    private Quaternionf fromRest(Link link, @Nullable Alignment alignment) {
        Link parent = above(link.target);
        Quaternionf toSource = parent == null
                ? new Quaternionf(alignment == null ? new Quaternionf() : alignment.frame).conjugate()
                : Measures.rotation(sourceRest, parent.source)
                        .mul(parent.offset)
                        .mul(Measures.rotation(targetRest, parent.target).conjugate());
        if (link.targetEnd != Tree.NONE) {
            Vector3f own = toSource.transform(Measures.direction(targetRest, link.target, link.targetEnd));
            Vector3f wanted = Measures.direction(sourceRest, link.source, link.sourceEnd);
            toSource.premul(
                    own.lengthSquared() * wanted.lengthSquared() > 0
                            ? new Quaternionf().rotationTo(own, wanted)
                            : new Quaternionf());
        }
        return Measures.rotation(sourceRest, link.source)
                .conjugate()
                .mul(toSource)
                .mul(Measures.rotation(targetRest, link.target));
    }

    /** Joints that hang outside the body's order are solved last, once what holds them is in place. */
    private List<Link> inBodyOrder(Alignment alignment) {
        Humanoid body = alignment.target.body;
        Link hips = Objects.requireNonNull(links.get(body.hips));
        if (body.trunk.carrier != body.hips) {
            Link carrier = new Link(hips.source, body.trunk.carrier);
            carrier.offset
                    .set(hips.offset)
                    .mul(Measures.rotation(targetRest, body.hips).conjugate())
                    .mul(Measures.rotation(targetRest, carrier.target));
            links.put(carrier.target, carrier);
        }
        int chest = body.trunk.spine.isEmpty() ? body.hips : body.trunk.spine.get(body.trunk.spine.size() - 1);
        Map<Integer, Integer> stages = new HashMap<>();
        for (Limb limb : body.limbs) {
            int holder = limb.isArm() ? chest : body.trunk.carrier;
            List<Integer> joints = Stream.concat(
                            Stream.of(limb.isArm() ? body.joint(limb.side(), "Shoulder") : Tree.NONE),
                            limb.joints().stream())
                    .filter(links::containsKey)
                    .toList();
            for (int i = 0; i < joints.size(); holder = joints.get(i++)) {
                Link link = Objects.requireNonNull(links.get(joints.get(i)));
                if (!body.tree.carries(holder, link.target)) {
                    link.holder = holder;
                    targetRest
                            .modelMatrix(holder, new Matrix4f())
                            .invertAffine()
                            .transformPosition(Measures.position(targetRest, link.target), link.heldAt);
                    stages.put(link.target, i + 1);
                }
            }
        }
        for (Link link : links.values()) {
            Link parent = above(link.target);
            stages.merge(link.target, parent == null ? 0 : stages.getOrDefault(parent.target, 0), Math::max);
        }
        return links.values().stream()
                .sorted(Comparator.comparingInt(link -> stages.getOrDefault(link.target, 0)))
                .toList();
    }
}
