package versor.play;

import java.util.LinkedHashMap;
import java.util.Map;
import versor.internal.Names;

/** An animator's named numbers and triggers. Blend spaces and state machines declare them, and the game sets them. */
final class Parameters {
    static final class Value {
        float number;
    }

    private final Map<String, Value> numbers = new LinkedHashMap<>();
    private final Map<String, Value> triggers = new LinkedHashMap<>();

    void declareNumber(String name, float initial) {
        if (!numbers.containsKey(name)) {
            numbers.put(name, new Value());
            number(name).number = initial;
        }
    }

    void declareTrigger(String name) {
        triggers.putIfAbsent(name, new Value());
    }

    Value number(String name) {
        return find("parameter", name, numbers);
    }

    /** A trigger is 1 from when it is pulled until a transition uses it. */
    Value trigger(String name) {
        return find("trigger", name, triggers);
    }

    private static Value find(String kind, String name, Map<String, Value> declared) {
        Value value = declared.get(name);
        if (value == null) {
            throw new IllegalArgumentException(Names.unknown(kind, name, declared.keySet()));
        }
        return value;
    }
}
