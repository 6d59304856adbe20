package versor.model.internal.adapter;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.model.Part;
import versor.skeleton.Pose;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/** Some of a part's faces, few enough for an engine's limits, with four weights to a vertex. */
public final class Piece {
    public static final int WEIGHTS = 4;

    public final Part part;

    /** The mesh's vertex for each of this piece's, and the skin's entry for each of its bones. */
    public final int[] vertices;

    public final int[] entries;

    public final int[] indices;

    /** For each vertex, four of this piece's bones and their weights. */
    public final int[] bones;

    public final float[] weights;

    /** Collects faces while their bones and vertices fit. */
    private static final class Draft {
        final Map<Integer, Integer> vertices = new LinkedHashMap<>();
        final Map<Integer, Integer> entries = new LinkedHashMap<>();
        final IntStream.Builder indices = IntStream.builder();

        boolean add(int[] corners, int[] used, int mostBones, int mostVertices) {
            int bones = entries.size();
            for (int entry : used) {
                bones += entries.containsKey(entry) ? 0 : 1;
            }
            if (bones > mostBones || vertices.size() > mostVertices - corners.length) {
                return false;
            }
            for (int entry : used) {
                entries.putIfAbsent(entry, entries.size());
            }
            for (int corner : corners) {
                indices.add(vertices.computeIfAbsent(corner, unused -> vertices.size()));
            }
            return true;
        }
    }

    private Piece(Part part, Draft draft) {
        this.part = part;
        vertices = draft.vertices.keySet().stream().mapToInt(Integer::intValue).toArray();
        entries = draft.entries.keySet().stream().mapToInt(Integer::intValue).toArray();
        indices = draft.indices.build().toArray();
        bones = new int[WEIGHTS * vertices.length];
        weights = new float[bones.length];
        Influences influences = part.geometry().mesh().influences();
        for (int i = 0; i < vertices.length; i++) {
            float kept = keptWeight(influences, vertices[i]);
            for (int n = 0; n < Math.min(WEIGHTS, influences.count(vertices[i])); n++) {
                bones[WEIGHTS * i + n] = draft.entries.getOrDefault(influences.entry(vertices[i], n), 0);
                weights[WEIGHTS * i + n] = influences.weight(vertices[i], n) / kept;
            }
        }
    }

    /** Cuts a part up. {@code mostBones} is at least 12, which any triangle fits in. */
    public static List<Piece> of(Part part, int mostBones, int mostVertices, Consumer<String> warn) {
        Mesh mesh = part.geometry().mesh();
        Influences influences = mesh.influences();
        double dropped = IntStream.range(0, mesh.vertexCount())
                .filter(vertex -> influences.count(vertex) > WEIGHTS)
                .mapToDouble(vertex -> 1 - keptWeight(influences, vertex))
                .max()
                .orElse(0);
        if (dropped > 0) {
            warn.accept("Part \"" + part.name() + "\" has up to " + influences.mostPerVertex()
                    + " weights to a vertex, and the engine takes the heaviest 4; a vertex loses up to "
                    + (int) Math.ceil(100 * dropped) + "% of its weight");
        }
        int[] corners = new int[mesh.topology() == Topology.TRIANGLES ? 3 : mesh.topology() == Topology.LINES ? 2 : 1];
        boolean mirrored = corners.length == 3 && isMirrored(part.geometry());
        List<Draft> drafts = new ArrayList<>();
        for (IntBuffer indices = mesh.indices(); indices.hasRemaining(); ) {
            for (int i = 0; i < corners.length; i++) {
                corners[mirrored ? 2 - i : i] = indices.get();
            }
            int[] used = IntStream.of(corners)
                    .flatMap(vertex -> IntStream.range(0, Math.min(WEIGHTS, influences.count(vertex)))
                            .map(n -> influences.entry(vertex, n)))
                    .distinct()
                    .toArray();
            if (drafts.stream().noneMatch(draft -> draft.add(corners, used, mostBones, mostVertices))) {
                drafts.add(new Draft());
                drafts.get(drafts.size() - 1).add(corners, used, mostBones, mostVertices);
            }
        }
        return drafts.stream().map(draft -> new Piece(part, draft)).toList();
    }

    /** A vertex's weights come heaviest first. */
    private static float keptWeight(Influences influences, int vertex) {
        return (float) IntStream.range(0, Math.min(WEIGHTS, influences.count(vertex)))
                .mapToDouble(n -> influences.weight(vertex, n))
                .sum();
    }

    /** Engines cull by winding alone, so the faces of a part that rests mirrored are turned over. */
    private static boolean isMirrored(SkinnedMesh geometry) {
        int entry = geometry.mesh().vertexCount() == 0
                ? 0
                : geometry.mesh().influences().entry(0, 0);
        Skin skin = geometry.skin();
        return new Pose(skin.skeleton())
                        .modelMatrix(skin.joint(entry), new Matrix4f())
                        .mul(skin.inverseBind(entry, new Matrix4f()))
                        .determinant3x3()
                < 0;
    }

    /** Returns whether the part is modelled in one joint's space and moves with it, so that an engine need not skin it. */
    public boolean isRigid() {
        Skin skin = part.geometry().skin();
        return skin.size() == 1 && skin.inverseBind(0, new Matrix4f()).equals(new Matrix4f(), 0);
    }

    /** Returns this piece's share of one of the mesh's attributes; nothing if that is empty. */
    public float[] gather(FloatBuffer values, int width) {
        float[] gathered = new float[values.hasRemaining() ? width * vertices.length : 0];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = values.get(width * vertices[i / width] + i % width);
        }
        return gathered;
    }
}
