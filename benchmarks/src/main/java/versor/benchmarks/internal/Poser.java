package versor.benchmarks.internal;

import java.util.Arrays;
import org.joml.Matrix4f;
import versor.skin.Skin;

/** One way to pose many characters: advance, sample, compose, and multiply by the inverse binds. */
interface Poser {
    /** Advances every character, and leaves each one's skinning matrices in memory. */
    void pose(float seconds);

    /** Returns one skinning matrix from the last call to {@link #pose}. */
    Matrix4f matrix(int character, int entry);

    /** Reads a 3×4 matrix, stored row by row. */
    static Matrix4f fromRows(float[] palette, int offset) {
        float[] rows = Arrays.copyOf(Arrays.copyOfRange(palette, offset, offset + Skin.MATRIX_FLOATS), 16);
        rows[15] = 1;
        return new Matrix4f().set(rows).transpose();
    }
}
