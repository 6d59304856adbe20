package versor.model.internal.machine;

import java.util.List;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.internal.Fault;
import versor.model.internal.json.Json;
import versor.play.JointMask;
import versor.play.LayerOptions;
import versor.skeleton.Pose;

/** Reads how a layer is blended. */
record LayerReader(Model model, Fields fields) {
    LayerOptions options(Json layer) {
        fields.allow(
                layer,
                List.of("name", "mask", "weight", "modelSpace", "keyedOnly", "additive", "states", "transitions"));
        LayerOptions plain = LayerOptions.of(mask(layer.get("mask")));
        LayerOptions options = Fault.at(
                layer.get("weight").place(),
                () -> plain.weight(layer.get("weight").number(1)));
        options = layer.get("modelSpace").flag() ? options.inModelSpace() : options;
        options = layer.get("keyedOnly").flag() ? options.keyedOnly() : options;
        Json reference = layer.get("additive");
        if (!reference.exists()) {
            return options;
        }
        Clip clip = Fault.at(reference.place(), () -> model.clip(reference.text()));
        return options.additive(clip.sample(0, new Pose(model.skeleton())));
    }

    private JointMask mask(Json json) {
        if (!json.exists()) {
            return JointMask.all(model.skeleton());
        }
        if (json.isText()) {
            return Fault.at(json.place(), () -> JointMask.branch(model.skeleton(), json.text()));
        }
        if (!json.isObject() || json.fieldNames().isEmpty()) {
            throw json.fault("must be a joint's name, or an object with \"branches\", \"joints\" or \"morphs\"");
        }
        fields.allow(json, List.of("branches", "joints", "morphs"));
        boolean selects = json.fieldNames().stream()
                .map(json::get)
                .anyMatch(weights -> weights.fieldNames().stream()
                        .anyMatch(name -> weights.get(name).number() != 0));
        if (!selects) {
            throw json.fault("selects nothing; it starts empty, so to leave out a joint, first give a branch above it");
        }
        JointMask mask = weighted(JointMask.none(model.skeleton()), json.get("branches"), JointMask::withBranch);
        return weighted(
                weighted(mask, json.get("joints"), JointMask::withJoint), json.get("morphs"), JointMask::withMorph);
    }

    @FunctionalInterface
    private interface MaskChange {
        JointMask apply(JointMask mask, String name, float weight);
    }

    private static JointMask weighted(JointMask start, Json weights, MaskChange change) {
        JointMask mask = start;
        for (String name : weights.fieldNames()) {
            JointMask before = mask;
            mask = Fault.at(
                    weights.get(name).place(),
                    () -> change.apply(before, name, weights.get(name).number()));
        }
        return mask;
    }
}
