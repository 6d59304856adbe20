package versor.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.internal.Names;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.Part;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.NameMatcher;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;
import versor.skin.PoseBounds;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/** Binds another file's meshes to a model's skeleton, by the names of their joints. */
public final class Wardrobe {
    /** Joints rest at one place if they are within this share of the skeleton's size. */
    private static final float SAME_PLACE = 0.02f;

    private final Skeleton worn;
    private final Skeleton own;
    private final Pose wornRest;
    private final Pose ownRest;

    /** For each of the garment's joints, the model's; or none. */
    private final int[] joints;

    private final List<Integer> matched;
    private final List<String> warnings;

    /** Takes the garment's model space to the model's, in units. */
    private final float scale;

    private final boolean sameRest;

    private Wardrobe(Model model, Model garment) {
        worn = garment.skeleton();
        own = model.skeleton();
        wornRest = new Pose(worn);
        ownRest = new Pose(own);
        warnings = new ArrayList<>(garment.warnings());
        joints = NameMatcher.match(worn.jointNames(), own.jointNames());
        matched = garment.skins().stream()
                .flatMap(skin -> IntStream.range(0, skin.size()).mapToObj(skin::joint))
                .filter(joint -> joints[joint] >= 0)
                .distinct()
                .toList();
        double given = boneLengths(wornRest, joint -> joint);
        float ratio = (float) (boneLengths(ownRest, joint -> joints[joint]) / given);
        scale = ratio > 0 && Float.isFinite(ratio) && Math.abs(ratio - 1) > SAME_PLACE ? ratio : 1;
        float size =
                2 * new PoseBounds(own, List.of()).addTo(new Bounds(), ownRest).radius();
        sameRest = matched.stream()
                .allMatch(joint -> Measures.position(wornRest, joint)
                                .mul(scale)
                                .distance(Measures.position(ownRest, joints[joint]))
                        <= SAME_PLACE * size);
    }

    private IntStream bones() {
        return IntStream.range(0, joints.length)
                .filter(joint -> joints[joint] >= 0 && worn.parent(joint) >= 0 && matched.contains(worn.parent(joint)));
    }

    private double boneLengths(Pose pose, IntUnaryOperator index) {
        return bones().mapToDouble(joint -> Measures.position(pose, index.applyAsInt(joint))
                        .distance(Measures.position(pose, index.applyAsInt(worn.parent(joint)))))
                .sum();
    }

    public static Model add(Model model, Model garment, Path file) {
        Wardrobe wardrobe = new Wardrobe(model, garment);
        List<String> bones = garment.skins().stream()
                .flatMap(skin -> IntStream.range(0, skin.size()).mapToObj(skin::joint))
                .distinct()
                .map(garment.skeleton()::name)
                .toList();
        if (garment.parts().isEmpty() || garment.parts().stream().noneMatch(wardrobe::fits)) {
            String reason = garment.parts().isEmpty()
                    ? "it has no meshes"
                    : "none of the joints that its meshes follow (" + Names.listed(bones) + ") is in the model";
            throw new ModelException(file, ModelException.Kind.UNSUPPORTED, reason, null);
        }
        return wardrobe.dress(model, garment, file);
    }

    /** Returns the garment's joint that has a match and carries this one, or none. */
    private int carrier(int joint) {
        int at = joint;
        while (at >= 0 && joints[at] < 0) {
            at = worn.parent(at);
        }
        return at;
    }

    private boolean fits(Part part) {
        Skin skin = part.geometry().skin();
        return IntStream.range(0, skin.size())
                .anyMatch(entry -> skin.size() == 1 ? carrier(skin.joint(entry)) >= 0 : joints[skin.joint(entry)] >= 0);
    }

