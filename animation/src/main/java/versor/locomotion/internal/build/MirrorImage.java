package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.edit.Clips;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.Yaw;
import versor.retarget.internal.rig.Measures;
import versor.skeleton.Pose;

/** Mirrors a clip, and checks the result, since a rig that is only nearly symmetrical can be mirrored wrongly. */
final class MirrorImage {
    /** A mirrored foot may be this share of a leg from where the reflection puts it. */
    private static final float MIRROR_TOLERANCE = 0.08f;

    private static final int MIRROR_CHECKS = 8;

    /** The cosine of half of 75°, within which two rotations are alike. */
    private static final float ALIKE = 0.793f;

    private MirrorImage() {}

    /** Returns the reflection of a clip that {@link InPlaceClip} made, if the rig has a true one. */
    static Optional<Clip> of(Clip clip, Biped biped) {
        Clip mirrored;
        try {
            mirrored = Clips.mirror(clip);
        } catch (IllegalArgumentException asymmetrical) {
            return Optional.empty();
        }
        Vector3f left = Yaw.turn(new Vector3f(1, 0, 0), biped.forward);
        Pose pose = new Pose(biped.skeleton);
        Pose image = new Pose(biped.skeleton);
        // The rig's plane of symmetry goes through its rest pose, which need not stand at the origin.
        Vector3f shift = Measures.position(clip.sample(0, pose), biped.hips)
                .reflect(left)
                .sub(Measures.position(mirrored.sample(0, image), biped.hips));
        if (shift.length() > MIRROR_TOLERANCE * biped.legLength / 2) {
            mirrored = shifted(mirrored, shift, biped);
        }
        for (int i = 0; i < MIRROR_CHECKS; i++) {
            double time = clip.duration() * i / MIRROR_CHECKS;
            Vector3f foot = Measures.position(
                    clip.sample(time, pose), biped.legs.get(i % 2).ankle());
            Vector3f twin = Measures.position(
                    mirrored.sample(time, image), biped.legs.get(1 - i % 2).ankle());
            if (!(foot.reflect(left).distance(twin) < MIRROR_TOLERANCE * biped.legLength)) {
                return Optional.empty();
            }
        }
        return turnsAlike(clip, mirrored, biped) ? Optional.of(mirrored) : Optional.empty();
    }

    /** In a gait both sides do much the same, so a joint whose image is never near its own rotations has been twisted. The
     * hips are exempt, since they turn far to one side in a strafe. */
    private static boolean turnsAlike(Clip clip, Clip image, Biped biped) {
        List<Pose> own = Measures.poses(clip, MIRROR_CHECKS);
        List<Pose> reflected = Measures.poses(image, MIRROR_CHECKS);
        return IntStream.range(0, clip.skeleton().jointCount())
                .filter(joint -> !biped.isCarrier(joint))
                .allMatch(joint -> own.stream()
                        .map(pose -> pose.rotation(joint, new Quaternionf()))
                        .anyMatch(rotation -> reflected.stream()
                                .anyMatch(pose -> Math.abs(pose.rotation(joint, new Quaternionf())
                                                .dot(rotation))
                                        > ALIKE)));
    }

    private static Clip shifted(Clip clip, Vector3fc shift, Biped biped) {
        Pose rest = new Pose(biped.skeleton);
        List<Track> tracks = new ArrayList<>();
        for (Track track : clip.tracks()) {
            float[] values = track.values();
            if (track.channel() == Channel.TRANSLATION && biped.isCarrier(track.target())) {
                Vector3f local = InPlaceClip.toParent(rest, track.target()).transformDirection(shift, new Vector3f());
                IntStream.range(0, values.length).forEach(i -> values[i] += local.get(i % 3));
            }
            tracks.add(new Track(track.channel(), track.target(), track.interpolation(), track.times(), values));
        }
        return new Clip(clip.name(), biped.skeleton, tracks, clip.duration()).withAnnotationsOf(clip);
    }
}
