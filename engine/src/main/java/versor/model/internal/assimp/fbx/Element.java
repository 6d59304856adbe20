package versor.model.internal.assimp.fbx;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One record of an FBX file. Its values are longs, doubles, strings, or arrays of longs or doubles. */
record Element(String name, List<Object> values, List<Element> children) {
    static final Element ABSENT = new Element("", List.of(), List.of());

    /** Records nest a few levels deep; far more is an attack on the stack. */
    static final int DEEPEST = 32;

    /** Bulky records that only Assimp needs. */
    static boolean isSkipped(String name) {
        return name.startsWith("LayerElement")
                || Set.of("PolygonVertexIndex", "Edges", "Normals", "Weights", "Content", "Takes", "Pose")
                        .contains(name);
    }

    Element child(String wanted) {
        return all(wanted).findFirst().orElse(ABSENT);
    }

    Stream<Element> all(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    String text(int index) {
        return index < values.size() && values.get(index) instanceof String text ? text : "";
    }

    Number number(int index, Number fallback) {
        return index < values.size() && values.get(index) instanceof Number number ? number : fallback;
    }

    double[] doubles() {
        Object array = values.isEmpty() ? "" : values.get(0);
        return array instanceof long[] longs
                ? Arrays.stream(longs).asDoubleStream().toArray()
                : array instanceof double[] doubles ? doubles : new double[0];
    }

    long[] longs() {
        return !values.isEmpty() && values.get(0) instanceof long[] longs
                ? longs
                : Arrays.stream(doubles()).mapToLong(value -> (long) value).toArray();
    }

    /** Returns the entries of the Properties70 table by name. Their values start at index 4. */
    Map<String, Element> properties() {
        return child("Properties70")
                .all("P")
                .collect(Collectors.toMap(entry -> entry.text(0), entry -> entry, (first, second) -> second));
    }
}
