package versor.model.internal.fbx;

import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A record's table of named values, over the defaults for its type. */
final class Properties {
    private final Map<String, Element> entries = new HashMap<>();
    private final @Nullable Properties defaults;

    /** An entry's values follow its name, type and flags; from version 7000, a subtype too. */
    private final int first;

    Properties(Element owner, @Nullable Properties defaults) {
        this.defaults = defaults;
        Element table = owner.child("Properties70");
        first = table.exists() ? 4 : 3;
        for (Element entry : (table.exists() ? table : owner.child("Properties60")).children()) {
            entries.put(entry.text(0), entry);
        }
    }

    boolean has(String name) {
        return entries.containsKey(name) || (defaults != null && defaults.has(name));
    }

    /** Returns whether the record itself has the property. */
    boolean states(String name) {
        return entries.containsKey(name);
    }

    double number(String name, double fallback) {
        return component(name, 0, fallback);
    }

    /** Takes {@code fallback} for each component that is absent. */
    Vector3d vector(String name, double fallback) {
        return new Vector3d(component(name, 0, fallback), component(name, 1, fallback), component(name, 2, fallback));
    }

    private double component(String name, int index, double fallback) {
        Element entry = entries.get(name);
        return entry != null
                ? entry.number(first + index, fallback)
                : defaults == null ? fallback : defaults.component(name, index, fallback);
    }

    String text(String name) {
        return entries.getOrDefault(name, Element.ABSENT).text(first);
    }
}
