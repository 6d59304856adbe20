package versor.samples.internal.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rebuilds a value from the inside out. Subclasses say which atoms or scalars become something else. */
abstract class Rewriter {
    private final Map<Atom, Value> done = new HashMap<>();

    Value atom(Atom atom) {
        List<Value> arguments = new ArrayList<>();
        for (Value argument : atom.arguments) {
            arguments.add(apply(argument));
        }
        return atom.with(arguments);
    }

    Scalar scalar(Scalar scalar) {
        return scalar.substitute(atom -> (Scalar) remembered(atom));
    }

    final Value apply(Value value) {
        if (value instanceof Scalar scalar) {
            return scalar(scalar);
        }
        if (value instanceof Vec vector) {
            return vector.map(atom -> (Vec) remembered(atom), this::scalar);
        }
        if (value instanceof Quat q) {
            return q.map(product -> Quat.product(product, atom -> (Quat) remembered(atom)), this::scalar);
        }
        return Mat.of(row -> (Vec) apply(((Mat) value).rows().get(row)));
    }

    private Value remembered(Atom atom) {
        Value value = done.get(atom);
        if (value == null) {
            value = atom(atom);
            done.put(atom, value);
        }
        return value;
    }
}
