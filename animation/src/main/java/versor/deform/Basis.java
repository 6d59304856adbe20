package versor.deform;

import java.util.Arrays;

/** The weights of a lattice's rows along one of its directions, and their derivatives, at the last coordinate given. */
final class Basis {
    final double[] weights;
    final double[] slopes;

    /** Whether the rows close into a ring, where a cubic B-spline stays smooth all the way round. Otherwise they are Bernstein's. */
    final boolean closed;

    Basis(int rows, boolean closed) {
        weights = new double[rows];
        slopes = new double[rows];
        this.closed = closed;
    }

    /** Brings a coordinate into 0 to 1. */
    double confine(double t) {
        return closed ? t - Math.floor(t) : Math.max(0, Math.min(1, t));
    }

    void evaluate(double t) {
        Arrays.fill(weights, 0);
        if (closed) {
            evaluateRing(t);
            return;
        }
        int degree = weights.length - 1;
        weights[0] = 1;
        for (int level = 1; level <= degree; level++) {
            for (int i = level; i >= 0; i--) {
                double lower = i == 0 ? 0 : weights[i - 1];
                slopes[i] = level * (lower - weights[i]);
                weights[i] = t * lower + (1 - t) * weights[i];
            }
        }
    }

    private void evaluateRing(double t) {
        Arrays.fill(slopes, 0);
        int rows = weights.length;
        int nearest = (int) Math.floor(t * rows);
        for (int row = nearest - 1; row <= nearest + 2; row++) {
            double offset = t * rows - row;
            double wide = 2 - Math.abs(offset);
            double narrow = Math.max(0, wide - 1);
            weights[Math.floorMod(row, rows)] += (wide * wide * wide - 4 * narrow * narrow * narrow) / 6;
            slopes[Math.floorMod(row, rows)] -= Math.signum(offset) * rows * (wide * wide - 4 * narrow * narrow) / 2;
        }
    }
}
