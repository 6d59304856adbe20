package versor.model.internal.collada;

import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import versor.model.internal.RestTransforms;
import versor.model.internal.Source;
import versor.model.internal.keys.Curve;
import versor.skeleton.Transform;

/** One of the transform elements of a node, as a timeline moves it. */
final class TransformStep {
    static final Map<String, Integer> SIZES =
            Map.of("translate", 3, "rotate", 4, "scale", 3, "matrix", 16, "lookat", 9);

    // The step's parts, after the last update.
    final Vector3d translation = new Vector3d();
    final Quaterniond rotation = new Quaterniond();
    final Vector3d scale = new Vector3d(1);

    final List<Curve> curves;
    final @Nullable MatrixKeys matrices;

    private final Xml element;
    private final Source source;
    private final double[] numbers;

    private final int[] driven;

    TransformStep(Xml element, Timeline.@Nullable Drive drive, Source source) {
        this.element = element;
        this.source = source;
        numbers = element.numbers(SIZES.getOrDefault(element.name, 0));
        matrices = drive == null ? null : drive.matrices;
        curves = drive == null ? List.of() : drive.allCurves();
        driven = drive == null
                ? new int[0]
                : drive.curves.keySet().stream().mapToInt(Integer::intValue).toArray();
        if (driven.length > 0 && driven[driven.length - 1] >= numbers.length) {
            throw element.fault("has " + numbers.length + " numbers, but more are animated");
        }
        convert();
    }

    boolean translates() {
        return !element.name.equals("rotate") && !element.name.equals("scale");
    }

    boolean turns() {
        return !element.name.equals("translate")
                && !element.name.equals("scale")
                && (!curves.isEmpty() || Math.abs(rotation.w) < 1);
    }

    boolean scales() {
        return element.name.equals("scale") || element.name.equals("matrix");
    }

    /** Whether a later turn would shear. */
    boolean mayScaleUnevenly() {
        return scales() && (!curves.isEmpty() || scale.distance(scale.x, scale.x, scale.x) > 1e-6 * Math.abs(scale.x));
    }

    void update(double time) {
        if (matrices != null) {
            matrices.vector(time, Transform::translation, translation);
            matrices.vector(time, Transform::scale, scale);
            matrices.rotation(time, rotation);
        } else if (driven.length > 0) {
            for (int i = 0; i < driven.length; i++) {
                numbers[driven[i]] = curves.get(i).at(time);
            }
            convert();
        }
    }

    private void convert() {
        switch (element.name) {
            case "translate" -> translation.set(numbers);
            case "scale" -> scale.set(numbers);
            case "rotate" -> {
                double half = Math.toRadians(numbers[3]) / 2;
                double length = Vector3d.length(numbers[0], numbers[1], numbers[2]);
                double sine = length == 0 ? 0 : Math.sin(half) / length;
                rotation.set(sine * numbers[0], sine * numbers[1], sine * numbers[2], length == 0 ? 1 : Math.cos(half));
            }
            case "lookat" ->
                set(new Matrix4d()
                        .lookAt(
                                numbers[0],
                                numbers[1],
                                numbers[2],
                                numbers[3],
                                numbers[4],
                                numbers[5],
                                numbers[6],
                                numbers[7],
                                numbers[8])
                        .invert());
            default -> set(Table.matrix(numbers, 0));
        }
    }

    private void set(Matrix4dc matrix) {
        Transform parts =
                RestTransforms.of(new Matrix4f(matrix), element.parent().label(), source);
        translation.set(parts.translation());
        rotation.set(parts.rotation());
        scale.set(parts.scale());
    }
}
