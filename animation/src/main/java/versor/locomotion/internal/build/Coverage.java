package versor.locomotion.internal.build;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import versor.locomotion.internal.data.Gaits;

/** Says in short phrases what a set of takes can do, and what it lacks. */
final class Coverage {
    /** Neighbouring speeds further apart than this ratio have a gap between them. */
    private static final float GAP = 1.35f;

    // A leg between these lengths is taken to be in metres.
    private static final float SHORTEST_LEG = 0.1f;
    private static final float LONGEST_LEG = 3;

    // In eighths of a turn to the left of forwards.
    private static final int FORWARDS = 0;
    private static final int LEFT = 2;
    private static final int BACKWARDS = 4;
    private static final int RIGHT = 6;

    private final Gaits gaits;
    private final String unit;
    private final List<String> phrases = new ArrayList<>();

    private Coverage(Gaits gaits, float legLength) {
        this.gaits = gaits;
        unit = legLength >= SHORTEST_LEG && legLength <= LONGEST_LEG ? " m/s" : " units/s";
    }

    static List<String> of(Gaits gaits, float legLength) {
        return new Coverage(gaits, legLength).describe();
    }

    private List<String> describe() {
        List<Gaits.Gait> forwards = gaits.towards(FORWARDS);
        List<String> spans = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (int from = 0, to = 1; to <= forwards.size(); to++) {
            if (to == forwards.size()
                    || forwards.get(to).speed() > GAP * forwards.get(to - 1).speed()) {
                spans.add(range(forwards.subList(from, to)));
                if (from > 0) {
                    gaps.add("nothing " + range(forwards.subList(from - 1, from + 1)) + unit);
                }
                from = to;
            }
        }
        phrases.add(spans.isEmpty() ? "no forward steps" : "forwards " + String.join(" and ", spans) + unit);
        phrases.addAll(gaps);
        List<Gaits.Gait> left = gaits.towards(LEFT);
        List<Gaits.Gait> right = gaits.towards(RIGHT);
        if (range(left).equals(range(right))) {
            direction(left, "sideways", gaits.sidesteps ? "no sideways gait, only single steps" : "no sideways steps");
        } else {
            direction(left, "to the left", "no steps to the left");
            direction(right, "to the right", "no steps to the right");
        }
        if (left.isEmpty() && !gaits.towards(LEFT / 2).isEmpty()) {
            phrases.add("diagonally " + range(gaits.towards(LEFT / 2)) + unit);
        }
        direction(gaits.towards(BACKWARDS), "backwards", "no backward steps");
        if (!gaits.turnsInPlace) {
            phrases.add(gaits.turns ? "no turns on the spot" : "no turns");
        }
        if (!gaits.startsOrStops) {
            phrases.add("no starts or stops");
        }
        return phrases;
    }

    private void direction(List<Gaits.Gait> own, String name, String absent) {
        phrases.add(own.isEmpty() ? absent : name + " " + range(own) + unit);
    }

    private static String range(List<Gaits.Gait> ascending) {
        if (ascending.isEmpty()) {
            return "";
        }
        String from = number(ascending.get(0).speed());
        String to = number(ascending.get(ascending.size() - 1).speed());
        return from.equals(to) ? "at " + from : "from " + from + " to " + to;
    }

    private static String number(float speed) {
        return new BigDecimal(speed, new MathContext(2)).stripTrailingZeros().toPlainString();
    }
}