    private Model dress(Model model, Model garment, Path file) {
        List<Part> fitting = garment.parts().stream().filter(this::fits).toList();
        List<String> others = garment.parts().stream()
                .filter(part -> !fits(part))
                .map(Part::name)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            warnings.add("meshes that follow none of the model's joints were left out: " + Names.listed(others));
        }
        if (!sameRest
                && bones().anyMatch(joint -> worn.rest(joint)
                                .translation()
                                .angle(own.rest(joints[joint]).translation())
                        > 0.2f)) {
            warnings.add(
                    "its skeleton differs from the model's in both its rest pose and its axes, so it may sit wrong");
        }
        Skeleton skeleton = worn.morphCount() == 0 ? own : withMorphs();
        Map<Skin, Skin> skins = new HashMap<>();
        List<Part> parts = new ArrayList<>();
        for (Part part : model.parts()) {
            parts.add(rebound(
                    part,
                    part.joint(),
                    0,
                    skins.computeIfAbsent(
                            part.geometry().skin(),
                            skin -> rebind(skin, skeleton, joint -> joint, joint -> new Matrix4f()))));
        }
        for (Part part : fitting) {
            parts.add(rebound(
                    part,
                    owner(part.joint()),
                    own.morphCount(),
                    skins.computeIfAbsent(
                            part.geometry().skin(), skin -> rebind(skin, skeleton, this::owner, this::toOwner))));
        }
        List<String> loose = fitting.stream()
                .map(part -> part.geometry().skin())
                .filter(skin -> skin.size() > 1)
                .flatMap(skin -> IntStream.range(0, skin.size()).mapToObj(skin::joint))
                .filter(joint -> joints[joint] < 0)
                .distinct()
                .map(worn::name)
                .toList();
        if (!loose.isEmpty()) {
            warnings.add("the model has no match for " + Names.listed(loose) + ", which follow the joints above them");
        }
        List<Clip> clips = model.clips().stream()
                .map(clip -> skeleton == own
                        ? clip
                        : new Clip(clip.name(), skeleton, clip.tracks(), clip.duration())
                                .withAnnotationsOf(clip)
                                .withMethod(clip.method()))
                .toList();
        return Inside.get()
                .derived(
                        model,
                        new Model(skeleton, parts, clips, ClipLibrary.joined(model.warnings(), file, warnings)),
                        ClipLibrary.joined(
                                model.notes(),
                                file,
                                List.of(fitting.size() + (fitting.size() == 1 ? " mesh" : " meshes")
                                        + " bound by name")));
    }

    private int owner(int joint) {
        return carrier(joint) < 0 ? 0 : joints[carrier(joint)];
    }

    /** From a garment joint's space to its owner's. Where the rest poses differ, the two are taken to share their axes. */
    private Matrix4f toOwner(int joint) {
        int carrier = carrier(joint);
        Matrix4f ownFrame = ownRest.modelMatrix(owner(joint), new Matrix4f());
        Matrix4f wornFrame = wornRest.modelMatrix(joint, new Matrix4f());
        if (sameRest || carrier < 0) {
            return ownFrame.invertAffine().scale(scale).mul(wornFrame);
        }
        Matrix4f carrierFrame = wornRest.modelMatrix(carrier, new Matrix4f());
        float local = scale * carrierFrame.getScale(new Vector3f()).x / ownFrame.getScale(new Vector3f()).x;
        return new Matrix4f().scaling(local).mul(carrierFrame.invertAffine()).mul(wornFrame);
    }

    private static Skin rebind(Skin skin, Skeleton skeleton, IntUnaryOperator joint, IntFunction<Matrix4f> change) {
        return skin.skeleton() == skeleton
                ? skin
                : new Skin(
                        skeleton,
                        IntStream.range(0, skin.size())
                                .map(skin::joint)
                                .map(joint)
                                .toArray(),
                        IntStream.range(0, skin.size())
                                .mapToObj(entry ->
                                        change.apply(skin.joint(entry)).mul(skin.inverseBind(entry, new Matrix4f())))
                                .toList());
    }

    private static Part rebound(Part part, int joint, int morphsBefore, Skin skin) {
        return new Part(
                part.name(),
                joint,
                new SkinnedMesh(
                        part.geometry().mesh(),
                        skin,
                        morphsBefore + part.geometry().firstMorph()),
                part.material());
    }

    /** Morph weights belong to the skeleton, so a garment that has some needs a new one, with the same joints. */
    private Skeleton withMorphs() {
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < own.jointCount(); joint++) {
            builder.addJoint(own.name(joint), own.parent(joint), own.rest(joint), own.scaleInheritance(joint));
        }
        own.roles().forEach(builder::setRole);
        for (Skeleton from : List.of(own, worn)) {
            for (int morph = 0; morph < from.morphCount(); morph++) {
                builder.addMorph(
                        from.morphNames().get(morph),
                        from == own ? own.morphJoint(morph) : owner(worn.morphJoint(morph)),
                        from.restMorphWeight(morph));
            }
        }
        return builder.build();
    }
}
