package versor.model.internal.machine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import versor.clip.Clip;
import versor.internal.Names;
import versor.model.Model;
import versor.model.internal.Fault;
import versor.model.internal.json.Json;
import versor.play.BlendSpace;
import versor.play.LayerOptions;
import versor.play.MachineState;
import versor.play.Repeat;
import versor.play.StateMachine;

/** Reads the machines of one file: the outermost, those nested in its states, and those of its layers. */
public final class StatesReader {
    private static final Map<String, Repeat> REPEATS =
            new TreeMap<>(Map.of("loop", Repeat.LOOP, "once", Repeat.ONCE, "ping-pong", Repeat.PING_PONG));

    /** Far more than a character needs. Playing follows the nesting by recursion. */
    private static final int DEEPEST = 16;

    private final Model model;
    private final Fields fields;
    private final Declarations declarations;
    private final Set<Clip> clips = new LinkedHashSet<>();

    private StatesReader(Model model, Fields fields, Declarations declarations) {
        this.model = model;
        this.fields = fields;
        this.declarations = declarations;
    }

    public static MachineFile read(Json root, Model model) {
        int version = root.get("version").count();
        if (version < 1 || version > Fields.NEWEST_VERSION) {
            throw Fault.unsupported("it is a state machine of version " + version + ", and this Versor reads up to "
                    + Fields.NEWEST_VERSION);
        }
        Fields fields = new Fields(version);
        fields.allow(root, List.of("version", "parameters", "triggers", "states", "transitions"), "layers");
        return new StatesReader(model, fields, new Declarations(root, fields)).file(root);
    }

    private MachineFile file(Json root) {
        StateMachine.Builder builder = StateMachine.builder();
        declarations.declareAll(builder);
        fill(builder, root, 0);
        List<MachineFile.Outline> outlines = new ArrayList<>(List.of(outline("", root)));
        for (Json layer : root.get("layers").items()) {
            LayerOptions options = new LayerReader(model, fields).options(layer);
            String name = layer.get("name").text();
            StateMachine machine = machine(layer, 0);
            Fault.at(layer.place(), () -> builder.layer(name, options, machine));
            outlines.add(outline(name, layer));
        }
        return new MachineFile(
                build(builder, root), declarations.parameters(), List.copyOf(outlines), List.copyOf(clips));
    }

    private static MachineFile.Outline outline(String name, Json machine) {
        return new MachineFile.Outline(
                name,
                machine.get("states").items().stream()
                        .map(state -> outline(state.get("name").text(), state))
                        .toList(),
                machine.get("clips").items().stream()
                        .map(entry -> entry.get("clip").text())
                        .distinct()
                        .toList());
    }

    private StateMachine machine(Json json, int depth) {
        if (depth > DEEPEST) {
            throw json.fault("is nested in more than " + DEEPEST + " machines");
        }
        StateMachine.Builder builder = StateMachine.builder();
        fill(builder, json, depth);
        return build(builder, json);
    }

    /** Only the whole machine shows whether a transition's windows and events are in its states. */
    private static StateMachine build(StateMachine.Builder builder, Json json) {
        return Fault.at(json.get("states").place(), builder::build);
    }

    private void fill(StateMachine.Builder builder, Json machine, int depth) {
        List<String> names = new ArrayList<>();
        for (Json json : machine.get("states").items()) {
            names.add(json.get("name").text());
            MachineState state = paced(state(json, builder, depth), json, builder);
            Fault.at(json.place(), () -> builder.state(state));
        }
        TransitionReader transitions = new TransitionReader(fields, declarations, builder, names);
        for (Json json : machine.get("transitions").items()) {
            builder.transition(Fault.at(json.place(), () -> transitions.read(json)));
        }
    }

    private MachineState state(Json json, StateMachine.Builder builder, int depth) {
        String name = json.get("name").text();
        if (json.get("blend").exists() || json.get("clips").exists()) {
            fields.allow(json, List.of("name", "blend", "clips", "inStep"), "speed", "startAt");
            return MachineState.of(name, space(json, builder));
        }
        if (json.get("states").exists()) {
            fields.allow(json, List.of("name"), "states", "transitions", "speed", "startAt");
            return MachineState.of(name, machine(json, depth + 1));
        }
        if (fields.version() > 1 && json.fieldNames().size() == 1) {
            return MachineState.empty(name);
        }
        // "blend" and "states" are listed only to be suggested for a misspelling.
        fields.allow(
                json, List.of("name", "clip", "repeat", "blend"), "states", "speed", "startAt", "events", "windows");
        Json repeat = json.get("repeat");
        return MachineState.of(
                name,
                clip(json),
                repeat.exists()
                        ? Objects.requireNonNull(REPEATS.get(Fields.known("way to repeat", repeat, REPEATS.keySet())))
                        : Repeat.LOOP);
    }

    private MachineState paced(MachineState state, Json json, StateMachine.Builder builder) {
        Json speed = json.get("speed");
        Json start = json.get("startAt");
        if (speed.isText()) {
            // A slider for it should reach at least double speed.
            declarations.mention(declarations.useParameter(speed.text(), speed, builder), 2);
        }
        MachineState paced =
                speed.isText() ? state.speed(speed.text()) : speed.exists() ? state.speed(speed.decimal()) : state;
        return start.exists() ? Fault.at(start.place(), () -> paced.startAt(start.decimal())) : paced;
    }

    private BlendSpace space(Json state, StateMachine.Builder builder) {
        List<String> axes = Fields.oneOrMore(state.get("blend")).stream()
                .map(axis -> declarations.useParameter(axis.text(), axis, builder))
                .toList();
        if (axes.isEmpty() || axes.size() > 2) {
            throw state.get("blend").fault("must name one parameter or two");
        }
        BlendSpace space =
                axes.size() == 1 ? BlendSpace.along(axes.get(0)) : BlendSpace.across(axes.get(0), axes.get(1));
        for (Json entry : state.get("clips").items()) {
            fields.allow(entry, List.of("clip", "at"), "events", "windows");
            Clip clip = clip(entry);
            List<Json> at = Fields.oneOrMore(entry.get("at"));
            if (at.size() != axes.size()) {
                throw entry.get("at").fault("needs a number for each of " + Names.listed(axes));
            }
            float x = declarations.mention(axes.get(0), at.get(0).number());
            BlendSpace before = space;
            space = Fault.at(
                    entry.place(),
                    () -> at.size() == 1
                            ? before.with(clip, x)
                            : before.with(
                                    clip,
                                    x,
                                    declarations.mention(axes.get(1), at.get(1).number())));
        }
        BlendSpace whole = space;
        return Fault.at(state.get("inStep").place(), () -> whole.inStep(Fields.texts(state.get("inStep"))));
    }

    /** Returns the model's clip, with any events and windows that the file adds. */
    private Clip clip(Json json) {
        Clip clip = Fault.at(
                json.get("clip").place(), () -> model.clip(json.get("clip").text()));
        for (Json event : json.get("events").items()) {
            fields.allow(event, List.of("name", "time"));
            Clip before = clip;
            clip = Fault.at(
                    event.place(),
                    () -> before.withEvent(
                            event.get("name").text(), event.get("time").decimal()));
        }
        for (Json window : json.get("windows").items()) {
            fields.allow(window, List.of("name", "start", "end"));
            Clip before = clip;
            clip = Fault.at(
                    window.place(),
                    () -> before.withWindow(
                            window.get("name").text(),
                            window.get("start").decimal(),
                            window.get("end").decimal()));
        }
        clips.add(clip);
        return clip;
    }
}
