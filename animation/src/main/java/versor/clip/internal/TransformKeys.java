package versor.clip.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Track;
import versor.skeleton.Transform;

/** Collects whole transforms of one joint, to become its three linear tracks. */
public final class TransformKeys {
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
