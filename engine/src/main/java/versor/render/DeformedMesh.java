package versor.render;

import versor.deform.Deformer;
import versor.render.internal.FloatStream;
import versor.skeleton.Pose;
import versor.skin.Bounds;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;
import versor.skin.Skinning;

/** One part's vertices, skinned and deformed on the CPU for the frame. */
final class DeformedMesh {
    /** Model-space positions, then normals. */
    final FloatStream vertices = new FloatStream();

    private final Skinner skinner;
    private final float[] positions;
    private final float[] normals;

    DeformedMesh(SkinnedMesh geometry, Skinning skinning) {
        skinner = new Skinner(geometry, skinning);
        positions = new float[3 * geometry.mesh().vertexCount()];
        normals = new float[positions.length];
        vertices.extend(2 * positions.length);
    }

    /** Recomputes the vertices, and adds them to {@code bounds}. */
    void update(Pose pose, Deformer deformer, Bounds bounds) {
        skinner.skin(pose, positions, normals);
        deformer.apply(positions, normals);
        System.arraycopy(positions, 0, vertices.array(), 0, positions.length);
        System.arraycopy(normals, 0, vertices.array(), positions.length, normals.length);
        for (int i = 0; i < positions.length; i += 3) {
            bounds.add(positions[i], positions[i + 1], positions[i + 2]);
        }
    }
}
