package versor.retarget.internal.contacts;

import java.util.Arrays;

/**
 * Finds small, smooth corrections for all of a clip's frames at once, by Gauss–Newton least squares. Since every frame
 * sees its neighbours, a correction eases in before a contact and out after it, and nothing snaps.
 */
final class SmoothFit {
    /** What the corrections should achieve. Each error is divided by its tolerance, so that 1 is just noticeable. */
    interface Goals {
        /** Returns, for each correction, the size at which it costs as much as an error of 1. */
        double[] tolerances();

        /** Returns a frame's errors, and after them the {@link #heldCount} values that should not change. */
        double[] errors(int frame, double[] corrections);

        default int heldCount() {
            return 0;
        }

        /** Returns the error that a change of 1 in a held value makes, between a frame and the next. */
        default double hold(int frame, int value) {
            return 0;
        }
    }

    private static final int MOST_STEPS = 14;
    private static final int MOST_HALVINGS = 6;

    /** It stops once a step gains less than this share of the cost, or of one noticeable error in each frame. */
    private static final double ENOUGH = 0.002;

    /** Slopes are measured over this share of a correction's tolerance. */
    private static final double PROBE = 0.005;

    private final Frames frames;
    private final Goals goals;
    private final double[] tolerances;
    private final int width;
    private final int distinct;
    private final double ease;
    private final BandMatrix equations;
    private final int[] unknowns;
    private final double[] slopes;

    private SmoothFit(Frames frames, double easeSeconds, Goals goals) {
        this.frames = frames;
        this.goals = goals;
        tolerances = goals.tolerances();
        width = tolerances.length;
        distinct = frames.loops() ? frames.count() - 1 : frames.count();
        ease = easeSeconds / frames.step();
        equations = new BandMatrix(distinct * width, (frames.loops() ? 4 : 2) * width);
        unknowns = new int[2 * width + 1];
        slopes = new double[unknowns.length];
    }

    /** Returns the corrections of each frame. One that nothing asks for any more dies away in about {@code easeSeconds}. */
    static double[][] solve(Frames frames, double easeSeconds, Goals goals) {
        return new SmoothFit(frames, easeSeconds, goals).solve();
    }

    private double[][] solve() {
        double[][] best = new double[frames.count()][width];
        for (int step = 0; step < MOST_STEPS; step++) {
            equations.clear();
            double cost = cost(best, true);
            if (cost == 0) {
                break;
            }
            double[] change = equations.solve();
            double gain = 0;
            for (int halvings = 0; halvings <= MOST_HALVINGS && !(gain > 0); halvings++) {
                double[][] tried = moved(best, change, 1.0 / (1 << halvings));
                gain = cost - cost(tried, false);
                best = gain > 0 ? tried : best;
            }
            if (!(gain > ENOUGH * (cost + frames.count()))) {
                break;
            }
        }
        return best;
    }

    private double[][] moved(double[][] from, double[] change, double share) {
        double[][] to = new double[from.length][width];
        for (int frame = 0; frame < to.length; frame++) {
            for (int i = 0; i < width; i++) {
                to[frame][i] = from[frame][i] + share * change[first(frame) + i];
            }
        }
        return to;
    }

    /** Returns the index of a frame's first unknown. A loop is folded in two, which keeps its ends within the band. */
    private int first(int frame) {
        int at = frames.wrap(frame);
        return width * (!frames.loops() ? at : 2 * at < distinct ? 2 * at : 2 * (distinct - 1 - at) + 1);
    }

    /** Returns the sum of all squared errors. With {@code linearise}, it also sets up the equations for a step. */
    private double cost(double[][] corrections, boolean linearise) {
        double cost = 0;
        double[][] previous = {};
        for (int frame = 0; frame < frames.count(); frame++) {
            double[][] own = measure(frame, corrections[frame], linearise);
            int firstHeld = own[0].length - goals.heldCount();
            for (int error = 0; frame < distinct && error < firstHeld; error++) {
                cost += add(own[0][error], gather(0, frame, own, error, 1), linearise);
            }
            for (int held = firstHeld; frame > 0 && held < own[0].length; held++) {
                double weight = goals.hold(frame - 1, held - firstHeld);
                int count = gather(gather(0, frame, own, held, weight), frame - 1, previous, held, -weight);
                cost += add(weight * (own[0][held] - previous[0][held]), count, linearise);
            }
            cost += frame < distinct ? smoothness(corrections, frame, linearise) : 0;
            previous = own;
        }
        return cost;
    }

    /** Returns a frame's errors, and after them, if asked, their slopes against each correction. */
    private double[][] measure(int frame, double[] corrections, boolean withSlopes) {
        double[][] rows = new double[withSlopes ? width + 1 : 1][];
        rows[0] = goals.errors(frame, corrections);
        for (int i = 0; i + 1 < rows.length; i++) {
            double[] probed = corrections.clone();
            double probe = PROBE * tolerances[i];
            probed[i] += probe;
            double[] errors = goals.errors(frame, probed);
            Arrays.setAll(errors, error -> (errors[error] - rows[0][error]) / probe);
            rows[i + 1] = errors;
        }
        return rows;
    }

    /** Appends one error's slopes to the equation in hand, and returns its new length. */
    private int gather(int length, int frame, double[][] rows, int error, double weight) {
        int count = length;
        for (int i = 0; i + 1 < rows.length; i++) {
            unknowns[count] = first(frame) + i;
            slopes[count] = weight * rows[i + 1][error];
            count += slopes[count] == 0 ? 0 : 1;
        }
        return count;
    }

    private double add(double error, int count, boolean linearise) {
        if (linearise) {
            equations.add(unknowns, slopes, count, -error);
        }
        return error * error;
    }

    /** Charges each correction for its size, its speed and its acceleration, as a critically damped spring would. */
    private double smoothness(double[][] corrections, int frame, boolean linearise) {
        double speed = Math.sqrt(2) * ease;
        double[][] differences = {{1}, {speed, -speed}, {ease * ease, -2 * ease * ease, ease * ease}};
        double cost = 0;
        for (double[] taps : differences) {
            for (int i = 0; i < width && (frames.loops() || frame + taps.length <= frames.count()); i++) {
                double error = 0;
                for (int tap = 0; tap < taps.length; tap++) {
                    unknowns[tap] = first(frame + tap) + i;
                    slopes[tap] = taps[tap] / tolerances[i];
                    error += slopes[tap] * corrections[frames.wrap(frame + tap)][i];
                }
                cost += add(error, taps.length, linearise);
            }
        }
        return cost;
    }
}
