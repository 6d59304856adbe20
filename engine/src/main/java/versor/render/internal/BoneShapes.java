package versor.render.internal;

import org.joml.Matrix4fc;
import org.joml.Vector3f;
import versor.render.Shapes;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;

/** Draws a pose as bones and joints, sized to the skeleton. */
public final class BoneShapes {
    private static final int BONE_COLOR = 0xE3DCCB;
    private static final int JOINT_COLOR = 0xF29A38;
    private static final int MANY_JOINTS = 300;

    private final Vector3f head = new Vector3f();
    private final Vector3f tail = new Vector3f();
    private final Bounds extent = new Bounds();

    /** Adds the bones in their usual colours, or all in {@code rgb} if it is not negative. */
    public void add(Pose pose, Matrix4fc toWorld, float thickness, int rgb, Shapes dest) {
        Skeleton skeleton = pose.skeleton();
        extent.clear();
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            extent.add(pose.modelPosition(joint, head).mulPosition(toWorld));
        }
        float widest = 0.05f * thickness * (extent.radius() > 0 ? extent.radius() : 1);
        dest.setSides(skeleton.jointCount() > MANY_JOINTS ? 4 : 12);
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            pose.modelPosition(joint, tail).mulPosition(toWorld);
            float radius = widest;
            if (skeleton.parent(joint) != Skeleton.NO_PARENT) {
                pose.modelPosition(skeleton.parent(joint), head).mulPosition(toWorld);
                radius = Math.min(widest, 0.22f * head.distance(tail));
                dest.bone(head, tail, radius, rgb < 0 ? BONE_COLOR : rgb);
            }
            dest.sphere(tail, Math.max(0.25f * widest, 0.6f * radius), rgb < 0 ? JOINT_COLOR : rgb);
        }
    }
}
