package versor.model.internal.machine;

import java.util.List;
import versor.model.internal.json.Json;
import versor.play.StateMachine;
import versor.play.Transition;

/** Reads the transitions between the states of one machine. */
record TransitionReader(Fields fields, Declarations declarations, StateMachine.Builder builder, List<String> states) {
    private static final String ANY_STATE = "*";

    Transition read(Json json) {
        fields.allow(json, List.of("from", "to", "fade", "inertial", "when", "on", "at"), "during", "keepPhase");
        String to = Fields.known("state", json.get("to"), states);
        double fade = json.get("fade").exists() ? json.get("fade").decimal() : 0;
        Transition transition = json.get("from").text().equals(ANY_STATE)
                ? Transition.fromAny(to, fade)
                : Transition.between(Fields.known("state", json.get("from"), states), to, fade);
        List<Json> pulled = Fields.oneOrMore(json.get("on"));
        if (json.get("when").fieldNames().isEmpty()
                && pulled.isEmpty()
                && !json.get("at").exists()
                && !json.get("during").exists()) {
            throw json.fault("needs \"when\", \"on\", \"at\" or \"during\"");
        }
        for (String name : json.get("when").fieldNames()) {
            declarations.useParameter(name, json.get("when"), builder);
            transition = withCondition(transition, name, json.get("when").get(name));
        }
        for (Json trigger : pulled) {
            transition = transition.on(declarations.useTrigger(trigger, builder));
        }
        transition = json.get("at").exists() ? transition.at(json.get("at").decimal()) : transition;
        transition = json.get("during").exists()
                ? transition.during(json.get("during").text())
                : transition;
        Json phase = json.get("keepPhase");
        if (phase.isFlag() ? phase.flag() : phase.exists()) {
            transition = phase.isFlag() ? transition.keepPhase() : transition.keepPhase(Fields.texts(phase));
        }
        return json.get("inertial").flag() ? transition.inertial() : transition;
    }

    private Transition withCondition(Transition transition, String parameter, Json test) {
        if (test.isFlag()) {
            return transition.when(parameter, test.flag());
        }
        if (test.isObject()) {
            fields.allow(test, List.of("above", "below"));
        }
        if (!test.isObject()
                || (!test.get("above").exists() && !test.get("below").exists())) {
            throw test.fault("must be true, false, or an object with \"above\" or \"below\"");
        }
        if (test.get("above").number(Float.NEGATIVE_INFINITY)
                >= test.get("below").number(Float.POSITIVE_INFINITY)) {
            throw test.fault("can never hold");
        }
        Transition above = test.get("above").exists()
                ? transition.whenAbove(
                        parameter,
                        declarations.mention(parameter, test.get("above").number()))
                : transition;
        return test.get("below").exists()
                ? above.whenBelow(
                        parameter,
                        declarations.mention(parameter, test.get("below").number()))
                : above;
    }
}
