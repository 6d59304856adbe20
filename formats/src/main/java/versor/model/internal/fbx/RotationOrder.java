package versor.model.internal.fbx;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import versor.model.internal.Turns;
import versor.rotation.EulerOrder;

/** FBX's orders of Euler angles, by its numbers. Each is named from the axis that turns first. */
enum RotationOrder {
    XYZ,
    XZY,
    YZX,
    YXZ,
    ZXY,
    ZYX;

    private final int inner = name().charAt(0) - 'X';
    private final int middle = name().charAt(1) - 'X';
    private final int outer = name().charAt(2) - 'X';
    private final EulerOrder product =
            EulerOrder.valueOf(new StringBuilder(name()).reverse().toString());

    static RotationOrder of(Properties node) {
        double number = node.number("RotationOrder", 0);
        return number >= 0 && number < 6 ? values()[(int) number] : XYZ;
    }

    /** Takes the angles about X, Y and Z. */
    Quaterniond rotation(Vector3dc degrees, Quaterniond dest) {
        Turns.about(dest.identity(), outer, degrees.get(outer));
        Turns.about(dest, middle, degrees.get(middle));
        return Turns.about(dest, inner, degrees.get(inner));
    }

    void degrees(Quaterniondc rotation, Vector3d dest) {
        Vector3d angles = product.toAngles(rotation, new Vector3d()).mul(180 / Math.PI);
        dest.setComponent(outer, angles.x).setComponent(middle, angles.y).setComponent(inner, angles.z);
    }
}
