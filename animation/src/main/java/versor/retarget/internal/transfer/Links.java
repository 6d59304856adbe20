package versor.retarget.internal.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.joml.Quaternionf;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;

/** Works out the link for each pair of joints. */
final class Links {
    /** A bone within this share of its source's length is a copy of it. */
    private static final float SAME_LENGTH = 0.02f;

    private final Pairing pairing;
    private final Hierarchy hierarchy;
    private final @Nullable Alignment alignment;
    private final Pose sourceRest;
    private final Pose targetRest;
    private final Map<Integer, Link> links = new LinkedHashMap<>();

    private Links(Pairing pairing, Hierarchy hierarchy, @Nullable Alignment alignment) {
        this.pairing = pairing;
        this.hierarchy = hierarchy;
        this.alignment = alignment;
        sourceRest = new Pose(pairing.source.skeleton);
        targetRest = new Pose(pairing.target.skeleton);
        for (int target : hierarchy.order()) {
            Integer source = pairing.pairs.get(target);
            if (source != null && (pairing.explicit.containsKey(target) || !onlyFollows(target))) {
                links.put(target, new Link(source, target));
            }
        }
    }

    /** Returns the links, parents first. The alignment is null unless both rigs are humanoids. */
    static List<Link> of(Pairing pairing, Hierarchy hierarchy, @Nullable Alignment alignment) {
        Links maker = new Links(pairing, hierarchy, alignment);
        maker.aimSingleBones();
        if (alignment != null) {
            maker.aimLimbs(alignment);
        }
        maker.findOffsets();
        return List.copyOf(maker.links.values());
    }

    /** The joints above the hips, and markers that follow the body, must go with this body and not with their namesakes. */
    private boolean onlyFollows(int joint) {
        Tree tree = pairing.target.tree;
        return alignment != null
                && alignment.target.axes(joint) == null
                && (tree.carries(joint, alignment.target.body.hips)
                        || hierarchy
                                .lineage(joint)
                                .takeWhile(above -> above != hierarchy.owner(joint))
                                .anyMatch(above ->
                                        hierarchy.parent(above) != tree.parent(above) && !tree.surface.deforms(joint)));
    }

    private @Nullable Link above(int target) {
        return hierarchy
                .lineage(target)
                .skip(1)
                .filter(links::containsKey)
                .mapToObj(links::get)
                .findFirst()
                .orElse(null);
    }

    /** Where the rest poses cannot be trusted to match, a bone that leads to just one more points as its source does. */
    private void aimSingleBones() {
        Map<Link, List<Link>> below = new HashMap<>();
        for (Link link : links.values()) {
            Optional.ofNullable(above(link.target))
                    .ifPresent(parent -> below.computeIfAbsent(parent, unused -> new ArrayList<>())
                            .add(link));
        }
        boolean restsMatch = alignment != null || (pairing.source.hasSkin() && pairing.target.hasSkin());
        below.forEach((link, next) -> {
            Link end = next.get(0);
            boolean hasRole = alignment != null && alignment.target.axes(link.target) != null;
            boolean isRoot = pairing.namesAgree && above(link.target) == null;
            boolean wanted = hasRole
                    ? isCopy(Objects.requireNonNull(alignment), link, end)
                    : !isRoot && (!restsMatch || pairing.explicit.containsKey(link.target));
            if (next.size() == 1 && wanted) {
                link.sourceEnd = end.source;
                link.targetEnd = end.target;
            }
        });
    }

    private boolean isCopy(Alignment bodies, Link link, Link end) {
        float length = Measures.offset(targetRest, link.target, end.target).length();
        return bodies.sameProportions
                && !bodies.source.stands
                && link.target != bodies.target.body.hips
                && Math.abs(Measures.offset(sourceRest, link.source, end.source).length() * bodies.scale - length)
                        < SAME_LENGTH * length;
    }

    /** Limbs always keep their direction. One with no elbow or knee points from the source's top to its end. */
    private void aimLimbs(Alignment bodies) {
        for (int i = 0; i < 8; i++) {
            Limb limb = bodies.target.body.limbs.get(i / 2);
            int end = bodies.target.body.bends(limb) ? i % 2 + 1 : 2;
            Link link = links.get(limb.joints().get(i % 2));
            if (link != null) {
                link.targetEnd = limb.joints().get(end);
                link.sourceEnd = pairing.explicit.getOrDefault(
                        link.targetEnd,
                        bodies.source.body.limbs.get(i / 2).joints().get(end));
            }
        }
    }

    private void findOffsets() {
        // A rest pose that is only a clip's first frame says less than a shared convention does.
        boolean sameAxes = alignment != null && pairing.namesAgree && !alignment.source.stands && alignment.shareAxes();
        for (Link link : links.values()) {
            Link parent = above(link.target);
            Quaternionf known = alignment == null ? null : alignment.offset(link.source, link.target);
            boolean named = pairing.namesAgree && !pairing.explicit.containsKey(link.target);
            link.slides = known == null && (named || (alignment == null && parent == null));
            link.slidesFrom = parent == null ? Tree.NONE : parent.source;
            if (!sameAxes || parent == null) {
                link.offset.set(known != null ? known : fromRest(link, parent));
            }
        }
    }

    /** A joint with no role is at rest when its source is, relative to the pair above; but an A-pose is bent to a T first. */
    private Quaternionf fromRest(Link link, @Nullable Link parent) {
        Quaternionf toSource = parent == null
                ? new Quaternionf(alignment == null ? new Quaternionf() : alignment.frame).conjugate()
                : Measures.rotation(sourceRest, parent.source)
                        .mul(parent.offset)
                        .mul(Measures.rotation(targetRest, parent.target).conjugate());
        if (link.targetEnd != Tree.NONE) {
            toSource.premul(Measures.arc(
                    toSource.transform(Measures.offset(targetRest, link.target, link.targetEnd)),
                    Measures.offset(sourceRest, link.source, link.sourceEnd),
                    new Quaternionf()));
        }
        return Measures.rotation(sourceRest, link.source)
                .conjugate()
                .mul(toSource)
                .mul(Measures.rotation(targetRest, link.target));
    }
}
