package versor.skin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.internal.Kernels;
import versor.internal.VertexBlocks;
import versor.skeleton.Pose;

/**
 * Morphs and skins one mesh on the CPU. It holds working space, so it belongs to one thread at a time, and allocates
 * nothing per frame.
 */
public final class Skinner {
    private final SkinnedMesh source;
    private final Mesh mesh;
    /** The part of the skin that this mesh uses, so that no other matrices are computed. */
    private final Skin used;

    private final float[] palette;
    private final float[] scratch = VertexBlocks.newScratch();
    private final @Nullable DualBlender dual;

    // The bind pose with its morphs applied; empty for a mesh that has none.
    private final float[] morphedPositions;
    private final float[] morphedNormals;
    private final float[] morphedRows;

    /** Prepares linear skinning. */
    public Skinner(SkinnedMesh source) {
        this(source, Skinning.LINEAR);
    }

    public Skinner(SkinnedMesh source, Skinning skinning) {
        this.source = source;
        mesh = source.mesh();
        used = skinning == Skinning.DUAL || mesh.vertexCount() == 0
                ? source.skin()
                : source.skin().select(mesh.blocks().usedEntries);
        palette = new float[Skin.MATRIX_FLOATS * used.size()];
        dual = skinning == Skinning.DUAL ? new DualBlender(source.skin()) : null;
        boolean morphs = !mesh.morphTargets().isEmpty();
        morphedPositions = new float[morphs ? mesh.positions.length : 0];
        morphedNormals = new float[morphedPositions.length];
        morphedRows = new float[morphs && dual == null ? mesh.blocks().bind.length : 0];
    }

    /** Returns the model-space x, y, z of every vertex, in a new array. */
    public float[] positions(Pose pose) {
        float[] positions = new float[mesh.positions.length];
        skin(pose, positions, null);
        return positions;
    }

    /** Writes the model-space x, y, z of every vertex, and its unit normal unless {@code normals} is null. */
    public void skin(Pose pose, float[] positions, float @Nullable [] normals) {
        Checks.room(positions, 0, mesh.positions.length, "The mesh");
        Checks.room(normals == null ? positions : normals, 0, mesh.positions.length, "The mesh");
        boolean morphed = morph(pose.requireSkeleton(source.skin().skeleton()));
        if (dual != null) {
            dual.skin(
                    pose,
                    mesh.influences(),
                    morphed ? morphedPositions : mesh.positions,
                    morphed ? morphedNormals : mesh.normals,
                    positions,
                    normals);
            return;
        }
        VertexBlocks blocks = mesh.blocks();
        used.palette(pose, palette, 0);

        float[] bind = morphed ? VertexBlocks.arrange(morphedPositions, morphedNormals, morphedRows) : blocks.bind;
        Kernels.ACTIVE.skin(blocks, bind, palette, scratch, positions, normals);
    }

    /** Applies the morphs, and returns false without touching anything if all their weights are zero. */
    private boolean morph(Pose pose) {
        boolean started = false;
        List<MorphTarget> targets = mesh.morphTargets();
        for (int target = 0; target < targets.size(); target++) {
            float weight = pose.morphWeight(source.firstMorph() + target);
            if (weight != 0) {
                if (!started) {
                    System.arraycopy(mesh.positions, 0, morphedPositions, 0, morphedPositions.length);
                    System.arraycopy(mesh.normals, 0, morphedNormals, 0, morphedNormals.length);
                }
                started = true;
                addScaled(morphedPositions, weight, targets.get(target).positions);
                addScaled(morphedNormals, weight, targets.get(target).normals);
            }
        }
        return started;
    }

    private static void addScaled(float[] sum, float weight, float[] offsets) {
        for (int i = 0; i < offsets.length; i++) {
            sum[i] += weight * offsets[i];
        }
    }
}
