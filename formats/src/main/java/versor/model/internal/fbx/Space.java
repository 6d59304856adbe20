package versor.model.internal.fbx;

import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;

/** How a file's unit and axes become metres with Y up. Every length is scaled, and the top nodes are turned. */
final class Space {
    final double metresPerUnit;

    /** The file's axes are turned by this, and then negated if {@link #handedness} is −1. */
    final Quaterniondc toYUp;

    final double handedness;

    Space(Properties settings) {
        metresPerUnit = settings.number("UnitScaleFactor", 1) / 100;
        Matrix3d axes = new Matrix3d()
                .set(axis(settings, "CoordAxis", 0), axis(settings, "UpAxis", 1), axis(settings, "FrontAxis", 2))
                .transpose();
        handedness = axes.determinant();
        if (Math.abs(handedness) != 1 || !(metresPerUnit > 0)) {
            throw Fault.malformed("its axes or its unit make no sense");
        }
        toYUp = new Quaterniond().setFromNormalized(axes.scale(handedness));
    }

    private static Vector3d axis(Properties settings, String name, int fallback) {
        return new Vector3d()
                .setComponent(
                        Math.floorMod((int) settings.number(name, fallback), 3),
                        settings.number(name + "Sign", 1) < 0 ? -1 : 1);
    }

    /** Returns a record's matrix with its translation in metres, or null if it holds none. */
    @Nullable
    Matrix4d matrix(Element element) {
        double[] numbers = element.doubles();
        if (numbers.length < 16 || Arrays.stream(numbers).allMatch(number -> number == 0)) {
            return null;
        }
        Matrix4d matrix =
                new Matrix4d().set(numbers).setRow(3, new Vector4d(0, 0, 0, 1)).determineProperties();
        return matrix.setTranslation(matrix.getTranslation(new Vector3d()).mul(metresPerUnit));
    }

    /** Turns a matrix into the file's world into one into the model's, in place. */
    Matrix4d toModel(Matrix4d world) {
        return world.set(new Matrix4d().rotation(toYUp).scale(handedness).mul(world));
    }
}
