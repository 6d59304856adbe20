package versor.retarget.internal.contacts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** Unit vectors in all directions, for measuring the outline of a skin. */
final class Directions {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private Directions() {}

    /** Returns the six along the axes, which flat soles and boxes face, and {@code count} more on a Fibonacci spiral. */
    static List<Vector3f> spread(int count) {
        Stream<Vector3f> axes =
                IntStream.range(0, 6).mapToObj(i -> new Vector3f().setComponent(i / 2, 1 - 2 * (i % 2)));
        Stream<Vector3f> spiral = IntStream.range(0, count).mapToObj(i -> {
            double y = 1 - (2 * i + 1.0) / count;
            double radius = Math.sqrt(1 - y * y);
            return new Vector3f().set(radius * Math.cos(GOLDEN_ANGLE * i), y, radius * Math.sin(GOLDEN_ANGLE * i));
        });
        return Stream.concat(axes, spiral).toList();
    }
}
