package versor.retarget.internal;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.Measures;

/** When one point of a source's foot is on the ground. Paths are in the target's space, and so are lengths. */
final class Contacts {
    /** A planted point is slower than this many legs a second, and lower than this share of a leg over its lowest. */
    private static final float SLOW = 0.6f;

    private static final float LOW = 0.16f;

    /** Seconds to each side over which speed is measured, which evens out the noise of motion capture. */
    private static final float WINDOW = 0.02f;

    final boolean[] planted;

    private final float[] times;

    /** {@code belt} is the ground's velocity, which is not zero under a clip that runs in place. */
    Contacts(float[] times, Vector3f[] path, Vector3fc up, float leg, Vector3fc belt) {
        this.times = times;
        planted = new boolean[times.length];
        double floor = Measures.quantile(Arrays.stream(path).mapToDouble(point -> point.dot(up)), 0.1);
        for (int key = 0; key < times.length; key++) {
            planted[key] = velocity(times, path, key).distance(belt) < SLOW * leg + 0.2f * belt.length()
                    && path[key].dot(up) < floor + LOW * leg;
        }
    }

    static Vector3f velocity(float[] times, Vector3f[] path, int key) {
        int before = key;
        int after = key;
        while (before > 0 && times[key] - times[before] < WINDOW) {
            before--;
        }
        while (after < times.length - 1 && times[after] - times[key] < WINDOW) {
            after++;
        }
        return before == after
                ? new Vector3f()
                : path[after].sub(path[before], new Vector3f()).div(times[after] - times[before]);
    }

    /** Returns for each key 1 if it is planted, falling smoothly to 0 at so many seconds from the nearest that is. */
    float[] weights(float ease) {
        float[] weights = new float[times.length];
        for (int direction = 1; direction >= -1; direction -= 2) {
            float last = Float.NaN;
            for (int key = direction > 0 ? 0 : times.length - 1; key >= 0 && key < times.length; key += direction) {
                last = planted[key] ? times[key] : last;
                weights[key] =
                        Math.max(weights[key], Float.isNaN(last) ? 0 : smooth(1 - Math.abs(times[key] - last) / ease));
            }
        }
        return weights;
    }

    static float smooth(float t) {
        return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
    }

    /** Returns the farthest that a path gets from where it was as a contact began, over the ground. */
    float slide(Vector3f[] path, Vector3f[] source, Vector3fc up) {
        float worst = 0;
        float own = 0;
        float given = 0;
        for (int key = 0, first = 0; key <= times.length; key++) {
            if (key == times.length || !planted[key]) {
                worst = Math.max(worst, own - given);
                own = given = 0;
                first = key + 1;
            } else {
                own = Math.max(
                        own,
                        Turner.flatten(path[key].sub(path[first], new Vector3f()), up)
                                .length());
                given = Math.max(
                        given,
                        Turner.flatten(source[key].sub(source[first], new Vector3f()), up)
                                .length());
            }
        }
        return worst;
    }
}
