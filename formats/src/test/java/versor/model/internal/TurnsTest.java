package versor.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import versor.rotation.Quaternions;

class TurnsTest {
    @Test
    void turnsAgreeWithSineAndCosine() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10_000; trial++) {
            double degrees = trial < 100 ? 45.0 * (trial - 50) : 1000 * random.nextGaussian();
            Quaterniond start =
                    new Quaterniond(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 1).normalize();
            Quaterniond expected = new Quaterniond(start)
                    .rotateAxis(Math.toRadians(degrees), new Vector3d().setComponent(trial % 3, 1));
            assertThat(Quaternions.angleBetween(Turns.about(start, trial % 3, degrees), expected))
                    .isLessThan(1e-7);
        }
    }
}
