package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.Yaw;
import versor.play.internal.root.PortableSampler;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Makes the clips that a database plays: in the character's own frame, facing the model's front, and on a floor at Y = 0. The
 * joints above the hips stay at rest, so that any two poses can be blended, whichever joint carried their travel.
 */
final class InPlaceClip {
    /** A scale this close to that at rest is only the rounding of the matrices, and needs no track. */
    private static final float SCALE_ROUNDING = 1e-4f;

    private InPlaceClip() {}

    static Clip of(Analysis analysis) {
        Capture capture = analysis.capture();
        Clip clip = capture.clip;
        Biped biped = capture.biped;
        PortableSampler sampler = new PortableSampler(clip);
        Pose rest = PortableSampler.rest(biped.skeleton);
        Pose pose = new Pose(biped.skeleton);
        List<Track> tracks = clip.tracks();
        Map<Integer, TransformKeys> carried = new TreeMap<>();
        IntStream.range(0, biped.skeleton.jointCount())
                .filter(joint -> biped.isCarrier(joint) || (biped.isBesideHips(joint) && travels(tracks, joint)))
                .forEach(joint -> carried.put(joint, new TransformKeys()));
        for (float time : TransformKeys.frames(clip)) {
            double frame = capture.first + time / capture.step;
            Vector3f origin = analysis.path().position(frame).fma(-time, capture.addedVelocity);
            Matrix4f toCharacter = new Matrix4f()
                    .rotation(Yaw.rotation(biped.forward - analysis.path().yaw(frame), new Quaternionf()))
                    .translate(-origin.x, -Series.at(analysis.contacts().floor, frame), -origin.z);
            sampler.sample(time, pose);
            carried.forEach((joint, keys) -> keys.put(
                    time,
                    Transform.of(toParent(rest, joint).mul(toCharacter).mul(pose.modelMatrix(joint, new Matrix4f())))));
        }
        List<Track> result = new ArrayList<>(tracks);
        result.removeIf(track -> track.channel() != Channel.MORPH_WEIGHT
                && (carried.containsKey(track.target()) || biped.isAboveHips(track.target())));
        carried.forEach((joint, keys) -> keys.tracks(joint).stream()
                .filter(track -> track.channel() != Channel.SCALE || isScaled(track, biped.skeleton))
                .forEach(result::add));
        result.replaceAll(track -> SlewLimit.apply(track, biped));
        return new Clip(clip.name(), biped.skeleton, result, clip.duration()).withAnnotationsOf(clip);
    }

    private static boolean isScaled(Track scales, Skeleton skeleton) {
        Vector3fc rest = skeleton.rest(scales.target()).scale();
        float[] values = scales.values();
        return IntStream.range(0, values.length)
                .anyMatch(i -> Math.abs(values[i] / rest.get(i % 3) - 1) > SCALE_ROUNDING);
    }

    /** Such a joint is an IK target or a prop, which must come along. */
    private static boolean travels(List<Track> tracks, int joint) {
        return tracks.stream()
                .filter(track -> track.target() == joint && track.channel() == Channel.TRANSLATION)
                .map(Track::values)
                .anyMatch(values -> IntStream.range(3, values.length).anyMatch(i -> values[i] != values[i - 3]));
    }

    /** Returns the matrix from model space to that of a joint's parent. */
    static Matrix4f toParent(Pose pose, int joint) {
        int parent = pose.skeleton().parent(joint);
        return parent < 0
                ? new Matrix4f()
                : pose.modelMatrix(parent, new Matrix4f()).invertAffine();
    }
}
