package versor.locomotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.skeleton.Pose;

/** Foot placement on plain poses, with no locomotion and no curves. */
class FootPlacementTest {
    private static final float FRAME = 1 / 60f;

    private final Hiker hiker = new Hiker();
    private final FootPlacement feet = new FootPlacement(hiker.skeleton);
    private final Matrix4f toWorld = new Matrix4f();
    private Pose pose;

    private Vector3f joint(String name) {
        return pose.modelPosition(hiker.skeleton.joint(name), new Vector3f()).mulPosition(toWorld);
    }

    private void stand(double seconds) {
        for (int frame = 0; frame < seconds / FRAME; frame++) {
            pose = feet.apply(hiker.pose(Hiker.stand(0.9, 0, 0)), toWorld, FRAME);
        }
    }

    private void walk(int frame, float speed, Ground ground) {
        float z = speed * frame * FRAME;
        toWorld.translation(0, ground.height(0, 99, z), z);
        pose = feet.apply(hiker.pose(Hiker.walking(frame * FRAME)), toWorld, FRAME);
    }

    @Test
    void holdsAPlantedFootThatThePoseWouldSlide() {
        Vector3f landed = null;
        int plantedFrames = 0;
        for (int frame = 0; frame < 300; frame++) {
            walk(frame, 1.15f, (x, y, z) -> 0);
            Vector3f toe = joint("LeftToeBase");
            boolean inStance = frame % 60 >= 3 && frame % 60 < 35;
            landed = inStance && landed != null ? landed : inStance ? toe : null;
            if (inStance) {
                assertThat(toe.distance(landed)).isLessThan(0.004f);
                assertThat(feet.position(Foot.LEFT, new Vector3f()).distance(toe.x, 0, toe.z))
                        .isLessThan(0.004f);
            }
            plantedFrames += feet.isPlanted(Foot.LEFT) ? 1 : 0;
        }
        assertThat(plantedFrames / 300.0).isBetween(0.58, 0.68);
    }

    @Test
    void leavesAPoseThatIsAlreadyRight() {
        for (int frame = 0; frame < 120; frame++) {
            walk(frame, 1, (x, y, z) -> 0);
            Pose own = hiker.pose(Hiker.walking(frame * FRAME));
            int knee = hiker.skeleton.joint("RightLeg");
            assertThat(pose.modelPosition(knee, new Vector3f()).distance(own.modelPosition(knee, new Vector3f())))
                    .isLessThan(0.025f);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1, 2.5f})
    void laysBothSolesOnASlopeAndLowersTheHips(float heading) {
        feet.setGround((x, y, z) -> 0.4f * x + 0.2f * z);
        toWorld.translation(5, 1, -5).rotateY(heading);
        stand(1);
        Vector3f normal = new Vector3f(-0.4f, 1, -0.2f).normalize();
        for (int side = 0; side < 2; side++) {
            assertThat(joint(Hiker.sided(side, "ToeBase")).dot(normal)).isCloseTo(Hiker.TOE_HEIGHT, within(0.003f));
            assertThat(joint(Hiker.sided(side, "Foot")).dot(normal)).isCloseTo(Hiker.ANKLE_HEIGHT, within(0.003f));
            assertThat(joint(Hiker.sided(side, "Leg")).distance(joint(Hiker.sided(side, "Foot"))))
                    .isCloseTo(0.42f, within(1e-4f));
        }
    }

