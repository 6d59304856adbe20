package versor.jme;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.MatrixJointModelTransform;
import com.jme3.anim.MorphControl;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.util.AnimMigrationUtils;
import com.jme3.material.MatParamOverride;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Readies a model that jMonkeyEngine loaded for Versor to read or to drive. */
final class EngineModels {
    private EngineModels() {}

    /** Brings the controls of jMonkeyEngine 3.2, which many j3o files hold, up to date. It also saves a rest pose that is missing. */
    @SuppressWarnings("deprecation") // Those controls are deprecated.
    static Spatial migrate(Spatial model) {
        if (everyControl(model, com.jme3.animation.SkeletonControl.class)
                .findAny()
                .isPresent()) {
            everyControl(model, com.jme3.animation.SkeletonControl.class)
                    .filter(control -> everyControl(model, com.jme3.animation.AnimControl.class)
                            .noneMatch(clips -> clips.getSkeleton() == control.getSkeleton()))
                    .toList()
                    // The migration finds a skeleton only through the control that plays it.
                    .forEach(control ->
                            control.getSpatial().addControl(new com.jme3.animation.AnimControl(control.getSkeleton())));
            AnimMigrationUtils.migrate(model);
        }
        for (SkinningControl skinning : new SceneRig(model).skinnings) {
            if (!(skinning instanceof PosedSkinning)
                    && SceneRig.jointsOf(skinning).stream()
                            .allMatch(joint -> joint.getInitialTransform().isIdentity())) {
                skinning.getArmature().saveInitialPose();
            }
        }
        return model;
    }

    /** Returns the controls of a kind on a model, but not on another character that is attached to it. */
    static <T> Stream<T> everyControl(Spatial model, Class<T> kind) {
        return Stream.concat(Stream.of(model), new SceneRig(model).spatials.stream())
                .flatMap(spatial -> controlsOf(spatial).stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static List<Control> controlsOf(Spatial spatial) {
        return IntStream.range(0, spatial.getNumControls())
                .<Control>mapToObj(spatial::getControl)
                .toList();
    }

    /** Removes what animates the model, and gives it Versor's skinning controls and geometries. */
    static void replaceAnimation(Spatial model) {
        Stream.concat(everyControl(model, AnimComposer.class), everyControl(model, PoseControl.class))
                .toList()
                .forEach(control -> control.getSpatial().removeControl(control));
        List<MorphControl> morphing = everyControl(model, MorphControl.class).toList();
        for (SkinningControl skinning : new SceneRig(model).skinnings) {
            Spatial owner = skinning.getSpatial();
            boolean alone = controlsOf(owner).stream()
                            .filter(SkinningControl.class::isInstance)
                            .count()
                    == 1;
            if (!(skinning instanceof PosedSkinning) && owner instanceof Node node && alone) {
                replace(skinning, node);
            }
        }
        List<Geometry> morphed = new SceneRig(model)
                .spatials.stream()
                        .filter(Geometry.class::isInstance)
                        .map(Geometry.class::cast)
                        .filter(geometry -> geometry.getMesh().hasMorphTargets())
                        .toList();
        morphed.forEach(EngineModels::replace);
        // A morph control lists its geometries when it is given a spatial.
        morphing.forEach(control -> control.setSpatial(control.getSpatial()));
        // The engine's loader adds one only for clips that morph.
        if (morphing.isEmpty() && !morphed.isEmpty()) {
            model.addControl(new MorphControl());
        }
    }

    private static void replace(SkinningControl old, Node owner) {
        boolean shears = shears(old.getArmature());
        PosedArmature armature = new PosedArmature(SceneRig.jointsOf(old).toArray(new Joint[0]));
        if (shears) {
            armature.setModelTransformClass(MatrixJointModelTransform.class);
        }
        PosedSkinning skinning = new PosedSkinning(armature);
        skinning.setHardwareSkinningPreferred(old.isHardwareSkinningPreferred());
        skinning.setEnabled(old.isEnabled());
        int index = controlsOf(owner).indexOf(old);
        owner.removeControl(old);
        // A control from an old file does not take these with it.
        for (MatParamOverride override : owner.getLocalMatParamOverrides().getArray()) {
            if (override.getName().equals("NumberOfBones") || override.getName().equals("BoneMatrices")) {
                owner.removeMatParamOverride(override);
            }
        }
        owner.addControlAt(index, skinning);
        for (Geometry geometry : skinning.parts().skinned) {
            if (SkinnedVertices.isSkinned(geometry.getMesh())) {
                replace(geometry);
            }
        }
        skinning.refreshAttachments();
        skinning.followJoints();
    }

    /** A geometry of a class of the game's own is left as it is. */
    private static void replace(Geometry old) {
        if (old.getClass() != Geometry.class) {
            return;
        }
        PosedGeometry part = new PosedGeometry(old.getName(), old.getMesh().clone());
        part.setMaterial(old.getMaterial());
        part.setLocalTransform(old.getLocalTransform());
        part.setCullHint(old.getLocalCullHint());
        part.setBatchHint(old.getLocalBatchHint());
        part.setShadowMode(old.getLocalShadowMode());
        part.setQueueBucket(old.getLocalQueueBucket());
        part.setIgnoreTransform(old.isIgnoreTransform());
        if (old.getLodLevel() > 0) {
            part.setLodLevel(old.getLodLevel());
        }
        part.setMorphState(old.getMorphState());
        part.resetMorphing();
        old.getLocalLightList().forEach(part::addLight);
        old.getLocalMatParamOverrides().forEach(part::addMatParamOverride);
        new ArrayList<>(old.getUserDataKeys()).forEach(key -> part.setUserData(key, old.getUserData(key)));
        Node parent = old.getParent();
        parent.attachChildAt(part, parent.detachChild(old));
        for (Control control : controlsOf(old)) {
            old.removeControl(control);
            part.addControl(control);
        }
    }

    /**
     * Returns whether an armature composes matrices, so that an uneven scale shears a child. By default it scales the child along
     * its own axes instead. It does not say which, so this tries it.
     */
    static boolean shears(Armature armature) {
        if (armature instanceof PosedArmature) {
            return true;
        }
        Joint child = armature.getJointList().stream()
                .filter(joint -> joint.getParent() != null && joint.getParent().getParent() == null)
                .findFirst()
                .orElse(null);
        if (child == null) {
            return false;
        }
        Transform ofChild = child.getLocalTransform().clone();
        Transform ofParent = child.getParent().getLocalTransform().clone();
        child.getParent().setLocalTransform(new Transform(Vector3f.ZERO, Quaternion.IDENTITY, new Vector3f(2, 1, 1)));
        child.setLocalTransform(new Transform(new Quaternion().fromAngles(0, 0, FastMath.HALF_PI)));
        armature.update();
        Vector3f scale = child.getModelTransform().getScale();
        boolean shears = scale.y > scale.x;
        child.setLocalTransform(ofChild);
        child.getParent().setLocalTransform(ofParent);
        armature.update();
        return shears;
    }
}
