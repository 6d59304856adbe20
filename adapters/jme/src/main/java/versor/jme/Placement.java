package versor.jme;

import com.jme3.math.Matrix4f;
import com.jme3.math.Transform;
import java.util.Arrays;
import versor.model.internal.adapter.MatrixParts;

/** The matrix by which a rigid part was last placed. Until that changes, the part costs the engine nothing and the game may move it. */
final class Placement {
    /** The engine and Versor compose a matrix differently, by less than this share of its largest number. */
    private static final float ROUNDING = 1e-5f;

    /** 4×4, row by row. */
    final float[] last;

    private final float[] rows = new float[16];
    private final MatrixParts parts = new MatrixParts();
    private boolean hasMoved;

    Placement(float[] last) {
        this.last = Arrays.copyOf(last, rows.length);
    }

    /** Sets {@code dest} if the matrix has changed, and returns whether it has. */
    boolean moveTo(Matrix4f matrix, Transform dest) {
        matrix.get(rows, true);
        if (Arrays.equals(rows, last) || (!hasMoved && differsByRounding())) {
            return false;
        }
        // A part that has never been placed has a last matrix of zeros.
        hasMoved = last[15] != 0;
        System.arraycopy(rows, 0, last, 0, rows.length);
        JmeMath.set(dest, parts.set(rows, 0));
        return true;
    }

    private boolean differsByRounding() {
        float largest = 0;
        float difference = 0;
        for (int i = 0; i < 12; i++) {
            largest = Math.max(largest, Math.abs(rows[i]));
            difference = Math.max(difference, Math.abs(rows[i] - last[i]));
        }
        return last[15] != 0 && difference <= ROUNDING * largest;
    }
}
