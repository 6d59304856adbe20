package versor.locomotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.play.Animator;
import versor.play.Repeat;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** What a database finds in its clips, and what it says of them. */
class LocomotionTest {
    private final Hiker hiker = new Hiker();

    private Locomotion withLoops(Clip... more) {
        return Locomotion.of(
                Stream.concat(hiker.loops().stream(), Stream.of(more)).toList());
    }

    @Test
    void findsTheSpeedOfALoopThatPlaysInPlaceAndSaysWhatIsMissing() {
        Locomotion moves = withLoops();
        assertThat(moves.walkSpeed()).isCloseTo(1, within(0.01f));
        assertThat(moves.runSpeed()).isCloseTo(3, within(0.001f));
        assertThat(moves.legLength()).isCloseTo(Hiker.LEG, within(1e-5f));
        assertThat(moves.leftOut()).isEmpty();
        assertThat(moves.coverage())
                .containsExactly(
                        "forwards at 1 and at 3 m/s",
                        "nothing from 1 to 3 m/s",
                        "no sideways steps",
                        "no backward steps",
                        "no turns",
                        "no starts or stops");
    }

    @Test
    void aTakeIsPutInTheCharactersFrameAndAStandIsMadeIfThereIsNone() {
        Locomotion moves = Locomotion.of(List.of(hiker.take(4.4, Hiker::walking)));
        assertThat(moves.coverage()).contains("forwards at 1 m/s").anyMatch(phrase -> phrase.startsWith("no standing"));
        Steered game = new Steered(moves);
        game.hold(0, 1, 2);
        assertThat(game.hold(0, 1, 10).distance(0, 0, 1)).isLessThan(0.02f);
        assertThat(game.joint("Hips").distance(game.position())).isCloseTo(0.85f, within(0.01f));
        game.hold(0, 0, 3);
        assertThat(game.hold(0, 0, 3).length()).isLessThan(1e-4f);
        assertThat(game.joint("LeftFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT, within(0.002f));
        assertThat(game.joint("RightFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT, within(0.002f));
    }

    @Test
    void leavesOutWhatIsNotLocomotion() {
        Clip jump = hiker.inPlace("hop", 1.2, time -> {
            double rise = Math.max(0, 0.4 - 5 * (time - 0.6) * (time - 0.6));
            return Hiker.stand(0.9 + rise, rise, 0);
        });
        Clip wave = hiker.inPlace("wave", 2, time -> Hiker.stand(0.9, 0, 2.5 + 0.4 * Math.sin(2 * Math.PI * time)));
        Clip point = hiker.inPlace("point", 0, time -> Hiker.stand(0.9, 0, 1.5));
        Clip sneak = hiker.inPlace("sneak", 1, time -> Hiker.gait(time, 0.6, 0.6, 0.6));
        Locomotion moves = withLoops(jump, wave, point, sneak);
        assertThat(moves.clips()).extracting(Clip::name).containsExactly("rest", "walk", "run");
        assertThat(moves.leftOut())
                .containsExactly(
                        "gesturing or restless: \"wave\", \"point\"",
                        "jumping: \"hop\"",
                        "much lower than the other clips: \"sneak\"");
    }

    @Test
    void neverPlaysAGlitch() {
        Clip take = hiker.take(6.4, time -> {
            Hiker.Stance stance = Hiker.walking(time);
            stance.arms[0] -= Math.round(30 * time) == 100 ? 1.2 : 0;
            return stance;
        });
        Locomotion moves = Locomotion.of(List.of(hiker.idle(), take));
        assertThat(moves.leftOut()).containsExactly("glitches: 0.1 s of \"take\"");
        Steered game = new Steered(moves);
        game.hold(0, 1, 1);
        for (int frame = 0; frame < 1200; frame++) {
            game.frame();
            assertThat(Math.abs(game.steering.clipTime() - 100 / 30.0)).isGreaterThan(1 / 30.0);
        }
    }

    @Test
    void aLoopThatLacksItsLastKeyStillLoopsAtItsPace() {
        Steered game =
                new Steered(Locomotion.of(List.of(hiker.idle(), hiker.inPlace("walk", 29 / 30.0, Hiker::walking))));
        game.hold(0, 1, 2);
        game.events.clear();
        double time = game.steering.clipTime();
        game.hold(0, 1, 10);
        assertThat(game.events).hasSize(20);
        assertThat(Math.IEEEremainder(game.steering.clipTime() - time, 1)).isCloseTo(0, within(0.1));
    }

    @Test
    void oneShortTakeIsEnoughToRun() {
        Clip dash = hiker.record(
                "dash",
                0.8,
                time -> Hiker.gait(1.5 * time, 2, 0.3, 0.82),
                time -> new Vector3f(0, 0, 3 * (float) time));
        Steered game = new Steered(Locomotion.builder()
                .add(List.of(hiker.idle(), hiker.walk(), dash))
                .mirror(false)
                .build());
        game.hold(0, 3, 2);
        assertThat(game.hold(0, 3, 4).z).isCloseTo(3, within(0.06f));
    }

    @Test
    void aStandThatEndsBesideItsStartDoesNotWander() {
        Clip creeping = hiker.record(
                "rest", 2, time -> Hiker.stand(0.9, 0, 0), time -> new Vector3f(0.005f * (float) time, 0, 0));
        assertThat(new Steered(Locomotion.of(List.of(creeping, hiker.walk())))
                        .hold(0, 0, 20)
                        .length())
                .isZero();
    }

    @Test
    void aWalkOfAnotherPostureCanBeLetIn() {
        Clip sneak = hiker.inPlace("sneak", 1, time -> Hiker.gait(time, 0.6, 0.6, 0.6));
        assertThat(Locomotion.builder()
                        .add(hiker.loops())
                        .add(List.of(sneak))
                        .checkPosture(false)
                        .build()
                        .clips())
                .contains(sneak);
    }

    @Test
    void aSetThatHoldsSomethingInOneHandKeepsItThere() {
        Clip walk = hiker.inPlace("walk", 1, time -> {
            Hiker.Stance stance = Hiker.walking(time);
            stance.arms[1] = 1.4;
            return stance;
        });
        Clip carry = hiker.inPlace("carry", 2, time -> Hiker.stand(0.9, 0, 1.4));
        Locomotion moves = Locomotion.of(List.of(hiker.idle(), walk, carry));
        assertThat(moves.clips()).containsExactly(walk, carry);
        assertThat(moves.coverage()).contains("no mirror images, since the hands are held differently");
    }

    @Test
    void aMirrorImageSuppliesTheOtherSide() {
        // The root goes left as the legs walk, which is all that a direction needs.
        Clip left = hiker.record(
                "left", 1, time -> Hiker.gait(time, 0, 0.6, 0.85), time -> new Vector3f(0.4f * (float) time, 0, 0));
        Locomotion.Builder builder = Locomotion.builder().add(hiker.loops()).add(List.of(left));
        assertThat(builder.build().coverage()).contains("sideways at 0.4 m/s");
        assertThat(builder.mirror(false).build().coverage())
                .contains("to the left at 0.4 m/s", "no steps to the right");
    }

    @Test
    void aClipWhoseSidesTurnUnalikeIsNotMirrored() {
        Track twisted = Rigs.linear(Channel.ROTATION, hiker.skeleton.joint("LeftForeArm"), 1, 0, 1, 0, 0, 0, 1, 0, 0);
        Clip walk = new Clip(
                "walk",
                hiker.skeleton,
                Stream.concat(hiker.walk().tracks().stream(), Stream.of(twisted))
                        .toList());
        assertThat(Locomotion.of(List.of(hiker.idle(), walk)).coverage())
                .anyMatch(phrase -> phrase.startsWith("no mirror image of \"walk\""));
    }

    @Test
    void aTagLimitsTheSearch() {
        Clip sneak = hiker.inPlace("sneak", 1, time -> Hiker.gait(time, 0.6, 0.6, 0.6));
        Locomotion moves = Locomotion.builder()
                .add(hiker.loops())
                .add(List.of(sneak), "crouch")
                .build();
        assertThat(moves.coverage()).contains("crouch: forwards at 0.6 m/s");
        Steered game = new Steered(moves);
        game.hold(0, 0.6f, 2);
        assertThat(game.steering.clip().name()).isEqualTo("walk");
        game.animator.set("crouch", true);
        game.hold(0, 1, 2);
        assertThat(game.steering.clip()).isSameAs(sneak);
        game.hold(0, 0, 2);
        assertThat(game.joint("Hips").y).isCloseTo(0.6f, within(0.03f));
        game.animator.set("crouch", false);
        game.hold(0, 0, 2);
        assertThat(game.joint("Hips").y).isCloseTo(0.905f, within(0.01f));
    }

    @Test
    void aRigThatRestsInMidStrideIsMeasuredInItsClips() {
        Pose kick = hiker.pose(Hiker.stand(0.9, 0, 0))
                .setRotation(hiker.skeleton.joint("LeftLeg"), new Quaternionf().rotateX(1.5f));
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < hiker.skeleton.jointCount(); joint++) {
            builder.addJoint(
                    hiker.skeleton.name(joint),
                    hiker.skeleton.parent(joint),
                    Transform.of(kick.localMatrix(joint, new Matrix4f())));
        }
        Skeleton posed = builder.build();
        assertThatThrownBy(() -> new FootPlacement(posed)).hasMessageContaining("does not stand");
        Steered game = new Steered(
                Locomotion.of(List.of(new Clip("walk", posed, hiker.walk().tracks()))));
        game.hold(0, 1, 2);
        assertThat(game.hold(0, 1, 2).z).isCloseTo(1, within(0.01f));
        game.hold(0, 0, 3);
        assertThat(game.joint("LeftToeBase").y).isCloseTo(Hiker.TOE_HEIGHT, within(0.003f));
    }

    @Test
    void reportsItsProgressInOrder() {
        List<Double> shares = new ArrayList<>();
        Locomotion.builder().add(hiker.loops()).onProgress(shares::add).build();
        assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(3);
    }

    @Test
    void refusesWhatCannotWalkAndSaysWhy() {
        assertThatThrownBy(() -> Locomotion.of(List.of())).hasMessageContaining("no clips");
        assertThatThrownBy(() -> Locomotion.of(List.of(hiker.idle()))).hasMessageContaining("No clip walks or runs");
        assertThatThrownBy(() -> Locomotion.builder()
                        .add(hiker.loops())
                        .add(List.of(hiker.idle()), "aim")
                        .build())
                .hasMessageContaining("No clip tagged aim walks or runs");
        assertThatThrownBy(() -> Locomotion.of(List.of(Rigs.clip(Rigs.chain(3), Rigs.spin(0, 1, 0, 90)))))
                .hasMessageContaining("not a humanoid");
        assertThatThrownBy(() -> Locomotion.of(List.of(hiker.walk(), new Hiker(1, 0, true).walk())))
                .hasMessageContaining("skeleton");
        assertThatThrownBy(() -> withLoops(new Clip("day", hiker.skeleton, List.of(), 86400)))
                .hasMessageContaining("lasts 86400 s");
        assertThatThrownBy(() -> Locomotion.builder().add(hiker.loops(), "facing"))
                .hasMessageContaining("cannot be a tag");
        assertThatThrownBy(() -> new Animator(hiker.skeleton).play(withLoops(), Repeat.ONCE))
                .hasMessageContaining("loop");
    }
}
