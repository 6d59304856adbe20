package versor.model.internal.mesh;

import java.util.stream.IntStream;
import versor.model.internal.Fault;

/** A morph target as offsets of some control points. */
public final class Shape {
    final int[] points;
    final float[] offsets;
    final float[] normalOffsets;

    /** Keeps the arrays, which have three numbers for each point; {@code normalOffsets} may be empty. */
    public Shape(int[] points, float[] offsets, float[] normalOffsets) {
        if (offsets.length != 3L * points.length) {
            throw Fault.malformed(
                    "a morph target has " + offsets.length + " numbers for " + points.length + " vertices");
        }
        this.points = points;
        this.offsets = offsets;
        boolean tilts = normalOffsets.length == offsets.length
                && IntStream.range(0, offsets.length).anyMatch(i -> normalOffsets[i] != 0);
        this.normalOffsets = tilts ? normalOffsets : new float[0];
    }
}
