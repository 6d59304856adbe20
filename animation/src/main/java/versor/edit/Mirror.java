package versor.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.retarget.internal.Travel;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;
import versor.skin.PoseBounds;

/** Reflects poses of one skeleton in its plane of symmetry. */
final class Mirror {
    /** Twins rest within this share of the skeleton's size from each other's reflection. */
    private static final float SYMMETRY = 0.03f;

    private final Skeleton skeleton;
    private final int[] twins;
    private final int[] morphTwins;
    private final Vector3fc normal;
    private final Vector3fc centre;

    /** Each joint's model rotation in a pose that is its own reflection. */
    private final Quaternionf[] reference;

    private final BitSet translated = new BitSet();
    private final Pose result;

    Mirror(Clip clip) {
        skeleton = clip.skeleton();
        result = new Pose(skeleton);
        Pose rest = new Pose(skeleton);
        Stance stance = Humanoid.find(skeleton, clip, Map.of())
                .map(body -> new Stance(body, Measures.poses(clip, 120)))
                .orElse(null);
        normal = stance == null ? new Vector3f(1, 0, 0) : stance.ground.facing.transform(new Vector3f(1, 0, 0));
        centre = stance == null ? new Vector3f() : stance.ground.origin;
        morphTwins = twinsByName(skeleton.morphNames());
        twins = twinsByName(skeleton.jointNames());
        if (stance != null) {
            Map<String, Integer> roles = stance.body.roles();
            roles.forEach((role, joint) -> twins[joint] = roles.getOrDefault(JointName.mirrored(role), joint));
        } else {
            pairByPlace(clip, rest);
        }
        reference = new Quaternionf[twins.length];
        for (int joint = 0; joint < twins.length; joint++) {
            Quaternionfc axes = stance == null ? null : stance.axes(joint);
            int parent = skeleton.parent(joint);
            reference[joint] = stance != null && axes != null
                    ? new Quaternionf(stance.ground.facing).mul(new Quaternionf(axes).conjugate())
                    : Measures.rotation(rest, joint)
                            .premul(
                                    parent < 0
                                            ? new Quaternionf()
                                            : new Quaternionf(reference[parent])
                                                    .mul(Measures.rotation(rest, parent)
                                                            .conjugate()));
        }
        for (Track track : clip.tracks()) {
            if (track.channel() == Channel.TRANSLATION && leavesRest(track)) {
                translated.set(twins[track.target()]);
            }
        }
        if (stance != null) {
            translated.set(stance.body.hips);
        }
    }

    private boolean leavesRest(Track track) {
        Vector3fc rest = skeleton.rest(track.target()).translation();
        float[] values = track.values();
        return IntStream.range(0, values.length)
                .anyMatch(i -> Math.abs(values[i] - rest.get(i % 3)) > 1e-4f * rest.length());
    }

    private static int[] twinsByName(List<String> names) {
        int[] twins = NameMatcher.match(names.stream().map(JointName::mirrored).toList(), names);
        Arrays.setAll(twins, index -> twins[index] == NameMatcher.NONE ? index : twins[index]);
        return twins;
    }

    /** A joint whose name gives no twin has the one of its depth that rests at its reflection. */
    private void pairByPlace(Clip clip, Pose rest) {
        float size = 2
                * new PoseBounds(skeleton, List.of()).addTo(new Bounds(), rest).radius();
        Set<Integer> animated = clip.tracks().stream()
                .filter(track -> track.channel() != Channel.MORPH_WEIGHT)
                .map(Track::target)
                .collect(Collectors.toSet());
        for (int joint = 0; joint < twins.length; joint++) {
            Vector3f image = reflected(Measures.position(rest, joint));
            IntPredicate fits = other -> Measures.position(rest, other).distance(image) <= SYMMETRY * size;
            int parent = skeleton.parent(joint) < 0 ? Skeleton.NO_PARENT : twins[skeleton.parent(joint)];
            int own = joint;
            twins[joint] = IntStream.concat(
                            IntStream.of(twins[joint]).filter(other -> other != own || skeleton.parent(own) == parent),
                            IntStream.range(0, twins.length).filter(other -> skeleton.parent(other) == parent))
                    .filter(fits)
                    .findFirst()
                    .orElse(animated.contains(joint) ? NameMatcher.NONE : joint);
            if (twins[joint] == NameMatcher.NONE) {
                throw new IllegalArgumentException(clip + " cannot be mirrored: no joint rests opposite \""
                        + skeleton.name(joint) + "\" across the plane X = 0");
            }
        }
    }

    private Vector3f reflected(Vector3f point) {
        return point.sub(centre).reflect(normal).add(centre);
    }

    /** Returns the reflection, in a pose that is reused. */
    Pose apply(double unusedTime, Pose pose) {
        result.reset();
        for (int joint = 0; joint < twins.length; joint++) {
            int twin = twins[joint];
            int parent = skeleton.parent(joint);
            Quaternionf turn = Measures.rotation(pose, twin).mul(new Quaternionf(reference[twin]).conjugate());
            // A reflected rotation has its axis reflected and its angle negated.
            Vector3f axis = new Vector3f(turn.x, turn.y, turn.z).reflect(normal).negate();
            turn.set(axis.x, axis.y, axis.z, turn.w).mul(reference[joint]);
            result.setRotation(
                    joint,
                    parent < 0
                            ? turn
                            : Measures.rotation(result, parent).conjugate().mul(turn));
            Vector3f scale = pose.scale(twin, new Vector3f())
                    .div(skeleton.rest(twin).scale())
                    .mul(skeleton.rest(joint).scale());
            result.setScale(joint, scale.isFinite() ? scale : pose.scale(twin, scale));
            if (translated.get(joint)) {
                Travel.move(
                        result,
                        joint,
                        reflected(Measures.position(pose, twin)).sub(Measures.position(result, joint)),
                        new Matrix4f(),
                        new Vector3f());
            }
        }
        for (int morph = 0; morph < morphTwins.length; morph++) {
            result.setMorphWeight(morph, pose.morphWeight(morphTwins[morph]));
        }
        return result;
    }
}
