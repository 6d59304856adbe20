package versor.retarget.internal.contacts;

import java.util.Arrays;

/** The normal equations of a least-squares problem in which each unknown meets only near ones, solved by Cholesky's method. */
final class BandMatrix {
    private final int band;

    /** Row r holds columns r − band to r. */
    private final double[][] lower;

    private final double[] right;

    /** Unknowns of one equation may be up to {@code band} apart. */
    BandMatrix(int size, int band) {
        this.band = band;
        lower = new double[size][band + 1];
        right = new double[size];
    }

    void clear() {
        Arrays.stream(lower).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(right, 0);
    }

    /** Adds the equation that the first {@code count} slopes times their unknowns sum to {@code value}. */
    void add(int[] unknowns, double[] slopes, int count, double value) {
        for (int i = 0; i < count; i++) {
            right[unknowns[i]] += slopes[i] * value;
            for (int j = 0; j < count; j++) {
                if (unknowns[j] <= unknowns[i]) {
                    lower[unknowns[i]][band + unknowns[j] - unknowns[i]] += slopes[i] * slopes[j];
                }
            }
        }
    }

    /** Returns the unknowns that fit best. The equations must determine them all, and are used up. */
    double[] solve() {
        double[] x = right.clone();
        for (int row = 0; row < x.length; row++) {
            int first = Math.max(0, row - band);
            double[] own = lower[row];
            for (int column = first; column <= row; column++) {
                double[] other = lower[column];
                double sum = own[band + column - row];
                for (int k = first; k < column; k++) {
                    sum -= own[band + k - row] * other[band + k - column];
                }
                own[band + column - row] = column == row ? Math.sqrt(sum) : sum / other[band];
            }
            for (int k = first; k < row; k++) {
                x[row] -= own[band + k - row] * x[k];
            }
            x[row] /= own[band];
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] /= lower[row][band];
            for (int k = Math.max(0, row - band); k < row; k++) {
                x[k] -= lower[row][band + k - row] * x[row];
            }
        }
        return x;
    }
}
