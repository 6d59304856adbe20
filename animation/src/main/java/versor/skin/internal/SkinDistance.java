package versor.skin.internal;

import java.util.List;
import org.joml.Vector3f;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

/** How far apart two poses put the same vertex, at most; or the same joint, when there are no meshes. */
public final class SkinDistance {
    private static final class Surface {
        final SkinnedMesh mesh;
        final Skinner skinner;
        final float[] first;
        final float[] second;

        Surface(SkinnedMesh mesh) {
            this.mesh = mesh;
            skinner = new Skinner(mesh);
            first = new float[3 * mesh.mesh().vertexCount()];
            second = first.clone();
        }
    }

    private final List<Surface> surfaces;
    private final Vector3f a = new Vector3f();
    private final Vector3f b = new Vector3f();
    private int worstJoint;

    public SkinDistance(List<SkinnedMesh> meshes) {
        surfaces = meshes.stream().map(Surface::new).toList();
    }

    public double between(Pose first, Pose second) {
        float worst = 0;
        for (int joint = 0; surfaces.isEmpty() && joint < first.skeleton().jointCount(); joint++) {
            float squared = first.modelPosition(joint, a).distanceSquared(second.modelPosition(joint, b));
            worstJoint = squared > worst ? joint : worstJoint;
            worst = Math.max(worst, squared);
        }
        for (Surface surface : surfaces) {
            float[] p = surface.first;
            float[] q = surface.second;
            surface.skinner.skin(first, p, null);
            surface.skinner.skin(second, q, null);
            for (int i = 0; i < p.length; i += 3) {
                float squared = Vector3f.lengthSquared(p[i] - q[i], p[i + 1] - q[i + 1], p[i + 2] - q[i + 2]);
                if (squared > worst) {
                    worst = squared;
                    worstJoint = surface.mesh
                            .skin()
                            .joint(surface.mesh.mesh().influences().entry(i / 3, 0));
                }
            }
        }
        return Math.sqrt(worst);
    }

    /** Returns the joint that weighs most on the farthest vertex of the last measurement. */
    public int worstJoint() {
        return worstJoint;
    }
}
