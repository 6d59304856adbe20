package versor.jme;

import com.jme3.renderer.Camera.FrustumIntersect;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import versor.model.Model;
import versor.model.internal.adapter.BoundingRadius;
import versor.play.Animator;

/**
 * Decides when a character can go without its pose. Its bounds are then widened to all that it could be doing, so that the engine's
 * own culling finds it again in the very frame in which it might show.
 */
final class ViewCulling {
    /**
     * A character that is just out of view is found again at once, and each finding costs an update of the scene's bounds. So it
     * is then posed for this many frames.
     */
    private static final int FRAMES_AFTER_FINDING = 30;

    private final Model model;
    private final Animator animator;
    private @Nullable BoundingRadius reach;

    private int framesToPose = 1;

    /** The radius that the bounds have been widened to, and that of the last pose; in the model's units. */
    private float radius;

    private float posedRadius;

    ViewCulling(Model model, Animator animator) {
        this.model = model;
        this.animator = animator;
    }

    boolean isSkipping() {
        return radius > 0;
    }

    void noteDrawn() {
        framesToPose = Math.max(framesToPose, 1);
    }

    void noteFound() {
        framesToPose = FRAMES_AFTER_FINDING;
    }

    /** Returns whether this frame's pose can be skipped, having widened the bounds if so. */
    boolean skip(Spatial spatial, Binder binder) {
        if (framesToPose > 0) {
            framesToPose--;
            return false;
        }
        if (!wasCulled(spatial) || !canSkip(binder)) {
            return false;
        }
        reach = reach == null ? new BoundingRadius(model, animator) : reach;
        if (!isSkipping()) {
            measure(spatial, binder, reach);
        }
        float wanted = Math.max(reach.radius(), posedRadius);
        if (!(wanted > 0 && Float.isFinite(wanted))) {
            return false;
        }
        if (wanted != radius) {
            setBounds(binder, spatial, wanted);
        }
        return true;
    }

    /** A scene that is never rendered, as on a server, is never culled. */
    private static boolean wasCulled(Spatial spatial) {
        for (Spatial above = spatial; above != null; above = above.getParent()) {
            if (above.getLastFrustumIntersection() == FrustumIntersect.Outside) {
                return true;
            }
        }
        return false;
    }

    private static boolean canSkip(Binder binder) {
        boolean can = binder.posed.length > 0 && binder.rig.sharesSpace();
        for (PosedSkinning skinning : binder.posed) {
            can &= skinning.parts().canSkip();
        }
        return can;
    }

    private void measure(Spatial spatial, Binder binder, BoundingRadius dest) {
        posedRadius = JmeMath.extent(spatial);
        dest.clearAttached();
        for (PosedSkinning skinning : binder.posed) {
            for (int i = 0; i < skinning.parts().attachments.size(); i++) {
                Node node = skinning.parts().attachments.get(i);
                int joint = binder.rig.joint(binder.scene.target(SceneRig.attachedJoint(node)));
                if (joint >= 0) {
                    dest.attach(joint, JmeMath.extent(node));
                }
            }
        }
    }

    /** Returns to the pose's own bounds. */
    void stopSkipping(Binder binder) {
        if (isSkipping()) {
            setBounds(binder, null, 0);
        }
    }

    private void setBounds(Binder binder, @Nullable Spatial spatial, float wanted) {
        radius = wanted;
        for (PosedSkinning skinning : binder.posed) {
            for (PosedGeometry part : skinning.parts().posed) {
                part.setSkipped(spatial, wanted);
            }
        }
    }
}
