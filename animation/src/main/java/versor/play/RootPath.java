package versor.play;

import java.util.stream.Stream;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.internal.KeyTimes;

/** Where one clip carries the character: the ground frame that follows its root joint's position and heading. */
final class RootPath {
    private final Clip clip;
    private final Matrix4fc toModel;
    private final Quaternionfc parentRotation;
    private final Vector3fc restPosition;
    private final Quaternionf undoStart = new Quaternionf();
    private @Nullable Track translation;
    private @Nullable Track rotation;

    /** The heading at each of {@link #times}, counted through whole turns. */
    private final double[] headings;

    private final float[] times;
    private final float[] value = new float[4];
    private final Vector3f position = new Vector3f();
    private final Quaternionf turn = new Quaternionf();

    /** {@code toModel} and {@code parentRotation} are those of the joint's parent, at rest. */
    RootPath(Clip clip, int joint, Matrix4fc toModel, Quaternionfc parentRotation) {
        this.clip = clip;
        this.toModel = toModel;
        this.parentRotation = parentRotation;
        restPosition = clip.skeleton().rest(joint).translation().mulPosition(toModel, new Vector3f());
        for (Track track : clip.tracks()) {
            translation = track.target() == joint && track.channel() == Channel.TRANSLATION ? track : translation;
            rotation = track.target() == joint && track.channel() == Channel.ROTATION ? track : rotation;
        }
        modelRotation(0).conjugate(undoStart);
        times = TransformKeys.timesOf(Stream.ofNullable(rotation).toList(), clip.duration());
        headings = new double[times.length];
        for (int key = 1; key < times.length; key++) {
            headings[key] = heading(times[key], headings[key - 1]);
        }
    }

    private Quaternionf modelRotation(double time) {
        if (rotation == null) {
            return turn.identity();
        }
        rotation.sample(time, value);
        return turn.set(value[0], value[1], value[2], value[3]).premul(parentRotation);
    }

    /** The twist about +Y since the clip began, as the value nearest to {@code near}. */
    private double heading(double time, double near) {
        Quaternionf change = modelRotation(time).mul(undoStart);
        return near + Math.IEEEremainder(2 * Math.atan2(change.y, change.w) - near, 2 * Math.PI);
    }

    /** Returns the frame in which the joint stands over its rest place and faces as it did at the start. */
    GroundMove frame(double fraction, GroundMove dest) {
        double time = fraction * clip.duration();
        position.set(restPosition);
        if (translation != null) {
            position.set(translation.sample(time, value)).mulPosition(toModel);
        }
        return dest.set(position.x, position.z, heading(time, headings[KeyTimes.interval(times, time)]))
                .then(-restPosition.x(), -restPosition.z(), 0);
    }
}
