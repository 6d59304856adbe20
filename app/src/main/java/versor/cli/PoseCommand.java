package versor.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.clip.Method;
import versor.model.Model;
import versor.model.Part;
import versor.samples.internal.ui.Refusal;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Skinner;

@Command(name = "pose", description = "Prints world-space poses as JSON.")
final class PoseCommand extends Subcommand {
    private record Snapshot(double time, List<float[]> joints, List<float[]> meshes) {}

    @Mixin
    private ModelInput input = new ModelInput();

    @Mixin
    private ClipOption clipOption = new ClipOption();

    @Option(
            names = "--time",
            required = true,
            split = ",",
            paramLabel = "T",
            converter = Seconds.class,
            description = "Seconds, clamped to the clip.")
    private List<Double> times = new ArrayList<>();

    @Option(names = "--method", paramLabel = "M", description = "One of ${COMPLETION-CANDIDATES}. Default: slerp.")
    private Method method = Method.SLERP;

    @Option(names = "--vertices", description = "Also print every vertex, after morphs and skinning.")
    private boolean vertices;

    @Mixin
    private SkinningOption skinning = new SkinningOption();

    @Override
    void execute() throws IOException {
        Model model = load(input.recipe()).model();
        Clip clip = clipOption.in(model, input.file).withMethod(method);
        report(model);
        // Everything is computed first, so that a refusal never follows half a document.
        List<Snapshot> frames =
                times.stream().map(time -> snapshot(model, clip, time)).toList();
        JsonOutput.write(
                out(),
                json -> JsonOutput.objects(
                        json, "frames", frames.size(), i -> frame -> write(frames.get(i), model.skeleton(), frame)));
    }

    private Snapshot snapshot(Model model, Clip clip, double time) {
        Pose pose = clip.sample(time, new Pose(model.skeleton()));
        List<float[]> joints = new ArrayList<>();
        for (int joint = 0; joint < model.skeleton().jointCount(); joint++) {
            Vector3f p = pose.modelPosition(joint, new Vector3f());
            Quaternionf q = pose.modelRotation(joint, new Quaternionf());
            joints.add(finite(time, p.x, p.y, p.z, q.x, q.y, q.z, q.w));
        }
        List<Part> parts = vertices ? model.parts() : List.of();
        return new Snapshot(
                time,
                joints,
                parts.stream()
                        .map(part -> finite(time, new Skinner(part.geometry(), skinning.value).positions(pose)))
                        .toList());
    }

    private float[] finite(double time, float... values) {
        if (!IntStream.range(0, values.length).allMatch(i -> Float.isFinite(values[i]))) {
            throw new Refusal(
                    input.file + ": the pose at " + time + " s overflows; its scales or translations are too large");
        }
        return values;
    }

    private void write(Snapshot snapshot, Skeleton skeleton, JsonGenerator json) throws IOException {
        json.writeNumberField("time", snapshot.time());
        JsonOutput.objects(json, "joints", skeleton.jointCount(), joint -> fields -> {
            fields.writeStringField("name", skeleton.name(joint));
            fields.writeNumberField("parent", skeleton.parent(joint));
            fields.writeFieldName("position");
            JsonOutput.numbers(fields, Arrays.copyOf(snapshot.joints().get(joint), 3));
            fields.writeFieldName("rotation");
            JsonOutput.numbers(fields, Arrays.copyOfRange(snapshot.joints().get(joint), 3, 7));
        });
        if (vertices) {
            json.writeArrayFieldStart("vertices");
            for (float[] positions : snapshot.meshes()) {
                for (int i = 0; i < positions.length; i += 3) {
                    JsonOutput.numbers(json, positions[i], positions[i + 1], positions[i + 2]);
                }
            }
            json.writeEndArray();
        }
    }
}
