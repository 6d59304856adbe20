package versor.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.retarget.internal.roles.Rig;
import versor.samples.internal.ui.Text;
import versor.skeleton.Skeleton;
import versor.skin.Mesh;

@Command(name = "inspect", description = "Lists a model's joints, meshes, clips and warnings.")
final class InspectCommand extends Subcommand {
    /** Deeper joints show their depth as a number, so that a long chain stays readable. */
    private static final int DEEPEST_INDENT = 24;

    @Mixin
    private ModelInput input = new ModelInput();

    @Option(names = "--json", description = "Print JSON.")
    private boolean asJson;

    @Override
    void execute() throws IOException {
        Model model = load(input.recipe()).model();
        if (asJson) {
            JsonOutput.write(out(), json -> writeJson(model, json));
        } else {
            printJoints(model.skeleton(), roles(model));
            printMeshes(model);
            printClips(model.clips());
            model.notes().forEach(note -> out().println("  " + Text.printable(note)));
            if (!model.warnings().isEmpty()) {
                out().println("\n" + Text.count(model.warnings().size(), "warning"));
                model.warnings().forEach(warning -> out().println("  " + Text.printable(warning)));
            }
        }
    }

    /** Returns the roles of a humanoid's joints, by joint. */
    private static Map<Integer, String> roles(Model model) {
        Map<Integer, String> roles = new HashMap<>();
        Optional.ofNullable(Rig.of(
                                model.skeleton(),
                                model.meshes(),
                                model.clips().stream().findFirst().orElse(null))
                        .body)
                .ifPresent(body -> body.roles().forEach((role, joint) -> roles.putIfAbsent(joint, role)));
        return roles;
    }

    private void printJoints(Skeleton skeleton, Map<Integer, String> roles) {
        out().println(Text.count(skeleton.jointCount(), "joint") + (roles.isEmpty() ? "" : ", a humanoid"));
        int[] depths = new int[skeleton.jointCount()];
        for (int joint = 0; joint < depths.length; joint++) {
            int depth = skeleton.parent(joint) == Skeleton.NO_PARENT ? 0 : depths[skeleton.parent(joint)] + 1;
            depths[joint] = depth;
            String indent =
                    "  ".repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? "[" + depth + "] " : "");
            out().println(String.format(
                    Locale.ROOT,
                    "%5d  %s%s%s",
                    joint,
                    indent,
                    Text.printable(Text.label(skeleton.name(joint), "joint", joint)),
                    roles.containsKey(joint) ? "  (" + roles.get(joint) + ")" : ""));
        }
    }

    private void printMeshes(Model model) {
        out().println("\n" + model.parts().size() + (model.parts().size() == 1 ? " mesh" : " meshes"));
        Table table = new Table("lrrrrl", "name", "vertices", "joints", "weights", "morphs", "material");
        for (Part part : model.parts()) {
            Mesh mesh = part.geometry().mesh();
            table.row(
                    part.name(),
                    mesh.vertexCount(),
                    part.geometry().skin().size(),
                    mesh.influences().mostPerVertex(),
                    mesh.morphTargets().size(),
                    (part.material().name() + (part.material().texture() == null ? "" : " (textured)")).strip());
        }
        table.print(out(), "  ");
    }

    private void printClips(List<Clip> clips) {
        out().println("\n" + Text.count(clips.size(), "clip"));
        Table table = new Table("rlr", "index", "name", "seconds");
        for (int i = 0; i < clips.size(); i++) {
            table.row(i, clips.get(i).name(), Text.decimal(clips.get(i).duration(), 3));
        }
        table.print(out(), "  ");
    }

    private static void writeJson(Model model, JsonGenerator json) throws IOException {
        Skeleton skeleton = model.skeleton();
        Map<Integer, String> roles = roles(model);
        JsonOutput.objects(json, "joints", skeleton.jointCount(), joint -> fields -> {
            fields.writeStringField("name", skeleton.name(joint));
            fields.writeNumberField("parent", skeleton.parent(joint));
            if (roles.containsKey(joint)) {
                fields.writeStringField("role", roles.get(joint));
            }
        });
        JsonOutput.objects(json, "meshes", model.parts().size(), i -> fields -> {
            Part part = model.parts().get(i);
            Mesh mesh = part.geometry().mesh();
            fields.writeStringField("name", part.name());
            fields.writeNumberField("vertices", mesh.vertexCount());
            fields.writeNumberField("joints", part.geometry().skin().size());
            fields.writeNumberField("weightsPerVertex", mesh.influences().mostPerVertex());
            fields.writeNumberField("morphTargets", mesh.morphTargets().size());
            fields.writeStringField("material", part.material().name());
            fields.writeBooleanField("textured", part.material().texture() != null);
        });
        JsonOutput.objects(json, "clips", model.clips().size(), i -> fields -> {
            fields.writeStringField("name", model.clips().get(i).name());
            fields.writeNumberField("duration", (float) model.clips().get(i).duration());
        });
        json.writeFieldName("notes");
        json.writeArray(model.notes().toArray(String[]::new), 0, model.notes().size());
        json.writeFieldName("warnings");
        json.writeArray(
                model.warnings().toArray(String[]::new), 0, model.warnings().size());
    }
}
