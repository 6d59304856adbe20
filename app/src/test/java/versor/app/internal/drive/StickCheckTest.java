package versor.app.internal.drive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.samples.internal.drive.Stick;

class StickCheckTest {
    /** Plays twelve seconds to a character that faces +Z, and nears what it can do of the stick with a lag of 0.4 s. */
    private static List<String> warnings(DoubleFunction<Stick> stickAt, UnaryOperator<Vector3f> ability) {
        List<String> warnings = new ArrayList<>();
        StickCheck check = new StickCheck(warnings::add);
        Vector3f velocity = new Vector3f();
        for (int frame = 0; frame < 720; frame++) {
            Stick stick = stickAt.apply(frame / 60.0);
            velocity.lerp(ability.apply(stick.velocity()), 1 / 24f);
            check.add(frame / 60.0, stick, new Vector3f(velocity).div(60), 0);
        }
        check.finish();
        return warnings;
    }

    @Test
    void lagInStartsTurnsAndCirclesIsNoFault() {
        assertThat(warnings(time -> new Stick(0, (int) time / 2 % 3 * 3 - 3, Float.NaN), wanted -> wanted))
                .isEmpty();
        assertThat(warnings(
                        time -> new Stick((float) Math.sin(0.6 * time), (float) Math.cos(0.6 * time), Float.NaN),
                        wanted -> wanted))
                .isEmpty();
    }

    @Test
    void eachSpeedThatIsOutOfReachIsReportedOnceWithItsTime() {
        assertThat(warnings(
                        time -> new Stick(0, time < 3 ? 2.2f : time < 8 ? 5 : 0.5f, Float.NaN),
                        wanted -> wanted.normalize(2)))
                .satisfiesExactly(
                        fast -> assertThat(fast).contains("At 4.5 s", "5.00 m/s", "goes at 2.00", "so fast"),
                        slow -> assertThat(slow).contains("At 9.5 s", "0.50 m/s", "so slow"));
    }

    @Test
    void soAreADirectionAndAFacing() {
        assertThat(warnings(time -> new Stick(1, 0, 0), wanted -> wanted.set(0, 0, 1)))
                .singleElement()
                .asString()
                .contains("goes 90° off");
        assertThat(warnings(time -> new Stick(1, 0, (float) Math.PI), wanted -> wanted))
                .singleElement()
                .asString()
                .contains("faces 180° off");
    }
}
