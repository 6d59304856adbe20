package versor.benchmarks.internal;

import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

/** Versor's {@link Skinner}. Its time includes making the palette, which the others are given. */
final class VersorSkinner implements MeshSkinner {
    private final Pose pose;
    private final Skinner[] skinners;
    private final float[][] positions;
    private final float[][] normals;

    VersorSkinner(Workload work) {
        pose = work.skinningPose();
        skinners = work.meshes.stream()
                .map(mesh -> new Skinner(new SkinnedMesh(mesh, work.skin, 0)))
                .toArray(Skinner[]::new);
        positions = work.vertexArrays();
        normals = work.vertexArrays();
    }

    @Override
    public void skin() {
        for (int mesh = 0; mesh < skinners.length; mesh++) {
            skinners[mesh].skin(pose, positions[mesh], normals[mesh]);
        }
    }

    @Override
    public float[] positions(int mesh) {
        return positions[mesh];
    }
}
