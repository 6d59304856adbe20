package versor.model.internal.adapter;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.internal.Decomposition;

/** Splits a matrix into translation, rotation and scale without allocating. A mirror becomes a negative X scale, and shear is dropped. */
public final class MatrixParts {
    public final Vector3f translation = new Vector3f();
    public final Quaternionf rotation = new Quaternionf();
    public final Vector3f scale = new Vector3f();

    private final float[] columns = new float[16];
    private final Vector3f axis = new Vector3f();

    /** Takes the 3×4 matrix that starts at an index, row by row. */
    public MatrixParts set(float[] rows, int at) {
        for (int i = 0; i < 3; i++) {
            columns[4 * i] = rows[at + i];
            columns[4 * i + 1] = rows[at + 4 + i];
            columns[4 * i + 2] = rows[at + 8 + i];
        }
        translation.set(rows[at + 3], rows[at + 7], rows[at + 11]);
        if (!Decomposition.rotation(columns, 0, rotation)) {
            rotation.identity();
        }
        scale.set(alongOwnAxis(0), alongOwnAxis(1), alongOwnAxis(2));
        return this;
    }

    private float alongOwnAxis(int i) {
        return rotation.transform(axis.zero().setComponent(i, 1))
                .dot(columns[4 * i], columns[4 * i + 1], columns[4 * i + 2]);
    }
}
