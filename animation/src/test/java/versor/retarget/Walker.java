package versor.retarget;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.Reference;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** One walking body, and seeded disguises of it that differ in names, axes, units, rest pose and extra joints. */
public final class Walker {
    public static final int LEFT_HAND = 7;
    public static final int RIGHT_HAND = 14;
    public static final int LEFT_FOOT = 10;
    public static final int COUNT = 19;
    static final int[] PARENTS = {-1, 0, 1, 2, 3, 2, 5, 6, 0, 8, 9, 10, 2, 12, 13, 0, 15, 16, 17};
    private static final List<String> SIDED = List.of("Arm", "ForeArm", "Hand", "UpLeg", "Leg", "Foot", "ToeBase");

    public final Skeleton skeleton;
    private final Matrix4f toFile = new Matrix4f();
    private final List<Quaternionf> axes = new ArrayList<>();
    private final List<Integer> owners = new ArrayList<>();
    private final int[] joints = new int[COUNT];

    /** Seed 0 is the plain body: Mixamo names, metres, Y up, a T pose. */
    public Walker(int seed) {
        Random random = new Random(seed);
        boolean plain = seed == 0;
        if (!plain) {
            toFile.rotateX((float) (seed % 3 == 0 ? Math.PI / 2 : 0))
                    .rotateY((float) (seed % 4 < 2 ? Math.PI : 0))
                    .scale(random.nextBoolean() ? 100 : 1);
        }
        Skeleton.Builder builder = Skeleton.builder();
        List<Matrix4f> rest = body(0, 0, plain ? 0 : random.nextFloat());
        List<Matrix4f> frames = new ArrayList<>();
        for (int joint = 0; joint < COUNT; joint++) {
            int parent = joint == 0 ? -1 : joints[PARENTS[joint]];
            if (!plain && (joint == LEFT_HAND || joint == RIGHT_HAND) && seed % 5 < 2) {
                Matrix4f twist = new Matrix4f(frames.get(parent))
                        .setTranslation(frames.get(parent)
                                .getTranslation(new Vector3f())
                                .lerp(
                                        rest.get(joint)
                                                .getTranslation(new Vector3f())
                                                .mulPosition(toFile),
                                        0.5f));
                builder.addJoint(name(joint) + "Twist", parent, local(frames.get(parent), twist));
                parent = frames.size();
                frames.add(twist);
                owners.add(-1);
            }
            axes.add(plain ? new Quaternionf() : new Quaternionf(Reference.joml(Reference.randomRotation(random))));
            Matrix4f frame = inFile(rest.get(joint), joint);
            joints[joint] = frames.size();
            builder.addJoint(
                    seed % 5 == 4 ? "n" + Integer.toHexString(random.nextInt()) : name(joint),
                    parent,
                    local(parent < 0 ? new Matrix4f() : frames.get(parent), frame));
            frames.add(frame);
            owners.add(joint);
        }
        skeleton = builder.build();
    }

    private static String name(int joint) {
        return joint < 5
                ? List.of("Hips", "Spine", "Spine1", "Neck", "Head").get(joint)
                : (joint < 12 ? "Left" : "Right") + SIDED.get((joint - 5) % 7);
    }

    private static Transform local(Matrix4f parent, Matrix4f frame) {
        return Transform.of(parent.invertAffine(new Matrix4f()).mul(frame));
    }

    private Matrix4f inFile(Matrix4f frame, int joint) {
        return new Matrix4f()
                .translation(frame.getTranslation(new Vector3f()).mulPosition(toFile))
                .rotate(toFile.getUnnormalizedRotation(new Quaternionf()).normalize())
                .rotate(frame.getNormalizedRotation(new Quaternionf()))
                .rotate(axes.get(joint));
    }

    /** The plain body's joints in model space, having gone {@code ahead} metres. Angles are in radians. */
    private static List<Matrix4f> body(float ahead, float swing, float droop) {
        List<Matrix4f> locals = new ArrayList<>();
        locals.add(new Matrix4f().translation(0, 0.15f + 0.9f * (float) Math.cos(swing), ahead));
        for (float rise : new float[] {0.15f, 0.2f, 0.17f, 0.1f}) {
            locals.add(new Matrix4f().translation(0, rise, 0));
        }
        for (int side = 1; side >= -1; side -= 2) {
            locals.add(new Matrix4f()
                    .translation(side * 0.2f, 0.1f, 0)
                    .rotateX(side * swing)
                    .rotateZ(-side * droop));
            locals.add(new Matrix4f().translation(side * 0.3f, 0, 0));
            locals.add(new Matrix4f().translation(side * 0.25f, 0, 0));
            locals.add(new Matrix4f().translation(side * 0.1f, -0.05f, 0).rotateX(-side * swing));
            locals.add(new Matrix4f().translation(0, -0.45f, 0));
            locals.add(new Matrix4f().translation(0, -0.45f, 0).rotateX(side * swing));
            locals.add(new Matrix4f().translation(0, -0.1f, 0.15f));
        }
        for (int joint = 1; joint < COUNT; joint++) {
            locals.get(joint).mulLocal(locals.get(PARENTS[joint]));
        }
        return locals;
    }

    /** One second, in which the left foot stays where it is and the hips pass over it. */
    public Clip step() {
        PoseRecorder recorder = new PoseRecorder(skeleton);
        Pose pose = new Pose(skeleton);
        for (int key = 0; key <= 30; key++) {
            float swing = 0.4f - 0.8f * key / 30;
            List<Matrix4f> frames = body(-0.9f * (float) Math.sin(swing), swing, 1.2f);
            for (int joint = 0; joint < COUNT; joint++) {
                int parent = skeleton.parent(joints[joint]);
                Transform local = local(
                        parent < 0 ? new Matrix4f() : pose.modelMatrix(parent, new Matrix4f()),
                        inFile(frames.get(joint), joint));
                pose.setTranslation(joints[joint], local.translation());
                pose.setRotation(joints[joint], local.rotation());
            }
            recorder.record(key / 30f, pose);
        }
        return new Clip("step", skeleton, recorder.tracks(), 1).withEvent("left_foot", 0.5);
    }

    /** Where a joint is, in the plain body's space. */
    public Vector3f place(Clip clip, double time, int joint) {
        return clip.sample(time, new Pose(skeleton))
                .modelPosition(joints[joint], new Vector3f())
                .mulPosition(toFile.invert(new Matrix4f()));
    }
}
