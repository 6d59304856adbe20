package versor.model.internal.adapter;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import versor.model.Model;
import versor.play.Animator;
import versor.play.internal.reach.PoseReach;
import versor.skeleton.Skeleton;
import versor.skin.SkinnedMesh;
import versor.skin.internal.JointBoxes;

/** How far from its origin a character can extend while it plays what it does, found without its pose. */
public final class BoundingRadius {
    private static final float NOTHING = -1;

    /** Measuring a mesh visits every vertex, so it is done once for all characters. */
    private static final Map<SkinnedMesh, float[]> EXTENTS = Collections.synchronizedMap(new WeakHashMap<>());

    private final PoseReach reach;
    private final boolean hasMeshes;
    private final float[] ofMeshes;
    private final float[] extents;

    /** The animator plays the model's skeleton. */
    public BoundingRadius(Model model, Animator animator) {
        reach = new PoseReach(model.skeleton(), animator);
        hasMeshes = !model.parts().isEmpty();
        ofMeshes = extentsOf(model);
        extents = ofMeshes.clone();
    }

    /** Returns how far a model's vertices extend from each joint. A loader may call it to spare the first frame that work. */
    public static float[] extentsOf(Model model) {
        float[] all = none(model.skeleton());
        for (SkinnedMesh mesh : model.meshes()) {
            float[] own = EXTENTS.get(mesh);
            if (own == null) {
                own = measure(mesh);
                EXTENTS.put(mesh, own);
            }
            for (int joint = 0; joint < all.length; joint++) {
                all[joint] = Math.max(all[joint], own[joint]);
            }
        }
        return all;
    }

    private static float[] measure(SkinnedMesh mesh) {
        float[] extents = none(mesh.skin().skeleton());
        JointBoxes.of(mesh.skin().skeleton(), List.of(mesh))
                .forEach((joint, box) ->
                        box.corners().forEach(corner -> extents[joint] = Math.max(extents[joint], corner.length())));
        return extents;
    }

    private static float[] none(Skeleton skeleton) {
        float[] extents = new float[skeleton.jointCount()];
        Arrays.fill(extents, NOTHING);
        return extents;
    }

    /** Forgets what was attached. */
    public void clearAttached() {
        System.arraycopy(ofMeshes, 0, extents, 0, extents.length);
    }

    /** Adds something that extends so far from a joint, in that joint's space. */
    public void attach(int joint, float extent) {
        extents[joint] = Math.max(extents[joint], extent);
    }

    /** Returns the radius in model units. It is infinite if the motion could go anywhere, or the model has no meshes to measure. */
    public float radius() {
        return hasMeshes ? reach.radius(extents) : Float.POSITIVE_INFINITY;
    }
}
