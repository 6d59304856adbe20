package versor.spring;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Motion;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** A point on a joint, followed through the animation. It is known at each frame, and moves in a line between two. */
final class Marker {
    /** Where it is at the time that is being simulated. */
    final Vector3f at = new Vector3f();

    private final int joint;
    private final Vector3fc offset;
    private final Vector3f before = new Vector3f();
    private final Vector3f after = new Vector3f();

    Marker(Skeleton skeleton, int joint, Vector3fc offset) {
        this.joint = Checks.index(joint, skeleton.jointCount(), "joint");
        this.offset = offset;
    }

    /** Takes a new frame; {@code shift} is how far the space's origin has moved since the last. */
    void read(Pose pose, Matrix4fc toSpace, Vector3fc shift, Matrix4f scratch) {
        after.sub(shift, before);
        pose.modelMatrix(joint, scratch).transformPosition(offset, after).mulPosition(toSpace);
    }

    void transfer(Motion.Archive archive) {
        transfer(after, archive);
    }

    static void transfer(Vector3f point, Motion.Archive archive) {
        point.set(archive.transfer(point.x), archive.transfer(point.y), archive.transfer(point.z));
    }

    void seek(float fraction) {
        at.set(before).mul(1 - fraction).fma(fraction, after);
    }
}
