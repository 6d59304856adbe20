package versor.samples.internal.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.samples.internal.drive.GroundMeshTest.profile;

import java.util.EnumSet;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.samples.internal.drive.CharacterController.State;

class CharacterControllerTest {
    private final Matrix4f toWorld = new Matrix4f();
    private final Set<State> states = EnumSet.noneOf(State.class);

    /** Pushes a character with a leg one metre long at a velocity for five seconds, and returns where it ends. */
    private Vector3f push(GroundMesh ground, float x, float z) {
        CharacterController controller = new CharacterController(ground, 1, toWorld);
        for (int frame = 0; frame < 300; frame++) {
            controller.limit(new Vector3f(x, 0, z));
            controller.follow(toWorld.translate(x / 60, 0, z / 60), 1 / 60.0);
            states.add(controller.state());
        }
        return toWorld.getTranslation(new Vector3f());
    }

    @Test
    void stepsAndSlopesAreClimbed() {
        assertThat(push(profile(-1, 0, 1, 0, 1, 0.45f, 2, 0.45f, 4, 2.45f, 9, 2.45f), 0, 1)
                        .distance(0, 2.45f, 5))
                .isLessThan(1e-3f);
        assertThat(states).containsExactly(State.GROUNDED);
    }

    @Test
    void steepStairsAreNoWall() {
        float[] points = new float[80];
        for (int i = 0; i < points.length / 2; i++) {
            int tread = i / 2;
            points[2 * i] = 0.33f * (tread + i % 2) - 0.1f;
            points[2 * i + 1] = 0.3f * tread;
        }
        assertThat(push(profile(points), 0, 1).distance(0, 15 * 0.3f, 5)).isLessThan(1e-3f);
        assertThat(states).containsExactly(State.GROUNDED);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.55", "2, 30", "2.5, 3"})
    void aWallOrACliffStopsTheStepIntoItButNotTheStepAlongIt(float topZ, float top) {
        Vector3f end = push(profile(-1, 0, 2, 0, topZ, top, 9, top), 1, 1);
        assertThat(end.x).isCloseTo(5, within(1e-3f));
        assertThat(end.y).isZero();
        assertThat(end.z).isBetween(1.6f, 1.9f);
        assertThat(states).containsExactly(State.GROUNDED, State.BLOCKED);
    }

    @Test
    void offTheEdgeTheHeightIsKept() {
        assertThat(push(profile(-1, 0.3f, 2, 0.3f), 0, 1).distance(0, 0.3f, 5)).isLessThan(1e-3f);
        assertThat(states).containsExactly(State.GROUNDED, State.OFF_THE_EDGE);
    }

    @Test
    void fromALedgeItFallsUnderGravity() {
        assertThat(push(profile(-1, 0, 4, 0, 4, -20, 9, -20), 0, 1).y).isCloseTo(-9.81f / 2, within(0.3f));
        assertThat(states).containsExactly(State.GROUNDED, State.FALLING);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 0", "-0.2, 0.8, 0.8", "7, 12, 7", "-9, -4, -4"})
    void itStartsOnTheNearestSurfaceWithRoomAboveIt(float lower, float upper, float expected) {
        assertThat(push(profile(-2, lower, 2, lower, 2, upper, -2, upper), 0, 0).y)
                .isEqualTo(expected);
    }
}
