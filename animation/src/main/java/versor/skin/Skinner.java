package versor.skin;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.skeleton.Pose;

/**
 * Morphs and skins one mesh on the CPU. It holds working space, so it belongs to one thread at a
 * time, and allocates nothing per frame.
 */
public final class Skinner {
    private final SkinnedMesh source;
    private final float[] palette;
    private final float[] blended = new float[Skin.MATRIX_FLOATS];

    private final @Nullable DualBlender dual;

    /** Prepares linear skinning. */
    public Skinner(SkinnedMesh source) {
        this(source, Skinning.LINEAR);
    }

    public Skinner(SkinnedMesh source, Skinning skinning) {
        dual = skinning == Skinning.DUAL ? new DualBlender(source.skin()) : null;
        this.source = source;
        palette = new float[Skin.MATRIX_FLOATS * source.skin().size()];
    }

    /** Returns the model-space x, y, z of every vertex, in a new array. */
    public float[] positions(Pose pose) {
        float[] positions = new float[source.mesh().positions.length];
        skin(pose, positions, null);
        return positions;
    }

    /** Writes the model-space x, y, z of every vertex, and its unit normal unless {@code normals} is null. */
    public void skin(Pose pose, float[] positions, float @Nullable [] normals) {
        Mesh mesh = source.mesh();
        if (dual == null) {
            source.skin().palette(pose, palette, 0);
        } else {
            dual.prepare(pose);
        }
        morph(pose, mesh.positions, false, positions);
        if (normals != null) {
            morph(pose, mesh.normals, true, normals);
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            if (dual == null) {
                blend(mesh.influences(), vertex);
            } else {
                dual.blend(mesh.influences(), vertex, blended);
            }
            transformPosition(blended, positions, 3 * vertex);
            if (normals != null) {
                transformNormal(blended, normals, 3 * vertex);
            }
        }
    }

    private void morph(Pose pose, float[] bind, boolean normals, float[] dest) {
        Checks.room(dest, 0, bind.length, "The mesh");
        System.arraycopy(bind, 0, dest, 0, bind.length);
        List<MorphTarget> targets = source.mesh().morphTargets();
        for (int target = 0; target < targets.size(); target++) {
            float weight = pose.morphWeight(source.firstMorph() + target);
            float[] offsets = normals ? targets.get(target).normals : targets.get(target).positions;
            if (weight != 0) {
                for (int i = 0; i < offsets.length; i++) {
                    dest[i] += weight * offsets[i];
                }
            }
        }
    }

    private void blend(Influences influences, int vertex) {
        Arrays.fill(blended, 0);
        for (int i = influences.starts[vertex]; i < influences.starts[vertex + 1]; i++) {
            int matrix = Skin.MATRIX_FLOATS * influences.entries[i];
            for (int k = 0; k < Skin.MATRIX_FLOATS; k++) {
                blended[k] += influences.weights[i] * palette[matrix + k];
            }
        }
    }

    private static void transformPosition(float[] m, float[] positions, int i) {
        float x = positions[i];
        float y = positions[i + 1];
        float z = positions[i + 2];
        positions[i] = m[0] * x + m[1] * y + m[2] * z + m[3];
        positions[i + 1] = m[4] * x + m[5] * y + m[6] * z + m[7];
        positions[i + 2] = m[8] * x + m[9] * y + m[10] * z + m[11];
    }

    /** Uses the inverse transpose, as cofactors with the determinant's sign, so that uneven and mirrored scale work. */
    private static void transformNormal(float[] m, float[] normals, int i) {
        double x = normals[i];
        double y = normals[i + 1];
        double z = normals[i + 2];
        double c0 = m[5] * m[10] - m[6] * m[9];
        double c1 = m[6] * m[8] - m[4] * m[10];
        double c2 = m[4] * m[9] - m[5] * m[8];
        double nx = c0 * x + c1 * y + c2 * z;
        double ny =
                (m[9] * m[2] - m[10] * m[1]) * x + (m[10] * m[0] - m[8] * m[2]) * y + (m[8] * m[1] - m[9] * m[0]) * z;
        double nz = (m[1] * m[6] - m[2] * m[5]) * x + (m[2] * m[4] - m[0] * m[6]) * y + (m[0] * m[5] - m[1] * m[4]) * z;
        double length = Math.copySign(Math.sqrt(nx * nx + ny * ny + nz * nz), m[0] * c0 + m[1] * c1 + m[2] * c2);
        if (length != 0) {
            normals[i] = (float) (nx / length);
            normals[i + 1] = (float) (ny / length);
            normals[i + 2] = (float) (nz / length);
        }
    }
}
