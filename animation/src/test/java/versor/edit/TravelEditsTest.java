package versor.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiConsumer;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class TravelEditsTest {
    private static final int ROOT = 0;
    private static final int HIPS = 1;
    private static final int HEAD = 2;
    private static final int LEFT_FOOT = 3;
    private static final int RIGHT_FOOT = 4;
    private static final int TARGET = 5;
    private static final int SCENERY = 6;

    private final Skeleton rig = rig();

    private static Skeleton rig() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("root", -1, Transform.IDENTITY);
        builder.addJoint("hips", ROOT, Transform.translation(0, 1, 0));
        builder.addJoint("head", HIPS, Transform.translation(0, 0.6f, 0.1f));
        builder.addJoint("foot.L", HIPS, Transform.translation(0.1f, -1, 0));
        builder.addJoint("foot.R", HIPS, Transform.translation(-0.1f, -1, 0));
        builder.addJoint("target.L", ROOT, Transform.translation(0.1f, 0, 0));
        builder.addJoint("scenery", -1, Transform.translation(3, 0, 0));
        return builder.build();
    }

    private Clip clip(double seconds, BiConsumer<Double, Pose> posing) {
        PoseRecorder recorder = new PoseRecorder(rig);
        for (int key = 0; key <= 30 * seconds; key++) {
            Pose pose = new Pose(rig);
            posing.accept(key / 30.0, pose);
            recorder.record(key / 30.0, pose);
        }
        return new Clip("clip", rig, recorder.tracks(), seconds);
    }

    private static void shift(Pose pose, int joint, double x, double z) {
        pose.setTranslation(joint, pose.translation(joint, new Vector3f()).add((float) x, 0, (float) z));
    }

    /** Moves the hips, and leaves the feet where they are. */
    private static void lean(Pose pose, double x, double z) {
        shift(pose, HIPS, x, z);
        shift(pose, LEFT_FOOT, -x, -z);
        shift(pose, RIGHT_FOOT, -x, -z);
    }

    private Vector3f place(Clip clip, double time, int joint) {
        return clip.sample(time, new Pose(rig)).modelPosition(joint, new Vector3f());
    }

    @Test
    void inPlaceKeepsTheFeetOfAnIdleAndOfSittingDown() {
        Clip idle = Clips.inPlace(clip(3, (t, pose) -> lean(pose, 0.12 * Math.sin(Math.PI * t / 2), 0)));
        Clip sit = Clips.inPlace(clip(3, (t, pose) -> lean(pose, 0, -0.2 * t)));
        for (double time = 0; time <= 3; time += 0.25) {
            Rigs.assertNear(place(idle, time, LEFT_FOOT), 0.1, 0, 0);
            Rigs.assertNear(place(sit, time, LEFT_FOOT), 0.1, 0, 0);
        }
    }

    @Test
    void inPlaceKeepsTheFeetWhileStandingAfterAWalk() {
        Clip clip = Clips.inPlace(clip(7, (t, pose) -> {
            shift(pose, HIPS, 0, 1.5 * Math.min(t, 2));
            lean(pose, 0.1 * Math.sin(Math.PI * Math.max(0, t - 2) / 2), 0);
        }));
        for (double time = 2.1; time <= 7; time += 0.1) {
            assertThat(place(clip, time, LEFT_FOOT).distance(place(clip, 7, LEFT_FOOT)))
                    .isLessThan(1e-4f);
        }
        Rigs.assertNear(place(clip, 7, HIPS), 0, 1, 0);
        Rigs.assertNear(place(clip, 7, SCENERY), 3, 0, 0);
    }

    @Test
    void inPlaceRemovesAShortStepThatTheFeetTakeToo() {
        Clip clip = Clips.inPlace(clip(1, (t, pose) -> shift(pose, HIPS, 0, 0.2 * t)));
        Rigs.assertNear(place(clip, 0.5, HIPS), 0, 1, 0);
        Rigs.assertNear(place(clip, 1, HIPS), 0, 1, 0);
    }

    @Test
    void inPlaceTakesAPlantedIkTargetAlongWithTheBody() {
        Clip clip = Clips.inPlace(clip(1, (t, pose) -> shift(pose, HIPS, 0, t)));
        Rigs.assertNear(place(clip, 1, TARGET), 0.1, 0, -1);
        Rigs.assertNear(place(clip, 1, ROOT), 0, 0, 0);
    }

    /** A turn along a circle of radius 2. */
    private static Matrix4f arc(double angle) {
        return new Matrix4f().translation(2, 0, 0).rotateY((float) angle).translate(-2, 0, 0);
    }

    private static void carry(Pose pose, int joint, Matrix4f by) {
        Transform moved = Transform.of(pose.localMatrix(joint, new Matrix4f()).mulLocal(by));
        pose.setTranslation(joint, moved.translation()).setRotation(joint, moved.rotation());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClosedLoopKeepsItsTurnOnTheJointsThatHadIt(boolean onRoot) {
        for (double turn : new double[] {0.3, -1, Math.PI}) {
            Clip loop = Clips.closeLoop(
                    clip(1, (t, pose) -> {
                        shift(pose, HEAD, 0.2 * t, 0);
                        for (int joint : onRoot ? new int[] {ROOT} : new int[] {HIPS, TARGET}) {
                            carry(pose, joint, arc(turn * t));
                        }
                    }),
                    0.3);
            for (int joint = ROOT; joint <= SCENERY; joint++) {
                boolean stays = joint == SCENERY || (joint == ROOT && !onRoot);
                Vector3f expected = place(loop, 0, joint).mulPosition(arc(stays ? 0 : turn));
                assertThat(place(loop, 1, joint).distance(expected)).isLessThan(1e-4f);
            }
        }
    }

    @Test
    void aSlightTurnAndAnIdlesSwayAreClosed() {
        Clip walk = Clips.closeLoop(
                clip(1, (t, pose) -> {
                    shift(pose, HIPS, 0, 1.4 * t);
                    pose.setRotation(HIPS, new Quaternionf().rotationY((float) Math.toRadians(6 * t)));
                }),
                0.3);
        Rigs.assertNear(place(walk, 1, LEFT_FOOT), 0.1, 0, 1.4);
        Clip idle = Clips.closeLoop(clip(1, (t, pose) -> lean(pose, 0.1 * t, 0)), 0.3);
        Rigs.assertNear(place(idle, 1, HIPS), 0, 1, 0);
        Rigs.assertNear(place(idle, 0.9, LEFT_FOOT), 0.1, 0, 0);
    }
}
