package versor.model.internal.fbx;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import versor.model.internal.keys.Curve;
import versor.rotation.Rotations;

/** How an animation layer combines with those below it. */
final class Layer {
    private static final int ADDITIVE = 0;
    private static final int PASS_THROUGH = 2;

    /** In percent; it replaces the layer's fixed weight. */
    @Nullable
    Curve weightCurve;

    private final double fixedWeight;
    private final boolean replaces;
    private final boolean additive;
    private final boolean composesRotations;
    private final boolean multipliesScales;

    /** A take's first layer replaces the values at rest, whatever its mode. */
    Layer(Properties properties, boolean first) {
        int mode = (int) properties.number("BlendMode", ADDITIVE);
        replaces = first || (mode != ADDITIVE && mode != PASS_THROUGH);
        additive = mode == ADDITIVE;
        fixedWeight = properties.number("Weight", 100);
        composesRotations = properties.number("RotationAccumulationMode", 0) == 0;
        multipliesScales = properties.number("ScaleAccumulationMode", 0) == 0;
    }

    /** Whether the layer has a weight that combining does not apply. */
    boolean ignoresItsWeight() {
        return replaces && (weightCurve == null ? fixedWeight < 100 : !weightCurve.isFlat() || weightCurve.at(0) < 100);
    }

    /** Combines this layer's value of a property into {@code below}. */
    void combine(String property, RotationOrder order, double time, Vector3dc value, Vector3d below) {
        if (replaces) {
            below.set(value);
            return;
        }
        double weight = Math.max(0, Math.min(1, (weightCurve == null ? fixedWeight : weightCurve.at(time)) / 100));
        double kept = additive ? 1 : 1 - weight;
        if (composesRotations && property.equals(NodeTransform.ROTATION)) {
            Quaterniond under = order.rotation(below, new Quaterniond());
            Quaterniond own = order.rotation(value, new Quaterniond());
            Quaterniond part = Rotations.slerp(additive ? new Quaterniond() : under, own, weight, new Quaterniond());
            order.degrees(additive ? under.mul(part) : part, below);
        } else if (multipliesScales && property.equals(NodeTransform.SCALING)) {
            for (int axis = 0; axis < 3; axis++) {
                below.setComponent(axis, power(below.get(axis), kept) * power(value.get(axis), weight));
            }
        } else {
            below.mul(kept).fma(weight, value);
        }
    }

    private static double power(double scale, double exponent) {
        return exponent == 0 ? 1 : Math.copySign(Math.pow(Math.abs(scale), exponent), scale);
    }
}
