package versor.locomotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.play.Animator;

/** How a steered character moves. */
class SteeringTest {
    private static final Hiker HIKER = new Hiker();
    private static final Locomotion MOVES = Locomotion.of(HIKER.loops());

    private final Steered game = new Steered(MOVES);

    /** Returns how far the stiller toe slides over the ground in some frames, as a share of the way that is walked. */
    private static double slide(Steered game, int frames) {
        Vector3f start = game.position();
        double slid = 0;
        for (int frame = 0; frame < frames; frame++) {
            Vector3f left = game.joint("LeftToeBase");
            Vector3f right = game.joint("RightToeBase");
            game.frame();
            slid += Math.min(left.distance(game.joint("LeftToeBase")), right.distance(game.joint("RightToeBase")));
        }
        return slid / game.position().distance(start);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.3f, 0.7f, 1, 1.5f, 2, 3, 4.5f})
    void keepsAnySpeedWithinItsLimits(float speed) {
        game.hold(0.6f * speed, -0.8f * speed, 3);
        assertThat(game.hold(0.6f * speed, -0.8f * speed, 2).div(speed).distance(0.6f, 0, -0.8f))
                .isLessThan(0.01f);
        assertThat(game.headingDegrees()).isCloseTo(143.13, within(0.5));
    }

    @Test
    void goesNoFasterThanItsFastestGaitCanBeMadeTo() {
        game.hold(0, 50, 3);
        assertThat(game.hold(0, 50, 1).z).isCloseTo(3 * 1.35f * 1.25f, within(0.01f));
    }

    @ParameterizedTest
    @ValueSource(floats = {0.5f, 1, 1.5f})
    void aChangedStrideKeepsPaceWithTheGroundEvenWithNoFootPlacement(float speed) {
        game.feet.setWeight(0);
        game.hold(0, speed, 3);
        assertThat(slide(game, 240)).isLessThan(0.02);
    }

    @Test
    void turnsPromptlyAndLeansIntoTheTurn() {
        game.hold(0, 3, 2);
        game.hold(3, 0, 0.3);
        Vector3f trunk = game.joint("Spine").sub(game.position()).mulTransposeDirection(game.toWorld);
        assertThat(trunk.x / trunk.y).isBetween(0.08f, 0.25f);
        game.hold(3, 0, 0.55);
        assertThat(game.headingDegrees()).isBetween(70.0, 95.0);
    }

    @Test
    void everyStopEndsOnBothFeetSideBySide() {
        for (int trial = 0; trial < 30; trial++) {
            game.hold(trial % 2, trial % 3 + 0.5f, 1 + trial / 30.0);
            game.hold(0, 0, 1.2);
            assertThat(game.hold(0, 0, 1.5).length()).isLessThan(0.002f);
            assertThat(game.feet.isPlanted(Foot.LEFT) && game.feet.isPlanted(Foot.RIGHT))
                    .isTrue();
            assertThat(game.joint("LeftFoot").distance(game.joint("RightFoot"))).isBetween(0.08f, 0.32f);
        }
    }

    @Test
    void strafesWithItsChestToTheFrontUntilTheLegsCanTurnNoFurther() {
        game.facing = 0;
        game.hold(0.7f, 0.7f, 2);
        assertThat(game.hold(0.7f, 0.7f, 1).distance(0.7f, 0, 0.7f)).isLessThan(0.02f);
        assertThat(game.headingDegrees()).isCloseTo(0, within(1.0));
        Vector3f hips = game.joint("LeftUpLeg").sub(game.joint("RightUpLeg"));
        assertThat(Math.toDegrees(Math.atan2(-hips.z, hips.x))).isCloseTo(45, within(1.0));
        assertThat(game.animator.pose().modelRotation(HIKER.skeleton.joint("Head"), new Quaternionf()).y)
                .isCloseTo(0, within(0.02f));
        game.hold(1, 0, 2);
        assertThat(game.hold(1, 0, 1).distance(1, 0, 0)).isLessThan(0.02f);
        assertThat(game.headingDegrees()).isCloseTo(90 - 55, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, 0})
    void aWaggledStickDoesNotCarryItOffAtRightAngles(float facing) {
        game.facing = facing;
        for (int flip = 0; flip < 60; flip++) {
            game.hold(flip % 2 == 0 ? 2.5f : -2.5f, 0, 1 / 6.0);
        }
        // That is a tenth of the way that the stick would have taken it if held.
        assertThat(game.position().length()).isLessThan(2.5f);
    }

    @Test
    void aSetThatOnlyWalksBackwardsStillGoesWhereItIsAsked() {
        Clip back = HIKER.inPlace("back", 1, time -> Hiker.gait(time, -0.8, 0.6, 0.85));
        Steered backwards = new Steered(Locomotion.of(List.of(HIKER.idle(), back)));
        backwards.hold(0.8f, 0, 3);
        assertThat(backwards.hold(0.8f, 0, 2).distance(0.8f, 0, 0)).isLessThan(0.02f);
    }

    @Test
    void stepsRoundOnTheSpot() {
        game.hold(0, 0, 1);
        game.facing = 3;
        game.hold(0, 0, 2.5);
        assertThat(game.headingDegrees()).isCloseTo(Math.toDegrees(3), within(8.0));
        assertThat(game.events).contains("left foot", "right foot");
        assertThat(game.position().length()).isLessThan(0.2f);
    }

    @Test
    void followsAPathThatTheGameMovesItAlong() {
        double slid = 0;
        for (int frame = 0; frame < 600; frame++) {
            double now = frame / 60.0;
            Steering.Trajectory circle = (seconds, dest) ->
                    dest.set(4 - 4 * Math.cos(0.3 * (now + seconds)), 0, 4 * Math.sin(0.3 * (now + seconds)));
            game.steering.follow(game.toWorld, circle);
            game.animator.update(1 / 60.0);
            Vector3f next = new Vector3f();
            circle.position(1 / 60f, next);
            slid += frame < 120
                    ? 0
                    : game.root
                            .applyTo(new Matrix4f(game.toWorld))
                            .getTranslation(new Vector3f())
                            .distance(next);
            game.toWorld.rotateY(game.root.yaw()).setTranslation(next);
        }
        // Its own steps would have taken it where the game did.
        assertThat(slid / (8 * 1.2)).isLessThan(0.03);
        assertThat(game.headingDegrees()).isCloseTo(Math.toDegrees(3), within(6.0));
    }

    @ParameterizedTest
    @CsvSource({"100, 0, false", "1, 3.14159265, false", "0.01, 1.57079633, false", "1, 0, true"})
    void anyUnitFacingOrRigWalksAlike(float scale, double facing, boolean freeFeet) {
        Locomotion moves = Locomotion.of(new Hiker(scale, facing, freeFeet).loops());
        assertThat(Math.IEEEremainder(moves.forward() - facing, 2 * Math.PI)).isCloseTo(0, within(1e-5));
        assertThat(moves.coverage()).noneMatch(phrase -> phrase.contains("mirror"));
        Steered other = new Steered(moves);
        other.toWorld.rotateY((float) -facing).scale(1 / scale);
        Stream.of(game, other).forEach(each -> each.hold(-1.4f, 0, 4));
        assertThat(other.position().distance(game.position())).isLessThan(0.02f);
        assertThat(other.joint("Head").distance(game.joint("Head"))).isLessThan(0.02f);
        assertThat(slide(other, 120)).isLessThan(0.01);
    }

    @Test
    void showsTheWantedAndTheMatchedPath() {
        game.hold(1.3f, 0, 4);
        for (float seconds : new float[] {0, 0.4f, 1}) {
            Vector3f expected = game.position().add(1.3f * seconds, 0, 0);
            assertThat(game.steering
                            .wantedPosition(seconds, game.toWorld, new Vector3f())
                            .distance(expected))
                    .isLessThan(0.01f);
            assertThat(game.steering
                            .matchedPosition(seconds, game.toWorld, new Vector3f())
                            .distance(expected))
                    .isLessThan(0.02f);
        }
    }

    @Test
    void refusesWhatIsNotFiniteOrUprightAndCarriesOn() {
        assertThatThrownBy(() -> game.steering.move(game.toWorld, new Vector3f(Float.NaN)))
                .hasMessageContaining("velocity must be finite");
        assertThatThrownBy(() -> game.steering.move(game.toWorld, game.stick, Float.NaN))
                .hasMessageContaining("facing");
        assertThatThrownBy(() -> game.steering.follow(game.toWorld, (seconds, dest) -> dest.set(1 / (1 - seconds))))
                .hasMessageContaining("trajectory");
        assertThatThrownBy(() -> game.steering.move(new Matrix4f().rotateX(2), game.stick))
                .hasMessageContaining("upright");
        assertThatThrownBy(() -> new Steering(new Animator(Rigs.chain(2)), MOVES))
                .hasMessageContaining("skeleton");
        game.hold(0, 1, 2);
        assertThat(game.hold(0, 1, 1).z).isCloseTo(1, within(0.01f));
    }
}
