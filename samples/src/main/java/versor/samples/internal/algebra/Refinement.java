package versor.samples.internal.algebra;

import java.util.function.Function;
import java.util.function.IntFunction;

/** Replaces symbols with something more detailed. */
final class Refinement extends Rewriter {
    private final Function<Atom, Value> symbols;

    private Refinement(Function<Atom, Value> symbols) {
        this.symbols = symbols;
    }

    @Override
    Value atom(Atom atom) {
        return atom.isSymbol() ? symbols.apply(atom) : super.atom(atom);
    }

    /** Splits bare quaternions into their scalar and vector parts. */
    static Value intoParts(Value value) {
        return new Refinement(symbol -> symbol.value() instanceof Quat q ? q.split() : symbol.value()).apply(value);
    }

    /** Writes a vector u as [u_x, u_y, u_z], and a quaternion q as quat(q_w, [q_x, q_y, q_z]). */
    static Value intoComponents(Value value) {
        return new Refinement(symbol -> {
                    IntFunction<Scalar> component = index ->
                            Scalar.of(Atom.symbol(Atom.Kind.SCALAR, symbol.name.component("xyzw".charAt(index))));
                    return switch (symbol.kind) {
                        case VECTOR -> Vec.of(component);
                        case QUATERNION -> Quat.of(component.apply(3), Vec.of(component));
                        default -> symbol.value();
                    };
                })
                .apply(value);
    }

    /** The derivatives of a function of time become those of its replacement. */
    static Value substitute(Value value, Atom target, Value replacement) {
        return new Refinement(symbol -> {
                    if (target.name.equals(Name.TIME) && symbol.name.varies()) {
                        throw new AlgebraException(
                                "t cannot be replaced inside " + symbol + "; replace that function first");
                    }
                    int further = symbol.name.order() - target.name.order();
                    boolean matches = symbol.kind == target.kind
                            && symbol.name.base().equals(target.name.base())
                            && symbol.name.varies() == target.name.varies()
                            && further >= 0;
                    return matches ? Derivative.inTime(replacement, further) : symbol.value();
                })
                .apply(value);
    }
}
