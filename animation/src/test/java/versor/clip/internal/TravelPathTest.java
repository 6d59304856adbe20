package versor.clip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;

class TravelPathTest {
    private static TravelPath path(double seconds, DoubleFunction<Vector3f> body) {
        Vector3f[] samples = IntStream.rangeClosed(0, (int) Math.round(60 * seconds))
                .mapToObj(i -> body.apply(i / 60.0))
                .toArray(Vector3f[]::new);
        return new TravelPath(samples, 1 / 60.0, new Vector3f(0, 1, 0), 1);
    }

    private static Vector3f point(double x, double z) {
        return new Vector3f((float) x, 1, (float) z);
    }

    private static Vector3f at(TravelPath path, double seconds) {
        return path.at(seconds, new Vector3f());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 2.7, 4, 30})
    void swayIsNoTravelWhereverItIsCut(double seconds) {
        assertThat(path(seconds, t -> point(0.15 * Math.sin(1.5 * t), 0.05 * Math.cos(2.3 * t)))
                        .isStill())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.3, 1.4, 6})
    void aSteadyPaceIsFollowedExactly(double speed) {
        TravelPath path = path(10, t -> point(3, speed * t).add(0, (float) Math.sin(t), 0));
        for (double time : new double[] {0, 0.11, 5, 9.9, 10}) {
            assertThat(at(path, time).distance(0, 0, (float) (speed * time))).isLessThan(1e-4f);
        }
    }

    @Test
    void theSwayOfAStrideIsLeftOut() {
        TravelPath path = path(6, t -> point(0.04 * Math.sin(2 * Math.PI * t / 1.2), t));
        for (double time = 0; time < 6; time += 0.1) {
            assertThat(at(path, time).distance(0, 0, (float) time)).isLessThan(2e-3f);
        }
    }

    @Test
    void thePathIsStillBeforeAndAfterAWalkAndEndsWithTheBody() {
        DoubleFunction<Vector3f> body = t -> point(0.1 * Math.sin(2 * t), 1.5 * Math.max(0, Math.min(2, t - 4)));
        TravelPath path = path(11, body);
        for (double time = 0; time < 3.9; time += 0.1) {
            Rigs.assertNear(at(path, time), 0, 0, 0);
            Rigs.assertNear(at(path, 11 - time), 0.1 * Math.sin(22), 0, 3);
        }
    }

    @Test
    void aRunThereAndBackIsTravelAndStaysUnderTheBody() {
        DoubleFunction<Vector3f> body = t -> point(0, 4 * Math.sin(Math.PI * t / 2));
        TravelPath path = path(2, body);
        for (double time = 0; time < 2; time += 0.05) {
            assertThat(at(path, time).add(0, 1, 0).distance(body.apply(time))).isLessThan(0.31f);
        }
    }

    @Test
    void aLungeThatComesBackGoesNowhere() {
        assertThat(path(1, t -> point(0, 0.8 * Math.sin(Math.PI * t))).isStill())
                .isTrue();
    }

    @Test
    void anyAxisMayBeUpAndOneSampleIsStill() {
        Vector3f[] samples = {new Vector3f(), new Vector3f(100, 200, 50)};
        Rigs.assertNear(at(new TravelPath(samples, 1, new Vector3f(0, 0, 1), 90), 0.5), 50, 100, 0);
        Rigs.assertNear(at(path(0, t -> point(1, 2)), 3), 0, 0, 0);
    }
}
