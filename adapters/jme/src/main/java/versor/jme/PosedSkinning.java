package versor.jme;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import versor.skeleton.Pose;

/**
 * A skinning control that takes its matrices straight from a pose where it can, and keeps its parts' bounds and places up to date
 * either way. Its name is stored in j3o files.
 */
final class PosedSkinning extends SkinningControl {
    /** With more, {@code SkinningControl} skins on the processor. */
    static final int MOST_GPU_JOINTS = 255;

    /** The last to have shown a pose; null while no control of Versor's drives it. */
    @Nullable
    Binder binder;

    /** Whether the game has asked for an attachments node, and so may read where that is at any time. */
    boolean hasGameAttachments;

    private @Nullable SkinnedParts parts;
    private @Nullable DirectBones direct;
    private boolean planned;
    private boolean wantsAllMatrices;

    /** Whether the engine has been through a rendering with these parts, and so holds this armature's matrices. */
    private boolean rendered;

    private boolean preparedForShadow;

    /** For reading a j3o file. */
    PosedSkinning() {}

    PosedSkinning(PosedArmature armature) {
        super(armature);
    }

    /** Returns the control that skins or places a spatial. */
    static @Nullable PosedSkinning above(@Nullable Spatial spatial) {
        for (Spatial owner = spatial; owner != null; owner = owner.getParent()) {
            SkinningControl skinning = owner.getControl(SkinningControl.class);
            if (skinning != null) {
                return skinning instanceof PosedSkinning posed ? posed : null;
            }
        }
        return null;
    }

    PosedArmature armature() {
        return (PosedArmature) getArmature();
    }

    SkinnedParts parts() {
        if (parts == null || parts.isOutdated()) {
            forgetParts();
            parts = new SkinnedParts(this);
            armature().skinning = this;
        }
        return parts;
    }

    void forgetParts() {
        parts = null;
        planned = false;
        rendered = false;
    }

    /** Writes the matrices of a pose, and returns whether it could. If not, the joints must be set. */
    boolean show(Pose pose, Binder from) {
        if (spatial == null) {
            return false;
        }
        SkinnedParts found = parts();
        if (binder != from) {
            planned &= binder != null && binder.puppetry.skeleton().matches(from.puppetry.skeleton());
            binder = from;
        }
        if (!planned) {
            direct = DirectBones.of(this, found, from, wantsAllMatrices);
            planned = true;
        }
        PosedArmature armature = armature();
        armature.direct = direct != null && !armature.exposed && enabled;
        if (direct != null && armature.direct) {
            direct.apply(pose);
            found.follow(armature.matrices());
        }
        return armature.direct;
    }

    /** Composes the joints, as any skinning control does in its update. */
    void followJoints() {
        SkinnedParts found = parts();
        armature().update();
        found.follow(ownMatrices());
    }

    private Matrix4f[] ownMatrices() {
        armature().ownCall = true;
        try {
            return armature().computeSkinningMatrices();
        } finally {
            armature().ownCall = false;
        }
    }

    void showIfSkipped() {
        if (binder != null) {
            binder.control.showIfSkipped();
        }
    }

    void showAgain() {
        if (binder != null && armature().direct) {
            binder.control.showAgain();
        }
    }

    /** Until the game asks for the matrices, only those that some vertex uses are made. */
    void provideAllMatrices() {
        if (wantsAllMatrices) {
            showIfSkipped();
        } else {
            wantsAllMatrices = true;
            planned = false;
            showAgain();
        }
    }

    /** Is called as a part is drawn. For a shadow, the engine does that without having rendered any control. */
    void beforeDrawing() {
        if (binder != null) {
            binder.control.noteDrawn();
        }
        if (!rendered
                && !preparedForShadow
                && isHardwareSkinningPreferred()
                && armature().getJointCount() <= MOST_GPU_JOINTS) {
            preparedForShadow = true;
            parts().prepareForShader();
            pointShaderAtMatrices();
        }
    }

    private void pointShaderAtMatrices() {
        // The engine rounds the count up in this way, so that models share shaders.
        setOverrides((armature().getJointCount() / 10 + 1) * 10, armature().matrices());
    }

    private void setOverrides(@Nullable Integer count, Matrix4f @Nullable [] matrices) {
        for (MatParamOverride override : spatial.getLocalMatParamOverrides().getArray()) {
            if (override.getName().equals("NumberOfBones")) {
                override.setValue(count);
            } else if (override.getName().equals("BoneMatrices")) {
                override.setValue(matrices);
            }
        }
    }

    @Override
    protected void controlUpdate(float seconds) {
        super.controlUpdate(seconds);
        if (!armature().direct) {
            parts().follow(ownMatrices());
        }
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        boolean inShader = isHardwareSkinningUsed() && isHardwareSkinningPreferred();
        if (rendered && inShader && armature().direct) {
            // The shader already reads the array that the pose was written to.
            return;
        }
        if (preparedForShadow && !isHardwareSkinningUsed()) {
            setOverrides(null, null);
        }
        preparedForShadow = false;
        if (!rendered && inShader) {
            parts().prepareForShader();
        }
        armature().ownCall = true;
        try {
            super.controlRender(renderManager, viewPort);
        } finally {
            armature().ownCall = false;
        }
        if (!rendered && isHardwareSkinningUsed()) {
            // The engine does nothing if the original of this clone had been rendered since its update.
            pointShaderAtMatrices();
        }
        rendered = true;
    }

    @Override
    public Node getAttachmentsNode(String jointName) {
        hasGameAttachments = true;
        Node node = attachmentsNode(jointName);
        if (direct == null || !direct.places(node)) {
            planned = false;
            showAgain();
        } else {
            showIfSkipped();
        }
        return node;
    }

    private Node attachmentsNode(String jointName) {
        armature().ownCall = true;
        try {
            return super.getAttachmentsNode(jointName);
        } finally {
            armature().ownCall = false;
        }
    }

    /** A joint remembers a geometry by which to place its attachments node, so this makes it look for one again. */
    void refreshAttachments() {
        for (Node node : parts().attachments) {
            Joint joint = SceneRig.attachedJoint(node);
            if (joint != null && armature().getJointIndex(joint.getName()) == joint.getId()) {
                attachmentsNode(joint.getName());
            }
        }
    }

    @Override
    public void setSpatial(@Nullable Spatial target) {
        if (target == null && spatial != null) {
            showIfSkipped();
            for (PosedGeometry part : parts().posed) {
                part.leaveControl();
            }
            armature().direct = false;
        }
        super.setSpatial(target);
        forgetParts();
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        binder = null;
        direct = null;
        preparedForShadow = false;
        forgetParts();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(hasGameAttachments, "hasGameAttachments", false);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        hasGameAttachments = importer.getCapsule(this).readBoolean("hasGameAttachments", false);
    }
}
