package versor.model.internal.collada;

import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import versor.model.internal.RestTransforms;
import versor.model.internal.Source;
import versor.model.internal.keys.Curve;
import versor.rotation.Rotations;
import versor.skeleton.Transform;

/** Keys that are whole matrices. Their parts are blended, since an average of two rotation matrices is no rotation. */
final class MatrixKeys {
    /** Gives the number of the current key. */
    final Curve position;

    private final Transform[] keys;

    MatrixKeys(Sampler sampler, String node, Source source) {
        source.reserve(150L * sampler.keyCount());
        position = sampler.keyNumbers();
        keys = new Transform[sampler.keyCount()];
        float[] numbers = new float[16];
        Matrix4f matrix = new Matrix4f();
        for (int key = 0; key < keys.length; key++) {
            for (int i = 0; i < 12; i++) {
                numbers[i % 4 * 4 + i / 4] = (float) sampler.value(key, i);
            }
            numbers[15] = 1;
            keys[key] = RestTransforms.of(matrix.set(numbers), node, source);
        }
    }

    /** The rotation costs the most, and may be left out. */
    void at(double time, Vector3d translation, @Nullable Quaterniond rotation, Vector3d scale) {
        double place = Math.max(0, Math.min(keys.length - 1, position.at(time)));
        Transform from = keys[(int) place];
        Transform to = keys[(int) Math.ceil(place)];
        double t = place - (int) place;
        translation.set(from.translation()).mul(1 - t).fma(t, to.translation());
        if (rotation != null) {
            Rotations.slerp(new Quaterniond(from.rotation()), new Quaterniond(to.rotation()), t, rotation);
        }
        scale.set(from.scale()).mul(1 - t).fma(t, to.scale());
    }
}
