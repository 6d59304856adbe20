package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import versor.model.internal.keys.Curve;

/** One property of one object through a take: its value at rest, under the layers that drive it. */
final class Property {
    /**
     * What one layer does to a property. A component has a curve, or a fixed value, or neither (NaN) and keeps its value
     * at rest.
     */
    static final class Driver {
        final Layer layer;
        final @Nullable Curve[] curves = new Curve[3];
        final Vector3d fixed = new Vector3d(Double.NaN);

        Driver(Layer layer) {
            this.layer = layer;
        }

        /** Returns which component a channel's name stands for; a lone number is the first. */
        static int componentOf(String channel) {
            return switch (channel) {
                case "Y", "d|Y" -> 1;
                case "Z", "d|Z" -> 2;
                default -> 0;
            };
        }

        boolean moves() {
            return Arrays.stream(curves).anyMatch(curve -> curve != null && !curve.isFlat());
        }
    }

    private final String name;
    private final Vector3dc rest;
    private final RotationOrder order;
    private final Driver[] drivers;
    private final Vector3d own = new Vector3d();

    Property(String name, Vector3dc rest, RotationOrder order, List<Driver> drivers) {
        this.name = name;
        this.rest = rest;
        this.order = order;
        this.drivers = drivers.toArray(new Driver[0]);
    }

    boolean isDriven() {
        return drivers.length > 0;
    }

    boolean isLayered() {
        return drivers.length > 1 || (isDriven() && drivers[0].layer.weightCurve != null);
    }

    boolean isAlwaysZero() {
        return (!isDriven() || curves().stream().allMatch(Curve::isFlat))
                && at(0, new Vector3d()).lengthSquared() == 0;
    }

    /** Returns every curve that the value depends on. */
    List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        for (Driver driver : drivers) {
            for (Curve curve : driver.curves) {
                if (curve != null) {
                    curves.add(curve);
                }
            }
            if (driver.layer.weightCurve != null) {
                curves.add(driver.layer.weightCurve);
            }
        }
        return curves;
    }

    Vector3d at(double time, Vector3d dest) {
        dest.set(rest);
        for (Driver driver : drivers) {
            own.set(component(driver, 0, time), component(driver, 1, time), component(driver, 2, time));
            driver.layer.combine(name, order, time, own, dest);
        }
        return dest;
    }

    private double component(Driver driver, int axis, double time) {
        Curve curve = driver.curves[axis];
        return curve != null
                ? curve.at(time)
                : Double.isNaN(driver.fixed.get(axis)) ? rest.get(axis) : driver.fixed.get(axis);
    }
}
