package versor.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.PoseRecorder;
import versor.retarget.Walker;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class MirrorTest {
    private static final Matrix4f ACROSS_X = new Matrix4f().scaling(-1, 1, 1);

    /** Joint 0 is a root, joint 1 the body, and then come three pairs of legs with three joints each. */
    private static final int INSECT_JOINTS = 20;

    private static int twin(int joint) {
        return joint < 2 ? joint : (joint - 2) % 6 < 3 ? joint + 3 : joint - 3;
    }

    private static Quaternionf anyRotation(Random random) {
        return new Quaternionf(Reference.joml(Reference.randomRotation(random)));
    }

    /** An insect that is symmetrical in X = 0 before it is placed. Its root stays at the origin. */
    private static Skeleton.Builder insect(Matrix4f placed, boolean named, Random random, boolean anyAxes) {
        Skeleton.Builder builder = Skeleton.builder();
        List<Matrix4f> frames = new ArrayList<>();
        for (int joint = 0; joint < INSECT_JOINTS; joint++) {
            int link = (joint - 2) % 3;
            int pair = (joint - 2) / 6;
            int side = twin(joint) > joint ? 1 : -1;
            Vector3f place = joint < 2
                    ? new Vector3f(0, 0.5f, 0)
                    : new Vector3f(
                            side * (0.2f + 0.3f * link), 0.5f - 0.1f * link * link, 0.6f - 0.2f * pair * (pair + 1));
            Matrix4f frame = joint == 0
                    ? new Matrix4f()
                    : new Matrix4f(placed).translate(place).rotate(anyAxes ? anyRotation(random) : new Quaternionf());
            int parent = joint < 2 ? joint - 1 : link == 0 ? 1 : joint - 1;
            builder.addJoint(
                    named && joint > 1 ? "leg" + pair + link + (side > 0 ? ".L" : ".R") : "n" + joint,
                    parent,
                    Transform.of(
                            parent < 0
                                    ? frame
                                    : frames.get(parent)
                                            .invertAffine(new Matrix4f())
                                            .mul(frame)));
            frames.add(frame);
        }
        return builder;
    }

    /** Turns every joint, and shifts the first few. */
    private static Pose shaken(Skeleton skeleton, Random random, int shifted) {
        Pose pose = new Pose(skeleton);
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            pose.setRotation(joint, pose.rotation(joint, new Quaternionf()).slerp(anyRotation(random), 0.3f));
            if (joint < shifted) {
                pose.setTranslation(
                        joint, pose.translation(joint, new Vector3f()).add(random.nextFloat(), 0.1f, -0.2f));
            }
        }
        return pose;
    }

    private static Clip holding(Pose pose) {
        PoseRecorder recorder = new PoseRecorder(pose.skeleton());
        recorder.record(0, pose);
        return new Clip("held", pose.skeleton(), recorder.tracks(), 0.1);
    }

    private static Pose start(Clip clip) {
        return clip.sample(0, new Pose(clip.skeleton()));
    }

    /** The matrix that moves a joint's skin. */
    private static Matrix4f skinning(Pose pose, Pose bind, int joint) {
        return pose.modelMatrix(joint, new Matrix4f())
                .mul(bind.modelMatrix(joint, new Matrix4f()).invertAffine());
    }

    private static void assertSame(Matrix4f actual, Matrix4f expected) {
        assertThat(actual.equals(expected, 1e-3f))
                .as("%s is %s", actual, expected)
                .isTrue();
    }

    private static void assertReflected(Pose mirrored, Pose pose, Matrix4f reflection, int joint, int twin) {
        Pose rest = new Pose(pose.skeleton());
        assertSame(
                skinning(mirrored, rest, joint),
                new Matrix4f(reflection).mul(skinning(pose, rest, twin)).mul(reflection));
    }

    private static void assertTwiceGivesItBack(Clip clip) {
        Pose twice = start(Clips.mirror(Clips.mirror(clip)));
        for (int joint = 0; joint < clip.skeleton().jointCount(); joint++) {
            assertSame(twice.localMatrix(joint, new Matrix4f()), start(clip).localMatrix(joint, new Matrix4f()));
        }
    }

    @Property(seed = "211", tries = 60)
    void theSkinIsReflectedInTheRigsOwnPlane(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix4f placed = new Matrix4f()
                .translation(random.nextFloat(-2, 2), 0, random.nextFloat(-2, 2))
                .rotateY((float) (Math.PI / 6 * random.nextInt(12)));
        Pose pose = shaken(insect(placed, random.nextBoolean(), random, true).build(), random, 4);
        Pose mirrored = start(Clips.mirror(holding(pose)));
        Matrix4f reflection = new Matrix4f(placed).mul(ACROSS_X).mul(placed.invertAffine(new Matrix4f()));
        for (int joint = 1; joint < INSECT_JOINTS; joint++) {
            assertReflected(mirrored, pose, reflection, joint, twin(joint));
        }
        assertTwiceGivesItBack(holding(pose));
    }

    @Test
    void aSidePonytailSwingsTheOtherWayAndAPropStaysInItsHand() {
        Random random = new Random(1);
        Skeleton.Builder builder = insect(new Matrix4f(), false, random, false);
        int ponytail = builder.addJoint("ponytail", 1, Transform.translation(0.3f, 0.4f, 0));
        builder.addJoint("tip", ponytail, Transform.translation(0.2f, -0.1f, 0));
        int sword = builder.addJoint("sword", 4, Transform.translation(0.1f, 0, 0.4f));
        Skeleton rig = builder.build();
        Clip clip = Rigs.clip(rig, Rigs.spin(2, 1, 40), Rigs.spin(ponytail, 1, 20), Rigs.spin(sword, 1, 30));
        Clip mirrored = Clips.mirror(clip);
        assertThat(mirrored.tracks()).extracting(Track::target).containsExactlyInAnyOrder(5, ponytail, sword);
        assertThat(Math.round(Rigs.degrees(start(mirrored), 5))).isEqualTo(-40);
        assertThat(Math.round(Rigs.degrees(start(mirrored), ponytail))).isEqualTo(-20);
        assertThat(Math.round(Rigs.degrees(start(mirrored), sword))).isEqualTo(30);
        assertTwiceGivesItBack(clip);
    }

    @Test
    void rigidArmsWithUnevenPivotsStillMirrorTheirSkin() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("torso", -1, Transform.translation(0, 0.2f, 0));
        builder.addJoint("leg-left", 0, Transform.translation(0.12f, 0, 0));
        builder.addJoint("leg-right", 0, Transform.translation(-0.12f, 0, 0));
        builder.addJoint("arm-left", 0, Transform.translation(0.3f, 0.18f, 0));
        builder.addJoint("arm-right", 0, Transform.translation(-0.3f, 0.12f, 0));
        Pose pose = shaken(builder.build(), new Random(2), 1);
        Pose mirrored = start(Clips.mirror(holding(pose)));
        assertReflected(mirrored, pose, ACROSS_X, 3, 4);
        assertReflected(mirrored, pose, ACROSS_X, 4, 3);
        assertTwiceGivesItBack(holding(pose));
    }

    /** Returns the same rig with a pose as its rest, as a file that holds only animation has. */
    private static Skeleton restingIn(Pose pose) {
        Skeleton bound = pose.skeleton();
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < bound.jointCount(); joint++) {
            builder.addJoint(
                    bound.name(joint), bound.parent(joint), Transform.of(pose.localMatrix(joint, new Matrix4f())));
        }
        return builder.build();
    }

    private static Pose bent(Skeleton skeleton, Random random) {
        Pose pose = new Pose(skeleton);
        for (int joint = 1; joint < skeleton.jointCount(); joint++) {
            // Elbows and knees bend only as a person's do.
            float bend = random.nextFloat(0.3f, 1);
            pose.setRotation(
                    joint,
                    switch (skeleton.name(joint)) {
                        case "LeftForeArm" -> new Quaternionf().rotationY(-bend);
                        case "RightForeArm" -> new Quaternionf().rotationY(bend);
                        case "LeftLeg", "RightLeg" -> new Quaternionf().rotationX(bend);
                        default -> pose.rotation(joint, new Quaternionf()).slerp(anyRotation(random), 0.12f);
                    });
        }
        return pose;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPosedRestIsSeenThrough(boolean humanoid) {
        Random random = new Random(3);
        Skeleton bound = humanoid
                ? new Walker(0).skeleton
                : insect(new Matrix4f(), true, random, false).build();
        Skeleton rig = restingIn(bent(bound, random));
        Clip clip = new Clip("held", rig, holding(bent(bound, random)).tracks(), 0.1);
        Pose mirrored = start(Clips.mirror(clip));
        int[] twins = Twins.byName(rig.jointNames());
        // The reflection may be in any plane across X.
        float shift = mirrored.modelPosition(0, new Vector3f()).x;
        for (int joint = 0; joint < twins.length; joint++) {
            assertSame(
                    mirrored.modelMatrix(joint, new Matrix4f()).translateLocal(-shift, 0, 0),
                    new Matrix4f(ACROSS_X)
                            .mul(start(clip).modelMatrix(twins[joint], new Matrix4f()))
                            .mul(ACROSS_X));
        }
        assertTwiceGivesItBack(clip);
    }

    @Test
    void aPosedRestWithArbitraryAxesIsRefused() {
        Random random = new Random(4);
        Skeleton rig = restingIn(bent(insect(new Matrix4f(), true, random, true).build(), random));
        assertThatThrownBy(() -> Clips.mirror(Rigs.clip(rig, Rigs.spin(2, 1, 0, 40))))
                .hasMessageContaining("cannot be mirrored: the rest pose is not symmetrical");
    }

    @Test
    void aRigWithNoSymmetryIsRefused() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("base", -1, Transform.IDENTITY);
        builder.addJoint("boom", 0, Transform.translation(1, 1, 0.5f));
        builder.addJoint("jib", 1, Transform.translation(0.5f, 1, -2));
        builder.addJoint("hook", 2, Transform.translation(1, -0.5f, 0.3f));
        Clip clip = Rigs.clip(builder.build(), Rigs.spin(1, 1, 0, 40), Rigs.spin(2, 1, 0, 40));
        assertThatThrownBy(() -> Clips.mirror(clip)).hasMessageContaining("no joint is named or rests opposite \"");
    }

    @Test
    void aChainBendsTheOtherWayAndKeepsItsStretch() {
        Clip clip = Rigs.clip(Rigs.chain(3), Rigs.spin(1, 1, 90), Rigs.linear(Channel.SCALE, 1, 1, 1, 2, 1));
        Rigs.assertNear(start(Clips.mirror(clip)).modelPosition(2, new Vector3f()), 2, 1, 0);
    }
}
