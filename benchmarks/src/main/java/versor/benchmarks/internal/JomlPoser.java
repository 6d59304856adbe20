package versor.benchmarks.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Track;
import versor.skeleton.Transform;

/** The plain JOML loop, with no allocation: a binary search per track, slerp, translationRotateScale and mulAffine. */
final class JomlPoser implements Poser {
    private static final class Joint {
        float[] translationTimes = {0};
        float[] rotationTimes = {0};
        float[] scaleTimes = {0};
        Vector3fc[] translations;
        Quaternionfc[] rotations;
        Vector3fc[] scales;
        final int parent;
        final Matrix4f model = new Matrix4f();

        Joint(Transform rest, int parent) {
            translations = new Vector3fc[] {rest.translation()};
            rotations = new Quaternionfc[] {rest.rotation()};
            scales = new Vector3fc[] {rest.scale()};
            this.parent = parent;
        }

        void set(Track track) {
            float[] v = track.values();
            IntStream keys = IntStream.range(0, track.keyCount());
            if (track.channel() == Channel.ROTATION) {
                rotationTimes = track.times();
                rotations = keys.mapToObj(k -> new Quaternionf(v[4 * k], v[4 * k + 1], v[4 * k + 2], v[4 * k + 3]))
                        .toArray(Quaternionfc[]::new);
                return;
            }
            Vector3fc[] vectors = keys.mapToObj(k -> new Vector3f(v[3 * k], v[3 * k + 1], v[3 * k + 2]))
                    .toArray(Vector3fc[]::new);
            if (track.channel() == Channel.SCALE) {
                scaleTimes = track.times();
                scales = vectors;
            } else {
                translationTimes = track.times();
                translations = vectors;
            }
        }
    }

    private final Joint[] joints;
    private final int[] skinJoints;
    private final Matrix4f[] inverseBinds;
    private final float duration;
    private final float[] times;
    private final float[][] palettes;
    private final Vector3f translation = new Vector3f();
    private final Quaternionf rotation = new Quaternionf();
    private final Vector3f scale = new Vector3f();
    private final Matrix4f scratch = new Matrix4f();

    JomlPoser(Workload work, int characters) {
        joints = new Joint[work.skeleton.jointCount()];
        Arrays.setAll(joints, joint -> new Joint(work.skeleton.rest(joint), work.skeleton.parent(joint)));
        work.clip.tracks().forEach(track -> joints[track.target()].set(track));
        skinJoints = IntStream.range(0, work.skin.size()).map(work.skin::joint).toArray();
        inverseBinds = IntStream.range(0, skinJoints.length)
                .mapToObj(entry -> work.skin.inverseBind(entry, new Matrix4f()))
                .toArray(Matrix4f[]::new);
        duration = (float) work.clip.duration();
        times = work.phases(characters);
        palettes = new float[characters][16 * skinJoints.length];
    }

    @Override
    public void pose(float seconds) {
        for (int character = 0; character < times.length; character++) {
            float time = times[character] + seconds;
            times[character] = time < duration ? time : time - duration;
            poseOne(times[character], palettes[character]);
        }
    }

    private void poseOne(float time, float[] palette) {
        for (Joint joint : joints) {
            lerp(joint.translationTimes, joint.translations, time, translation);
            lerp(joint.scaleTimes, joint.scales, time, scale);
            slerp(joint.rotationTimes, joint.rotations, time, rotation);
            if (joint.parent < 0) {
                joint.model.translationRotateScale(translation, rotation, scale);
            } else {
                joints[joint.parent].model.mulAffine(
                        scratch.translationRotateScale(translation, rotation, scale), joint.model);
            }
        }
        for (int entry = 0; entry < skinJoints.length; entry++) {
            joints[skinJoints[entry]]
                    .model
                    .mulAffine(inverseBinds[entry], scratch)
                    .get(palette, 16 * entry);
        }
    }

    private static void lerp(float[] times, Vector3fc[] keys, float time, Vector3f dest) {
        if (times.length == 1) {
            dest.set(keys[0]);
        } else {
            int key = interval(times, time);
            keys[key].lerp(keys[key + 1], fraction(times, key, time), dest);
        }
    }

    private static void slerp(float[] times, Quaternionfc[] keys, float time, Quaternionf dest) {
        if (times.length == 1) {
            dest.set(keys[0]);
        } else {
            int key = interval(times, time);
            keys[key].slerp(keys[key + 1], fraction(times, key, time), dest);
        }
    }

    private static int interval(float[] times, float time) {
        int low = 0;
        int high = times.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static float fraction(float[] times, int key, float time) {
        float fraction = (time - times[key]) / (times[key + 1] - times[key]);
        return fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        return new Matrix4f().set(palettes[character], 16 * entry);
    }
}
