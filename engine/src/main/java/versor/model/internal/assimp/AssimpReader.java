package versor.model.internal.assimp;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIScene;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.assimp.fbx.FbxScene;

/** Reads any format that Assimp knows. */
public final class AssimpReader {
    /** The name that Assimp is given, because it rewrites percent signs and backslashes in real ones. */
    private static final String ALIAS = "versor-input";

    /** Where an IQM header holds its number of joints. */
    private static final int IQM_JOINT_COUNT = 68;

    private static final long STACK_BYTES = 512L << 20;

    private AssimpReader() {}

    public static Model read(Source source, byte[] bytes) {
        FbxScene fbx = FbxScene.recognizes(source.name(), bytes) ? new FbxScene(bytes, source) : null;
        String extension = fbx == null ? Source.extension(source.name()) : "fbx";

        if (extension.equals("iqm")
                && bytes.length > IQM_JOINT_COUNT + 4
                && ByteBuffer.wrap(bytes).getInt(IQM_JOINT_COUNT) != 0) {
            source.warn("Assimp reads only the meshes of an IQM file; its skeleton and animations were left out");
        }
        String name = ALIAS + "." + extension;
        Map<String, String> byId = extension.equals("dae") ? ColladaNames.byId(bytes) : Map.of();
        UnaryOperator<String> labels = node -> byId.getOrDefault(node, node);
        String stem = Source.stem(source.name());
        Function<String, byte @Nullable []> files =
                wanted -> wanted.equals(name) ? bytes : source.readOptional(wanted.replace(ALIAS, stem));
        try {
            return onLargeStack(() -> AssimpScene.with(
                    name, files, AssimpScene.MODEL_STEPS, scene -> convert(scene, fbx, labels, source)));
        } catch (Fault fault) {
            throw fault.reworded(fault.reason.replace(ALIAS, stem));
        }
    }

    /** Assimp recurses once for each level of a hierarchy, and a long chain of joints would overflow an ordinary stack. */
    private static Model onLargeStack(Supplier<Model> work) {
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> new Thread(null, task, "versor-assimp", STACK_BYTES).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private static Model convert(AIScene scene, @Nullable FbxScene fbx, UnaryOperator<String> labels, Source source) {
        Rig rig = Fault.at("its nodes", () -> new Rig(scene, fbx, labels, source));
        List<Part> parts = new PartImporter(rig, new MaterialImporter(scene, source), source).parts();
        List<Clip> clips = fbx != null
                ? fbx.clips(rig.skeleton)
                : Natives.list(scene.mAnimations(), AIAnimation::create).stream()
                        .map(animation -> Fault.at(
                                "clip \"" + animation.mName().dataString() + "\"",
                                new ClipImporter(animation, rig, source)::clip))
                        .toList();
        return new Model(rig.skeleton, parts, clips, source.warnings());
    }
}
