package versor.skin;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.internal.VertexBlocks;

/** Vertices in their bind pose, and the shapes drawn between them. Immutable; its buffers are read-only views. */
public final class Mesh {
    private static final float[] NONE = {};

    final float[] positions;
    final float[] normals;
    private final float[] textureCoordinates;
    private final float[] colors;
    private final int[] indices;
    private final Topology topology;
    private final boolean faceted;
    private final Influences influences;
    private final List<MorphTarget> morphTargets;
    private volatile @Nullable VertexBlocks blocks;

    private Mesh(Builder builder) {
        int count = builder.positions.length / 3;
        positions = Checks.finiteCopy(builder.positions, 3L * count, "vertex positions");
        textureCoordinates = optional(builder.textureCoordinates, 2L * count, "texture coordinates");
        colors = optional(builder.colors, 4L * count, "vertex colours");
        topology = builder.topology;
        indices = builder.indices == null ? IntStream.range(0, count).toArray() : builder.indices.clone();
        if (indices.length % topology.corners != 0) {
            throw new IllegalArgumentException(indices.length + " indices do not make whole " + topology);
        }
        for (int index : indices) {
            Checks.index(index, count, "vertex");
        }
        faceted = builder.normals.length == 0;
        normals = !faceted
                ? Checks.finiteCopy(builder.normals, 3L * count, "vertex normals")
                : SmoothNormals.of(positions, topology == Topology.TRIANGLES ? indices : new int[0]);
        influences = builder.influences == null ? Influences.rigid(count) : builder.influences;
        if (influences.vertexCount() != count) {
            throw new IllegalArgumentException(
                    "A mesh of " + count + " vertices has skin weights for " + influences.vertexCount());
        }
        morphTargets = List.copyOf(builder.morphTargets);
        for (MorphTarget target : morphTargets) {
            if (target.positions.length != positions.length) {
                throw new IllegalArgumentException(
                        "A mesh of " + count + " vertices has a morph target for " + target.positions.length / 3);
            }
        }
    }

    private static float[] optional(float[] values, long length, String what) {
        return values.length == 0 ? NONE : Checks.finiteCopy(values, length, what);
    }

    /** Made on first use, since a mesh that only the GPU skins never needs it. Threads that race make equal ones. */
    VertexBlocks blocks() {
        VertexBlocks made = blocks;
        if (made == null) {
            made = new VertexBlocks(positions, normals, influences.starts, influences.entries, influences.weights);
            blocks = made;
        }
        return made;
    }

    static FloatBuffer view(float[] values) {
        return FloatBuffer.wrap(values).asReadOnlyBuffer();
    }

    /** Starts a mesh from x, y, z for each vertex. */
    public static Builder builder(float[] positions) {
        return new Builder(positions);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public FloatBuffer positions() {
        return view(positions);
    }

    public FloatBuffer normals() {
        return view(normals);
    }

    /** Returns whether the mesh came without normals, and so is drawn with flat faces. */
    public boolean isFaceted() {
        return faceted;
    }

    /** Returns u, v for each vertex, with v = 0 at the image's top; or an empty buffer. */
    public FloatBuffer textureCoordinates() {
        return view(textureCoordinates);
    }

    /** Returns linear red, green, blue and alpha for each vertex, or an empty buffer. */
    public FloatBuffer colors() {
        return view(colors);
    }

    public IntBuffer indices() {
        return IntBuffer.wrap(indices).asReadOnlyBuffer();
    }

    public Topology topology() {
        return topology;
    }

    public Influences influences() {
        return influences;
    }

    public List<MorphTarget> morphTargets() {
        return morphTargets;
    }

    /** Collects a mesh's arrays, which {@link #build} checks and copies. An empty array counts as absent. */
    public static final class Builder {
        private final float[] positions;
        private float[] normals = NONE;
        private float[] textureCoordinates = NONE;
        private float[] colors = NONE;
        private int @Nullable [] indices;
        private Topology topology = Topology.TRIANGLES;
        private @Nullable Influences influences;
        private final List<MorphTarget> morphTargets = new ArrayList<>();

        private Builder(float[] positions) {
            this.positions = positions;
        }

        /** Without normals, each vertex gets the mean of its triangles'. */
        public Builder normals(float[] normals) {
            this.normals = normals;
            return this;
        }

        public Builder textureCoordinates(float[] textureCoordinates) {
            this.textureCoordinates = textureCoordinates;
            return this;
        }

        public Builder colors(float[] colors) {
            this.colors = colors;
            return this;
        }

        /** Without indices, every three vertices make a triangle. Triangles face the side that sees them anticlockwise. */
        public Builder indices(Topology topology, int[] indices) {
            this.topology = topology;
            this.indices = indices;
            return this;
        }

        /** Without influences, every vertex follows the skin's first entry. */
        public Builder influences(Influences influences) {
            this.influences = influences;
            return this;
        }

        public Builder addMorphTarget(MorphTarget target) {
            morphTargets.add(target);
            return this;
        }

        /**
         * Returns the mesh.
         *
         * @throws IllegalArgumentException naming the fault, if sizes disagree, an index is out of range or a number is
         *     not finite
         */
        public Mesh build() {
            return new Mesh(this);
        }
    }
}