    @Test
    void lowersTheHipsToAFootThatStandsOffAKerb() {
        feet.setGround((x, y, z) -> x > -0.02f ? 0 : -0.2f);
        stand(1);
        assertThat(joint("LeftFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT, within(0.002f));
        assertThat(joint("RightFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT - 0.2f, within(0.002f));
        assertThat(joint("Hips").y).isCloseTo(0.7f, within(0.01f));
    }

    @ParameterizedTest
    @ValueSource(floats = {0.16f, -0.16f})
    void takesStairsWithLevelFeetAndSmoothHips(float rise) {
        Ground stairs = (x, y, z) -> rise * (float) Math.max(0, Math.floor((z - 1.5) / 0.37));
        feet.setGround(stairs);
        float hips = 0.85f;
        for (int frame = 0; frame < 600; frame++) {
            walk(frame, 1, stairs);
            assertThat(Math.abs(joint("Hips").y - hips)).isLessThan(0.025f);
            hips = joint("Hips").y;
            Vector3f toe = joint("LeftToeBase");
            float clearance = toe.y - Hiker.TOE_HEIGHT - stairs.height(0, 99, toe.z);
            assertThat(clearance).isGreaterThan(-0.02f);
            if (frame % 60 == 15) {
                assertThat(clearance).isLessThan(0.005f);
                assertThat(joint("LeftFoot").y - toe.y)
                        .isCloseTo(Hiker.ANKLE_HEIGHT - Hiker.TOE_HEIGHT, within(0.005f));
            }
        }
    }

    @Test
    void aStandingCharacterThatIsTurnedStepsOneFootAtATime() {
        stand(1);
        for (int frame = 0; frame < 240; frame++) {
            toWorld.rotationY(Math.min(frame, 60) / 120f);
            stand(FRAME / 2);
            assertThat(feet.isPlanted(Foot.LEFT) || feet.isPlanted(Foot.RIGHT)).isTrue();
        }
        for (int side = 0; side < 2; side++) {
            Vector3f foot = joint(Hiker.sided(side, "ToeBase")).sub(joint(Hiker.sided(side, "Foot")));
            assertThat(Math.atan2(foot.x, foot.z)).isCloseTo(0.5, within(0.2));
        }
    }

    @Test
    void doesNotReachForGroundThatIsFarBelowOrMissing() {
        for (Ground ground :
                List.<Ground>of((x, y, z) -> -3, (x, y, z) -> Float.NaN, (x, y, z) -> x > -0.02f ? 0 : -3)) {
            feet.setGround(ground).reset();
            stand(0.5);
            assertThat(joint("RightFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT, within(1e-4f));
            assertThat(joint("Hips").y).isCloseTo(0.9f, within(1e-4f));
        }
    }

    @Test
    void carriesNothingOverATeleportAndSurvivesAPause() {
        feet.setGround((x, y, z) -> x > 50 ? 7 : 0);
        stand(0.5);
        toWorld.translation(100, 7, 0);
        for (int frame = 0; frame < 3; frame++) {
            pose = feet.apply(hiker.pose(Hiker.stand(0.9, 0, 0)), toWorld, frame == 0 ? FRAME : 0);
            assertThat(joint("LeftFoot").distance(100.1f, 7 + Hiker.ANKLE_HEIGHT, 0))
                    .isLessThan(1e-3f);
        }
    }

    @Test
    void aPoseThatIsGivenAgainIsNotChangedTwice() {
        feet.setGround((x, y, z) -> x > -0.02f ? 0 : -0.2f);
        stand(1);
        for (int frame = 0; frame < 100; frame++) {
            feet.apply(pose, toWorld, frame % 2 * FRAME);
        }
        assertThat(joint("RightFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT - 0.2f, within(0.002f));
        assertThat(joint("Hips").y).isCloseTo(0.7f, within(0.01f));
    }

    @ParameterizedTest
    @ValueSource(floats = {4, -4})
    void ridesALift(float speed) {
        for (int frame = 0; frame < 60; frame++) {
            float floor = speed * frame * FRAME;
            feet.setGround((x, y, z) -> floor);
            toWorld.translation(0, floor, 0);
            stand(FRAME / 2);
            assertThat(joint("Hips").y - floor).isCloseTo(0.9f, within(0.001f));
            assertThat(joint("LeftFoot").y - floor).isCloseTo(Hiker.ANKLE_HEIGHT, within(0.001f));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.17f, -0.17f})
    void runsOnSteepStairsWithItsLegsUnderIt(float rise) {
        Ground stairs = (x, y, z) -> rise * (float) Math.max(0, Math.floor((z - 4) / 0.28));
        feet.setGround(stairs);
        for (int frame = 0; frame < 400; frame++) {
            float z = 3 * frame * FRAME;
            toWorld.translation(0, stairs.height(0, 0, z), z);
            pose = feet.apply(hiker.pose(Hiker.gait(1.5 * frame * FRAME, 2, 0.3, 0.82)), toWorld, FRAME);
            assertThat(joint("Hips").y - joint("LeftFoot").y).isGreaterThan(Hiker.LEG / 4);
            // The origin is up to a stair away from the line of the flight.
            assertThat(joint("Hips").y - toWorld.m31()).isCloseTo(0.82f, within(2 * 0.17f));
        }
    }

    @Test
    void aWeightScalesTheChange() {
        feet.setGround((x, y, z) -> x > -0.02f ? 0 : -0.2f).setWeight(0.5f);
        stand(1);
        assertThat(joint("RightFoot").y).isCloseTo(Hiker.ANKLE_HEIGHT - 0.1f, within(0.003f));
        assertThatThrownBy(() -> feet.setWeight(2)).hasMessageContaining("weight");
        assertThatThrownBy(() -> feet.apply(pose, toWorld, -1)).hasMessageContaining("time step");
        assertThatThrownBy(() -> new FootPlacement(Rigs.chain(4))).hasMessageContaining("not a humanoid");
    }
}
