package versor.clip.internal;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Transform;

/** Collects whole transforms of one joint, to become its three linear tracks. */
public final class TransformKeys {
    /** Linear pieces that stand in for one spline interval. */
    private static final int SPLINE_PIECES = 16;

    private static final int MOST_FRAMES_BETWEEN = 300;

    private final Keys translations = new Keys();
    private final Keys rotations = new Keys();
    private final Keys scales = new Keys();

    /** Returns what one joint's tracks make of its rest transform at a time. */
    public static Transform sample(List<Track> tracks, Transform rest, double seconds) {
        Vector3fc translation = rest.translation();
        Quaternionfc rotation = rest.rotation();
        Vector3fc scale = rest.scale();
        for (Track track : tracks) {
            float[] value = track.sample(seconds, new float[4]);
            switch (track.channel()) {
                case TRANSLATION -> translation = new Vector3f(value);
                case ROTATION -> rotation = new Quaternionf(value[0], value[1], value[2], value[3]);
                case SCALE -> scale = new Vector3f(value);
                case MORPH_WEIGHT -> {}
            }
        }
        return new Transform(translation, rotation, scale);
    }

    /**
     * Returns the times, strictly increasing from 0 up to {@code duration}, at which linear keys must stand to trace all
     * the tracks. They include the moment before each jump.
     */
    public static float[] timesOf(List<Track> tracks, double duration) {
        TreeSet<Float> union = new TreeSet<>(List.of(0f));
        DoubleConsumer add = time -> union.add((float) Math.max(0, Math.min(duration, time)));
        for (Track track : tracks) {
            float[] times = track.times();
            int pieces = track.interpolation() == Interpolation.CUBIC_SPLINE ? SPLINE_PIECES : 1;
            add.accept(times[0]);
            for (int key = 1; key < times.length; key++) {
                if (track.interpolation() == Interpolation.STEP || times[key] == times[key - 1]) {
                    add.accept(Math.nextDown(times[key]));
                }
                for (int piece = 0; piece < pieces; piece++) {
                    add.accept(times[key] - (double) (times[key] - times[key - 1]) * piece / pieces);
                }
            }
        }
        FloatBuffer times = FloatBuffer.allocate(union.size());
        union.forEach(times::put);
        return times.array();
    }

    /** Returns times at which to bake a clip: its keys' and its end, at least 30 and at most about 120 a second but for jumps. */
    public static float[] frames(Clip clip) {
        float[] keys = timesOf(clip.tracks(), clip.duration());
        DoubleStream.Builder frames = DoubleStream.builder().add(0);
        float last = 0;
        for (int key = 1; key <= keys.length; key++) {
            float time = key < keys.length ? keys[key] : (float) clip.duration();
            boolean needed =
                    key >= keys.length - 1 || time == Math.nextUp(keys[key - 1]) || keys[key + 1] == Math.nextUp(time);
            if (time > last && (needed || time - last > 1 / 130f)) {
                int pieces = (int) Math.min(MOST_FRAMES_BETWEEN, Math.ceil((time - last) * 29.0));
                for (int piece = 1; piece < pieces; piece++) {
                    frames.add(last + (time - last) * piece / pieces);
                }
                frames.add(time);
                last = time;
            }
        }
        double[] all = frames.build().toArray();
        float[] times = new float[all.length];
        for (int i = 0; i < all.length; i++) {
            times[i] = (float) all[i];
        }
        return times;
    }

    /** Returns a linear track through the values that another has at these times. */
    public static Track resampled(Track track, float[] times) {
        float[] value = new float[track.channel().components()];
        float[] values = new float[times.length * value.length];
        for (int key = 0; key < times.length; key++) {
            System.arraycopy(track.sample(times[key], value), 0, values, key * value.length, value.length);
        }
        return new Track(track.channel(), track.target(), Interpolation.LINEAR, times, values);
    }

    public void put(double seconds, Transform transform) {
        put(seconds, transform.translation(), transform.rotation(), transform.scale());
    }

    public void put(double seconds, Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
        translations.put(seconds, translation.x(), translation.y(), translation.z());
        rotations.put(seconds, rotation.x(), rotation.y(), rotation.z(), rotation.w());
        scales.put(seconds, scale.x(), scale.y(), scale.z());
    }

    public List<Track> tracks(int joint) {
        return Stream.of(
                        translations.track(Channel.TRANSLATION, joint),
                        rotations.track(Channel.ROTATION, joint),
                        scales.track(Channel.SCALE, joint))
                .flatMap(Optional::stream)
                .toList();
    }
}
