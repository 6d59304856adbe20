package versor.locomotion.internal.build;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import versor.clip.Channel;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.internal.kernel.Lanes;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.Numbers;

/**
 * Spreads a joint's sudden turns over the keys around them. Capture is noisiest in the toes and the hands, where a flick is not
 * worth losing a stretch for, but shows once its rate is raised.
 */
final class SlewLimit {
    /** Radians a second. At the fastest rate that is 17° in a frame of 60 Hz. */
    private static final float FASTEST = Numbers.radians(750);

    // A runner's knee really is faster, and neither a hip nor the pelvis is as fast.
    private static final float FASTEST_PELVIS = Numbers.radians(360);
    private static final float FASTEST_HIP = Numbers.radians(600);
    private static final float FASTEST_KNEE = Numbers.radians(950);

    private static final int MOST_PASSES = 50;

    private SlewLimit() {}

    /** Returns a linear rotation track with its first and last keys as they are, and any other track unchanged. */
    static Track apply(Track track, Biped biped) {
        if (track.channel() != Channel.ROTATION || track.interpolation() != Interpolation.LINEAR) {
            return track;
        }
        float[] times = track.times();
        float[] values = track.values();
        int passes = 0;
        while (passes < MOST_PASSES && spread(times, values, fastest(track.target(), biped))) {
            passes++;
        }
        return passes == 0 ? track : new Track(Channel.ROTATION, track.target(), Interpolation.LINEAR, times, values);
    }

    private static float fastest(int joint, Biped biped) {
        if (joint == biped.hips) {
            return FASTEST_PELVIS;
        }
        return biped.legs.stream().anyMatch(leg -> leg.knee() == joint)
                ? FASTEST_KNEE
                : biped.legs.stream().anyMatch(leg -> leg.hip() == joint) ? FASTEST_HIP : FASTEST;
    }

    /** Draws the two keys of each turn that is too fast towards each other, and returns whether there was any. */
    private static boolean spread(float[] times, float[] values, float fastest) {
        boolean any = false;
        Quaternionf from = new Quaternionf();
        Quaternionf to = new Quaternionf();
        for (int key = 1; key < times.length; key++) {
            read(values, key - 1, from);
            read(values, key, to);
            // For turns this small, the chord between two quaternions is half the angle.
            float turn =
                    2 * (float) Math.sqrt(Math.max(0, 2 - 2 * Math.abs(Lanes.keyDot(values, 4 * key - 4, 4 * key))));
            float most = fastest * (times[key] - times[key - 1]);
            if (turn > 1.05f * most) {
                any = true;
                float share = (1 - most / turn) / 2;
                write(from.nlerp(to, key == 1 ? 0 : share, new Quaternionf()), values, key - 1);
                write(to.nlerp(from, key == times.length - 1 ? 0 : share), values, key);
            }
        }
        return any;
    }

    private static void read(float[] values, int key, Quaternionf dest) {
        dest.set(values[4 * key], values[4 * key + 1], values[4 * key + 2], values[4 * key + 3]);
    }

    private static void write(Quaternionfc rotation, float[] values, int key) {
        values[4 * key] = rotation.x();
        values[4 * key + 1] = rotation.y();
        values[4 * key + 2] = rotation.z();
        values[4 * key + 3] = rotation.w();
    }
}
