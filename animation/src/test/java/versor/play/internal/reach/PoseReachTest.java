package versor.play.internal.reach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Motion;
import versor.clip.Track;
import versor.play.Animator;
import versor.play.BlendSpace;
import versor.play.JointMask;
import versor.play.StateMachine;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** An arm of length 1 holds a thing of radius 0.5, and its far target carries nothing. */
class PoseReachTest {
    private static final float[] EXTENTS = {-1, 0.5f, -1};

    private final Skeleton arm = arm();
    private final Animator animator = new Animator(arm);
    private final PoseReach reach = new PoseReach(arm, animator);

    private static Skeleton arm() {
        Skeleton.Builder builder = Skeleton.builder();
        int shoulder = builder.addJoint("shoulder", Skeleton.NO_PARENT, Transform.IDENTITY);
        builder.addJoint("hand", shoulder, Transform.translation(1, 0, 0));
        builder.addJoint("target", shoulder, Transform.translation(50, 0, 0));
        return builder.build();
    }

    private Clip clip(Channel channel, int joint, float... values) {
        return new Clip(
                "clip", arm, List.of(new Track(channel, joint, Interpolation.LINEAR, new float[] {0, 1}, values)));
    }

    private Clip slide(int joint, float x) {
        return clip(Channel.TRANSLATION, joint, joint, 0, 0, x, 0, 0);
    }

    private void assertReaches(float exact) {
        assertThat(reach.radius(EXTENTS)).isCloseTo(1.1f * exact, within(1e-4f));
    }

    @Test
    void followsTheTranslationsAndScalesOfWhatIsPlaying() {
        assertReaches(1.5f);
        animator.play(slide(0, 10));
        assertReaches(11.5f);
        animator.play(clip(Channel.SCALE, 0, 1, 1, 1, 1, -4, 1));
        assertReaches(6);
    }

    @Test
    void looksIntoMachinesAndBlendSpacesAndAddsLayers() {
        BlendSpace space = BlendSpace.along("x").with(slide(0, 2), 0).with(slide(0, 10), 1);
        animator.play(StateMachine.builder().state("only", space).build()).set("x", 0.5f);
        assertReaches(11.5f);
        animator.addLayer(JointMask.branch(arm, "hand")).play(slide(1, 4));
        assertReaches(14.5f);
    }

    @Test
    void holdsWhatAnInertialFadeStillShows() {
        animator.play(slide(0, 10)).update(0.9);
        assertReaches(11.5f);
        animator.setInertial(true).fade(slide(0, 0), 0.5).update(0.1);
        assertThat(reach.radius(EXTENTS)).isGreaterThan(animator.pose().modelPosition(1, new Vector3f()).x + 0.5f);
        animator.update(0.5);
        assertReaches(1.5f);
    }

    @Test
    void holdsASplineBetweenItsKeys() {
        // Both keys are at 0, and the tangents of ±40 take it to 10 half way.
        float[] keys = {0, 0, 0, 0, 0, 0, 40, 0, 0, -40, 0, 0, 0, 0, 0, 0, 0, 0};
        Track arc = new Track(Channel.TRANSLATION, 0, Interpolation.CUBIC_SPLINE, new float[] {0, 1}, keys);
        animator.play(new Clip("arc", arm, List.of(arc)));
        assertReaches(11.5f);
    }

    @Test
    void aHeldPoseOrAGamesOwnMotionCouldBeAnywhere() {
        animator.fadeFrom(new Pose(arm), 0.5);
        assertThat(reach.radius(EXTENTS)).isInfinite();
        animator.update(1);
        assertReaches(1.5f);
        animator.play(new Motion() {
            @Override
            public Skeleton skeleton() {
                return arm;
            }

            @Override
            public Instance newInstance(Context context) {
                return new Instance() {
                    @Override
                    public double duration() {
                        return 1;
                    }

                    @Override
                    public void sample(double phase, Pose dest) {
                        dest.reset();
                    }
                };
            }
        });
        assertThat(reach.radius(EXTENTS)).isInfinite();
    }
}
