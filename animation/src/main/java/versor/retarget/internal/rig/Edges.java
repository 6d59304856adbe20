package versor.retarget.internal.rig;

import java.nio.IntBuffer;
import versor.skin.Mesh;
import versor.skin.Topology;

/** Lists a mesh's edges. */
public final class Edges {
    private Edges() {}

    /** Returns two vertices for each side of each triangle; none for a mesh of lines or points. */
    public static int[] of(Mesh mesh) {
        IntBuffer corners = mesh.indices();
        int[] edges = new int[mesh.topology() == Topology.TRIANGLES ? 2 * corners.limit() : 0];
        for (int corner = 0; 2 * corner < edges.length; corner++) {
            edges[2 * corner] = corners.get(corner);
            edges[2 * corner + 1] = corners.get(corner % 3 == 2 ? corner - 2 : corner + 1);
        }
        return edges;
    }
}
