package versor.jme;

import com.jme3.math.Quaternion;
import com.jme3.util.clone.Cloner;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.model.Model;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.skeleton.Pose;

/** Updates an {@link Animator} every frame, and shows its pose. A clone gets an animator of its own, at rest. */
public final class AnimatorControl extends PoseControl {
    private final Model model;
    private Animator animator;
    private @Nullable RootMotion motion;
    private @Nullable Consumer<Pose> editor;

    // Working space, which a clone replaces.
    private Vector3f step = new Vector3f();
    private com.jme3.math.Vector3f move = new com.jme3.math.Vector3f();
    private Quaternion turn = new Quaternion();

    public AnimatorControl(Model model) {
        super(new Pose(model.skeleton()));
        this.model = model;
        animator = new Animator(model.skeleton());
    }

    /** Returns the model whose clips the animator can play. */
    public Model model() {
        return model;
    }

    public Animator animator() {
        return animator;
    }

    /** Makes the clips move and turn the spatial itself; see {@link Animator#extractRootMotion(String)}. */
    public AnimatorControl moveByRootMotion(String joint) {
        return moveByRootMotion(animator.extractRootMotion(joint));
    }

    /** As with a joint, for root motion that the game has taken from {@link #animator} itself, to choose its axes or to warp it. */
    public AnimatorControl moveByRootMotion(RootMotion rootMotion) {
        motion = rootMotion;
        return this;
    }

    /** Sets what changes each frame's pose before it is shown, such as IK or springs. */
    public AnimatorControl editPose(@Nullable Consumer<Pose> editor) {
        this.editor = editor;
        return this;
    }

    @Override
    protected void controlUpdate(float seconds) {
        animator.update(seconds);
        if (motion != null) {
            motion.translation(step).mul(binder().puppetry.unit());
            spatial.move(spatial.getLocalRotation()
                    .multLocal(move.set(step.x, step.y, step.z).multLocal(spatial.getLocalScale())));
            spatial.rotate(turn.fromAngleNormalAxis(motion.yaw(), com.jme3.math.Vector3f.UNIT_Y));
        }
        animator.pose(pose);
        if (editor != null) {
            editor.accept(pose);
        }
        super.controlUpdate(seconds);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        animator = new Animator(model.skeleton());
        motion = null;
        editor = null;
        step = new Vector3f();
        move = new com.jme3.math.Vector3f();
        turn = new Quaternion();
    }
}
