package versor.edit;

import java.util.BitSet;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** What the edits ask of joints, and do to them in model space. */
final class Joints {
    /** Exporters bake rounding noise into the tracks of still joints. This share of a value's size is above it. */
    private static final float NOISE = 1e-4f;

    private Joints() {}

    /** Whether a joint is {@code top} or hangs from it. */
    static boolean isUnder(Skeleton skeleton, int joint, int top) {
        int above = joint;
        while (above > top) {
            above = skeleton.parent(above);
        }
        return above == top;
    }

    /** Returns the joints whose translation the clip takes away from rest. */
    static BitSet translated(Clip clip) {
        BitSet joints = new BitSet();
        for (Track track : clip.tracks()) {
            if (track.channel() == Channel.TRANSLATION) {
                Vector3fc rest = clip.skeleton().rest(track.target()).translation();
                for (float time : track.times()) {
                    if (rest.distance(new Vector3f(track.sample(time, new float[3]))) > NOISE * rest.length()) {
                        joints.set(track.target());
                    }
                }
            }
        }
        return joints;
    }

    /** Returns the joints that the clip translates or turns away from rest. */
    static BitSet animated(Clip clip) {
        BitSet joints = translated(clip);
        for (Track track : clip.tracks()) {
            if (track.channel() == Channel.ROTATION) {
                Quaternionf undoRest =
                        clip.skeleton().rest(track.target()).rotation().conjugate(new Quaternionf());
                for (float time : track.times()) {
                    float[] value = track.sample(time, new float[4]);
                    Quaternionf change = undoRest.mul(value[0], value[1], value[2], value[3], new Quaternionf());
                    if (Vector3f.length(change.x, change.y, change.z) > NOISE) {
                        joints.set(track.target());
                    }
                }
            }
        }
        return joints;
    }

    /** Returns the matrix from the space of a joint's parent to the model's. */
    static Matrix4f parentMatrix(Pose pose, int joint) {
        int parent = pose.skeleton().parent(joint);
        return parent < 0 ? new Matrix4f() : pose.modelMatrix(parent, new Matrix4f());
    }

    /** Moves a joint by a model-space vector. Under a joint of zero scale it stays. */
    static void move(Pose pose, int joint, Vector3fc by) {
        Vector3f local = parentMatrix(pose, joint).invertAffine().transformDirection(by, new Vector3f());
        if (local.isFinite()) {
            pose.setTranslation(joint, local.add(pose.translation(joint, new Vector3f())));
        }
    }

    /** Turns a joint where it is, by radians about a model-space axis. Under a joint of zero scale it stays. */
    static void turn(Pose pose, int joint, Vector3fc axis, float angle) {
        Matrix4f parent = parentMatrix(pose, joint);
        // A mirrored space turns the other way.
        float local = parent.determinant3x3() < 0 ? -angle : angle;
        Vector3f about = parent.invertAffine().transformDirection(axis, new Vector3f());
        Quaternionf turn = new Quaternionf().rotationAxis(local, about);
        if (turn.isFinite()) {
            pose.setRotation(joint, turn.mul(pose.rotation(joint, new Quaternionf())));
        }
    }
}
