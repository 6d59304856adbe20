package versor.samples.internal.algebra;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a constant in decimals. */
final class DecimalPrinter extends Printer {
    private static final MathContext DIGITS = new MathContext(12);

    String constant(Value value) {
        value.allAtoms().filter(Atom::isSymbol).findFirst().ifPresent(symbol -> {
            throw new AlgebraException("expected a constant, but found the symbol " + symbol);
        });
        return value(value);
    }

    @Override
    String scalar(Scalar scalar) {
        double number = scalar.approximate();
        if (!Double.isFinite(number)) {
            throw new AlgebraException("the value does not fit a double");
        }
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
