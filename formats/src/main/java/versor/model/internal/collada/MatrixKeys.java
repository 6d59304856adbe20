package versor.model.internal.collada;

import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.model.internal.RestTransforms;
import versor.model.internal.Source;
import versor.model.internal.keys.ClipBaker;
import versor.model.internal.keys.Curve;
import versor.model.internal.keys.Dependence;
import versor.model.internal.keys.Signal;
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

    /** Adds the tracks of a node that has no other transform. */
    void bake(int joint, ClipBaker baker) {
        Vector3d vector = new Vector3d();
        Quaterniond rotation = new Quaterniond();
        List<Curve> curves = List.of(position);
        baker.add(
                Channel.TRANSLATION,
                joint,
                curves,
                Dependence.STRAIGHT,
                (time, dest) -> Signal.store(vector(time, Transform::translation, vector), dest));
        baker.add(
                Channel.ROTATION,
                joint,
                curves,
                Dependence.STRAIGHT,
                (time, dest) -> Signal.store(rotation(time, rotation), dest));
        baker.add(
                Channel.SCALE,
                joint,
                curves,
                Dependence.STRAIGHT,
                (time, dest) -> Signal.store(vector(time, Transform::scale, vector), dest));
    }

    Vector3d vector(double time, Function<Transform, Vector3fc> part, Vector3d dest) {
        double place = place(time);
        double t = place - (int) place;
        return dest.set(part.apply(keys[(int) place])).mul(1 - t).fma(t, part.apply(keys[(int) Math.ceil(place)]));
    }

    Quaterniond rotation(double time, Quaterniond dest) {
        double place = place(time);
        double t = place - (int) place;
        dest.set(keys[(int) place].rotation());
        return t == 0
                ? dest
                : Rotations.slerp(new Quaterniond(dest), new Quaterniond(keys[(int) place + 1].rotation()), t, dest);
    }

    private double place(double time) {
        return Math.max(0, Math.min(keys.length - 1, position.at(time)));
    }
}
