package versor.samples.internal.characters;

import org.joml.Quaternionf;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Tools for writing movement as a function of time and recording it as a clip. */
final class Motion {
    private static final int KEYS_PER_SECOND = 30;
    private static final int FAST_KEYS_PER_SECOND = 60;

    /** Poses a skeleton that starts at rest, at a phase from 0 to 1. */
    interface Performance {
        void pose(double phase, Pose dest);
    }

    private Motion() {}

    static Clip record(String name, Skeleton skeleton, double seconds, Performance performance) {
        return record(name, skeleton, seconds, (int) Math.round(seconds * KEYS_PER_SECOND), performance);
    }

    /** Records more keys, for a movement so fast that a planted foot would drift between the usual ones. */
    static Clip recordFast(String name, Skeleton skeleton, double seconds, Performance performance) {
        return record(name, skeleton, seconds, (int) Math.round(seconds * FAST_KEYS_PER_SECOND), performance);
    }

    static Clip record(String name, Skeleton skeleton, double seconds, int intervals, Performance performance) {
        PoseRecorder recorder = new PoseRecorder(skeleton);
        Pose pose = new Pose(skeleton);
        for (int key = 0; key <= intervals; key++) {
            performance.pose((double) key / intervals, pose.reset());
            recorder.record(seconds * key / intervals, pose);
        }
        return new Clip(name, skeleton, recorder.tracks());
    }

    /** A smooth curve through points given as phase, value, phase, value…, level at its ends and its turning points. */
    static double curve(double phase, double... points) {
        int i = 0;
        while (i + 4 < points.length && phase > points[i + 2]) {
            i += 2;
        }
        double span = points[i + 2] - points[i];
        double t = Math.max(0, Math.min(1, (phase - points[i]) / span));
        return hermite(t, points[i + 1], span * slope(points, i), points[i + 3], span * slope(points, i + 2));
    }

    static double hermite(double t, double from, double fromSlope, double to, double toSlope) {
        double s = 1 - t;
        return s * s * (1 + 2 * t) * from + t * t * (1 + 2 * s) * to + s * t * (s * fromSlope - t * toSlope);
    }

    private static double slope(double[] points, int i) {
        if (i == 0 || i + 2 == points.length) {
            return 0;
        }
        double before = (points[i + 1] - points[i - 1]) / (points[i] - points[i - 2]);
        double after = (points[i + 3] - points[i + 1]) / (points[i + 2] - points[i]);
        return before * after <= 0 ? 0 : 2 * before * after / (before + after);
    }

    /** A cosine whose period is 1. */
    static double wave(double phase) {
        return Math.cos(2 * Math.PI * phase);
    }

    /** Degrees: pitch tips the top forward (+Z), yaw turns towards +X, and roll tips the top towards −X. */
    static Quaternionf turn(double pitch, double yaw, double roll) {
        return new Quaternionf()
                .rotationYXZ((float) Math.toRadians(yaw), (float) Math.toRadians(pitch), (float) Math.toRadians(roll));
    }

    /** A quick blink that is shut at phase {@code at}, in a clip of this length. */
    static float blink(double phase, double at, double seconds) {
        return (float) curve((phase - at) * seconds, -0.1, 0, -0.02, 1, 0.03, 1, 0.14, 0);
    }
}
