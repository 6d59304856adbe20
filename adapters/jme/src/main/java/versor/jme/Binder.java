package versor.jme;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import versor.model.internal.adapter.DirectRig;
import versor.model.internal.adapter.PoseValues;
import versor.model.internal.adapter.Puppetry;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Finds the joints, nodes and morphs below a spatial that a skeleton's names stand for, and sets them from a pose. */
final class Binder implements Puppetry.Receiver {
    /** A geometry, and the skeleton's morph for each of its targets, or −1. */
    private static final class Morphed {
        final Geometry geometry;
        final int[] morphs;
        final float[] weights;

        Morphed(Geometry geometry, int[] morphs) {
            this.geometry = geometry;
            this.morphs = morphs;
            weights = new float[morphs.length];
        }
    }

    final PoseControl control;
    final SceneRig scene;
    final Puppetry puppetry;
    final DirectRig rig;
    final List<String> warnings = new ArrayList<>();

    /** The controls that can take their matrices straight from the pose. */
    final PosedSkinning[] posed;

    /** Whether some armature is the engine's own, so that its joints must always be set. */
    private final boolean hasPlainArmature;

    /** The skeleton's joints that set spatials. */
    private final int[] spatialJoints;

    private final PoseValues spatialValues;
    private final PoseValues morphWeights;
    private final Morphed[] morphed;
    private final Transform transform = new Transform();

    Binder(PoseControl control, Spatial root, Skeleton skeleton) {
        this.control = control;
        scene = new SceneRig(root);
        puppetry = new Puppetry(skeleton, scene.targets);
        rig = new DirectRig(puppetry);
        List<SkinningControl> driven = scene.skinnings.stream()
                .filter(skinning ->
                        SceneRig.jointsOf(skinning).stream().anyMatch(joint -> rig.isDriven(scene.target(joint))))
                .toList();
        posed = driven.stream()
                .filter(PosedSkinning.class::isInstance)
                .map(PosedSkinning.class::cast)
                .toArray(PosedSkinning[]::new);
        hasPlainArmature = posed.length < driven.size();
        spatialJoints = puppetry.jointsFor(target -> target >= scene.joints.size());
        spatialValues = PoseValues.ofJoints(skeleton, spatialJoints);
        morphWeights = PoseValues.ofMorphs(skeleton);
        List<String> names = Puppetry.uniqueNames(skeleton);
        morphed = Stream.concat(Stream.of(root), scene.spatials.stream())
                .filter(Geometry.class::isInstance)
                .map(Geometry.class::cast)
                .filter(geometry -> geometry.getMesh().hasMorphTargets())
                .map(geometry -> new Morphed(geometry, morphsOf(geometry, skeleton, names)))
                .toArray(Morphed[]::new);
        scene.skinnings.stream()
                .map(SkinningControl::getSpatial)
                .distinct()
                .filter(owner -> scene.skinnings.stream()
                                .filter(skinning -> skinning.getSpatial() == owner)
                                .count()
                        > 1)
                .forEach(
                        owner -> warnings.add(
                                "\"" + owner.getName()
                                        + "\" has several SkinningControls, and jMonkeyEngine skins all its meshes by one of them; load the model with VersorLoader instead"));
        warnings.addAll(puppetry.warnings());
        drivenSpatials()
                .filter(spatial -> spatial.getUserData(SceneRig.REST) == null)
                .forEach(spatial -> spatial.setUserData(
                        SceneRig.REST, spatial.getLocalTransform().clone()));
    }

    private Stream<Spatial> drivenSpatials() {
        return IntStream.range(scene.joints.size(), scene.targets.size())
                .filter(rig::isDriven)
                .mapToObj(scene::spatial);
    }

    /** By the name of the geometry or of a node above it, and else by each target's own. */
    private int[] morphsOf(Geometry geometry, Skeleton skeleton, List<String> names) {
        var targets = geometry.getMesh().getMorphTargets();
        for (Spatial owner = geometry; owner != null; owner = owner.getParent()) {
            int target = scene.target(owner);
            int joint = names.indexOf(
                    target >= 0 && rig.isDriven(target)
                            ? scene.targets.get(target).name()
                            : owner.getName());
            int[] own = IntStream.range(0, skeleton.morphCount())
                    .filter(morph -> skeleton.morphJoint(morph) == joint)
                    .toArray();
            if (own.length == targets.length) {
                return own;
            }
        }
        return Stream.of(targets)
                .mapToInt(target -> target.getName() == null || target.getName().isEmpty()
                        ? -1
                        : skeleton.morphNames().indexOf(target.getName()))
                .toArray();
    }

    /** Shows a pose, and returns whether it did so without setting any joint. */
    boolean apply(Pose pose) {
        // The morphs and spatials come first, since the bounds and the attachments depend on them.
        if (morphWeights.read(pose) || hasPlainArmature) {
            setMorphs();
        }
        if (spatialValues.read(pose)) {
            puppetry.apply(pose, spatialJoints, this);
        }
        boolean direct = !hasPlainArmature;
        for (PosedSkinning skinning : posed) {
            direct &= skinning.show(pose, this);
        }
        if (!direct) {
            puppetry.apply(pose, this);
        }
        return direct;
    }

    private void setMorphs() {
        for (Morphed each : morphed) {
            for (int target = 0; target < each.morphs.length; target++) {
                each.weights[target] = each.morphs[target] < 0 ? 0 : morphWeights.values[each.morphs[target]];
            }
            each.geometry.setMorphState(each.weights);
        }
    }

    /** Leaves the joints in a pose, for the engine or another control to go on from. */
    void handBack(Pose pose) {
        morphWeights.forget();
        spatialValues.forget();
        for (PosedSkinning skinning : posed) {
            if (skinning.armature().direct) {
                puppetry.apply(pose, this);
                skinning.armature().direct = false;
                skinning.followJoints();
            }
        }
    }

    /** Takes its traces off the model. */
    void unbind() {
        for (PosedSkinning skinning : posed) {
            skinning.binder = skinning.binder == this ? null : skinning.binder;
        }
        drivenSpatials().forEach(spatial -> spatial.setUserData(SceneRig.REST, null));
    }

    @Override
    public void set(int target, Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
        JmeMath.set(transform, translation, rotation, scale);
        if (target < scene.joints.size()) {
            List<Joint> namesakes = scene.joints.get(target);
            for (int i = 0; i < namesakes.size(); i++) {
                namesakes.get(i).setLocalTransform(transform);
            }
        } else if (!scene.spatial(target).getLocalTransform().equals(transform)) {
            scene.spatial(target).setLocalTransform(transform);
        }
    }
}
