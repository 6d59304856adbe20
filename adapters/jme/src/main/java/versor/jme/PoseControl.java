package versor.jme;

import com.jme3.anim.SkinningControl;
import com.jme3.export.JmeExporter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import versor.skeleton.Pose;

/**
 * Shows a pose on a spatial every frame, whoever loaded it, by matching the names of its joints and nodes. Morph weights go
 * across too. It allocates nothing per frame. The pose is the game's, so this control cannot be saved in a j3o file.
 */
public sealed class PoseControl extends AbstractControl permits AnimatorControl {
    Pose pose;

    /** Whether the last pose went straight to the bone matrices. */
    boolean direct;

    private @Nullable Binder binder;

    public PoseControl(Pose pose) {
        this.pose = pose;
    }

    /** Returns the pose that is shown; a clone has one of its own. */
    public Pose pose() {
        return pose;
    }

    /**
     * Adds this control ahead of the spatial's {@code SkinningControl}, and matches the names. It changes nothing else, so a model
     * that the engine loaded keeps the engine's speed and its fixed bounds; {@link #takeOver} improves on both.
     *
     * @return the joints that have no match or differ from it, one sentence each; they are logged too
     * @throws IllegalArgumentException listing the names of both, if none matches
     */
    public List<String> attachTo(Spatial target) {
        Binder made = bind(target);
        target.addControlAt(0, this);
        binder = made;
        return List.copyOf(made.warnings);
    }

    /**
     * As {@link #attachTo}, and makes a model that the engine loaded behave as one from {@link VersorLoader}. Its
     * {@code AnimComposer}s are removed, and its {@code SkinningControl}s and skinned or morphed geometries are replaced, so get those afterwards.
     */
    public List<String> takeOver(Spatial target) {
        EngineModels.migrate(target);
        // This throws before anything is removed, if no name matches.
        new Binder(this, target, pose.skeleton()).unbind();
        EngineModels.replaceAnimation(target);
        return attachTo(target);
    }

    Binder binder() {
        binder = binder == null ? bind(spatial) : binder;
        return binder;
    }

    private Binder bind(Spatial target) {
        Binder made = new Binder(this, target, pose.skeleton());
        made.warnings.forEach(Logger.getLogger(PoseControl.class.getName())::warning);
        return made;
    }

    @Override
    public void setSpatial(@Nullable Spatial target) {
        if (binder != null && target != spatial) {
            binder.handBack(pose());
            binder.unbind();
            binder = null;
        }
        super.setSpatial(target);
    }

    @Override
    public void setEnabled(boolean enabled) {
        if (!enabled && binder != null) {
            binder.handBack(pose());
            direct = false;
        }
        super.setEnabled(enabled);
    }

    @Override
    protected void controlUpdate(float seconds) {
        show();
    }

    void show() {
        direct = binder().apply(pose);
        // A control that was simply added runs after the skinning, and would be shown a frame late.
        for (int i = 0; !direct && i < spatial.getNumControls() && spatial.getControl(i) != this; i++) {
            if (spatial.getControl(i) instanceof SkinningControl skinning) {
                skinning.update(0);
            }
        }
    }

    /** Shows the pose outside the update, to a game that has asked the armature for more than it had. */
    void showAgain() {
        showIfSkipped();
        show();
        for (PosedSkinning skinning : binder().posed) {
            if (!skinning.armature().direct) {
                skinning.followJoints();
            }
        }
        refreshScene();
    }

    /** The engine refuses to render a scene that has changed since it was brought up to date. */
    void refreshScene() {
        Spatial root = spatial;
        while (root.getParent() != null) {
            root = root.getParent();
        }
        root.updateGeometricState();
    }

    void showIfSkipped() {}

    void noteDrawn() {}

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        noteDrawn();
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        pose = new Pose(pose.skeleton()).set(pose);
        binder = null;
        direct = false;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        if (!(this instanceof AnimatorControl)) {
            throw new IOException("A PoseControl cannot be saved; remove it first, and add it again after loading");
        }
        super.write(exporter);
    }
}
