package versor.jme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Quaternion;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.model.Model;
import versor.model.internal.adapter.LazyPose;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.skeleton.Pose;

/**
 * Updates an {@link Animator} every frame, and shows its pose. A clone gets an animator of its own, at rest and with no root
 * motion or editor; so does a control that is read from a j3o file, which holds its model and clips.
 */
public final class AnimatorControl extends PoseControl {
    private enum Skipping {
        UNLESS_ATTACHED,
        ALWAYS,
        NEVER
    }

    private StoredModel stored;
    private LazyPose playback;
    private ViewCulling culling;
    private Skipping skipping = Skipping.UNLESS_ATTACHED;
    private @Nullable RootMotion motion;

    // Working space, which a clone replaces.
    private Vector3f step = new Vector3f();
    private com.jme3.math.Vector3f move = new com.jme3.math.Vector3f();
    private Quaternion turn = new Quaternion();

    public AnimatorControl(Model model) {
        this(new StoredModel(model), new LazyPose(model.skeleton()));
    }

    /** For reading a j3o file. */
    AnimatorControl() {
        this(new StoredModel().model);
    }

    private AnimatorControl(StoredModel stored, LazyPose playback) {
        super(playback.pose);
        this.stored = stored;
        this.playback = playback;
        culling = new ViewCulling(stored.model, playback.animator);
    }

    /** Returns the model whose clips the animator can play. */
    public Model model() {
        return stored.model;
    }

    public Animator animator() {
        return playback.animator;
    }

    /** Returns the pose of the last update, with its edits. If that was skipped, it is made now, and the attachments are moved. */
    @Override
    public Pose pose() {
        showIfSkipped();
        return pose;
    }

    /**
     * Returns the spatial's model-to-world matrix in {@code dest}, as steering, foot placement and warping take it.
     *
     * @throws IllegalStateException if the control is on no spatial
     */
    public Matrix4f toWorld(Matrix4f dest) {
        if (spatial == null) {
            throw new IllegalStateException("The control has not been added to a spatial");
        }
        var t = spatial.getWorldTranslation();
        var q = spatial.getWorldRotation();
        var s = spatial.getWorldScale();
        return dest.translationRotateScale(t.x, t.y, t.z, q.getX(), q.getY(), q.getZ(), q.getW(), s.x, s.y, s.z);
    }

    /** Makes the clips move and turn the spatial itself; see {@link Animator#extractRootMotion(String)}. */
    public AnimatorControl moveByRootMotion(String joint) {
        return moveByRootMotion(animator().extractRootMotion(joint));
    }

    /** As with a joint, for root motion that the game has taken from {@link #animator} itself, to choose its axes or to warp it. */
    public AnimatorControl moveByRootMotion(RootMotion rootMotion) {
        motion = rootMotion;
        return this;
    }

    /** Sets what changes each pose before it is shown, such as IK or springs. It is given {@code animator().pose()}, after the move. */
    public AnimatorControl editPose(@Nullable Consumer<Pose> editor) {
        playback.editor = editor;
        return this;
    }

    /**
     * Sets whether the pose is skipped while no camera sees the character or its shadow. Time, events and root motion go on. By
     * default it is skipped unless the game has asked for an attachments node, whose place it might read. It never is once the game
     * has asked the armature for a joint. Pass false if an editor can take the body far from the spatial, as a ragdoll does.
     */
    public AnimatorControl skipPoseOutOfView(boolean skip) {
        skipping = skip ? Skipping.ALWAYS : Skipping.NEVER;
        return this;
    }

    @Override
    protected void controlUpdate(float seconds) {
        Binder binder = binder();
        playback.advance(seconds);
        // A listener may have removed or disabled this control. The update's travel has happened all the same.
        if (spatial != null && motion != null) {
            move(spatial, motion, binder.puppetry.unit());
        }
        if (spatial != null && enabled && !(direct && maySkip(binder) && culling.skip(spatial, binder))) {
            makeAndShow();
        }
    }

    private void move(Spatial target, RootMotion by, float unit) {
        by.translation(step).mul(unit);
        target.move(target.getLocalRotation()
                .multLocal(move.set(step.x, step.y, step.z).multLocal(target.getLocalScale())));
        // Rounding would otherwise build up, and the engine scales by a rotation that is not of unit length.
        target.setLocalRotation(target.getLocalRotation()
                .multLocal(turn.fromAngleNormalAxis(by.yaw(), com.jme3.math.Vector3f.UNIT_Y))
                .normalizeLocal());
    }

    private boolean maySkip(Binder binder) {
        boolean may = skipping != Skipping.NEVER;
        for (PosedSkinning skinning : binder.posed) {
            // A later control may show a pose of its own, which this one must not overwrite when it is found again.
            may &= skinning.binder == binder && (skipping == Skipping.ALWAYS || !skinning.hasGameAttachments);
        }
        return may;
    }

    private void makeAndShow() {
        culling.stopSkipping(binder());
        playback.make();
        show();
    }

    @Override
    void showIfSkipped() {
        if (playback.isDue() && culling.isSkipping()) {
            culling.noteFound();
            makeAndShow();
            refreshScene();
        }
    }

    @Override
    void noteDrawn() {
        culling.noteDrawn();
        showIfSkipped();
    }

    private void restart() {
        playback = new LazyPose(model().skeleton());
        pose = playback.pose;
        culling = new ViewCulling(model(), playback.animator);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        // The clone is drawn in this pose until its first update.
        Pose shown = pose;
        restart();
        pose.set(shown);
        motion = null;
        step = new Vector3f();
        move = new com.jme3.math.Vector3f();
        turn = new Quaternion();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(stored, "model", null);
        capsule.write(skipping, "skipping", Skipping.UNLESS_ATTACHED);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        // The engine logs why it could not read an object, and goes on with null.
        if (!(capsule.readSavable("model", null) instanceof StoredModel found)) {
            throw new IOException("The AnimatorControl's model could not be read");
        }
        stored = found;
        skipping = capsule.readEnum("skipping", Skipping.class, Skipping.UNLESS_ATTACHED);
        restart();
    }
}
