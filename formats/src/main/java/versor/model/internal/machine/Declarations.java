package versor.model.internal.machine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import versor.internal.Checks;
import versor.internal.Names;
import versor.model.internal.Fault;
import versor.model.internal.json.Json;
import versor.play.StateMachine;

/** The parameters and triggers of a file. Each machine in it declares those that it uses. */
final class Declarations {
    private final Map<String, MachineFile.Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Float> initialValues = new HashMap<>();
    private final List<String> triggers;

    Declarations(Json root, Fields fields) {
        for (String name : root.get("parameters").fieldNames()) {
            Json parameter = root.get("parameters").get(name);
            Json initial = parameter;
            double halfLife = 0;
            if (parameter.isObject()) {
                fields.allow(parameter, List.of(), "initial", "halfLife");
                initial = parameter.get("initial");
                Json seconds = parameter.get("halfLife");
                halfLife = seconds.exists()
                        ? Fault.at(seconds.place(), () -> Checks.notNegative(seconds.decimal(), "A half-life"))
                        : 0;
            }
            float value = initial.isFlag() ? (initial.flag() ? 1 : 0) : initial.number();
            initialValues.put(name, value);
            parameters.put(name, new MachineFile.Parameter(name, initial.isFlag(), halfLife, value, value));
        }
        triggers = root.get("triggers").items().stream().map(Json::text).toList();
    }

    List<MachineFile.Parameter> parameters() {
        return List.copyOf(parameters.values());
    }

    void declareAll(StateMachine.Builder builder) {
        parameters.values().forEach(parameter -> declare(parameter, builder));
        triggers.forEach(builder::trigger);
    }

    private void declare(MachineFile.Parameter parameter, StateMachine.Builder builder) {
        float initial = initialValues.getOrDefault(parameter.name(), 0f);
        if (parameter.halfLife() > 0) {
            builder.parameter(parameter.name(), initial, parameter.halfLife());
        } else {
            builder.parameter(parameter.name(), initial);
        }
    }

    /** Declares a parameter that a machine uses at some place, and returns its name. */
    String useParameter(String name, Json place, StateMachine.Builder builder) {
        Fault.at(place.place(), () -> Names.indexOf("parameter", name, List.copyOf(parameters.keySet())));
        declare(Objects.requireNonNull(parameters.get(name)), builder);
        return name;
    }

    String useTrigger(Json name, StateMachine.Builder builder) {
        builder.trigger(Fields.known("trigger", name, triggers));
        return name.text();
    }

    /** Widens a parameter's range to take in a value, and returns that. */
    float mention(String name, float value) {
        parameters.computeIfPresent(
                name,
                (unused, old) -> new MachineFile.Parameter(
                        name, old.isFlag(), old.halfLife(), Math.min(old.least(), value), Math.max(old.most(), value)));
        return value;
    }
}
