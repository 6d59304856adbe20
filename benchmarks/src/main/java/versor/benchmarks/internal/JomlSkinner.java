package versor.benchmarks.internal;

import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.skeleton.Pose;

/** The plain JOML loop: transform each position and normal by its four joints, sum them by weight, and normalise. */
final class JomlSkinner implements MeshSkinner {
    private final Matrix4f[] palette;
    private final float[][] bindPositions;
    private final float[][] bindNormals;
    private final int[][] entries;
    private final float[][] weights;
    private final float[][] positions;
    private final float[][] normals;

    JomlSkinner(Workload work) {
        Pose pose = work.skinningPose();
        palette = IntStream.range(0, work.skin.size())
                .mapToObj(entry -> pose.modelMatrix(work.skin.joint(entry), new Matrix4f())
                        .mulAffine(work.skin.inverseBind(entry, new Matrix4f())))
                .toArray(Matrix4f[]::new);
        bindPositions = work.meshes.stream()
                .map(mesh -> Workload.floats(mesh.positions()))
                .toArray(float[][]::new);
        bindNormals = work.meshes.stream()
                .map(mesh -> Workload.floats(mesh.normals()))
                .toArray(float[][]::new);
        entries = work.meshes.stream().map(Workload::entries).toArray(int[][]::new);
        weights = work.meshes.stream().map(Workload::weights).toArray(float[][]::new);
        positions = work.vertexArrays();
        normals = work.vertexArrays();
    }

    @Override
    public void skin() {
        for (int mesh = 0; mesh < positions.length; mesh++) {
            skin(bindPositions[mesh], bindNormals[mesh], entries[mesh], weights[mesh], positions[mesh], normals[mesh]);
        }
    }

    private void skin(
            float[] points,
            float[] directions,
            int[] joints,
            float[] shares,
            float[] outPositions,
            float[] outNormals) {
        // Local, so that the compiler can keep them in registers.
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        Vector3f moved = new Vector3f();
        for (int i = 0, k = 0; i < points.length; i += 3) {
            position.zero();
            normal.zero();
            for (int end = k + Workload.WEIGHTS; k < end; k++) {
                Matrix4f matrix = palette[joints[k]];
                position.fma(shares[k], matrix.transformPosition(points[i], points[i + 1], points[i + 2], moved));
                normal.fma(
                        shares[k],
                        matrix.transformDirection(directions[i], directions[i + 1], directions[i + 2], moved));
            }
            normal.normalize();
            outPositions[i] = position.x;
            outPositions[i + 1] = position.y;
            outPositions[i + 2] = position.z;
            outNormals[i] = normal.x;
            outNormals[i + 1] = normal.y;
            outNormals[i + 2] = normal.z;
        }
    }

    @Override
    public float[] positions(int mesh) {
        return positions[mesh];
    }
}
