package versor.model.internal.assimp;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIScene;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.fbx.FbxScene;

/** Reads any format that Assimp knows. */
public final class AssimpReader {
    /** The name that Assimp is given, because it rewrites percent signs and backslashes in real ones. */
    private static final String ALIAS = "versor-input";

    private AssimpReader() {}

    public static Model read(Source source, byte[] bytes) {
        FbxScene fbx = FbxScene.recognizes(source.file(), bytes) ? new FbxScene(bytes, source) : null;
        String extension = fbx == null ? Source.extension(source.file()) : "fbx";
        byte[] prepared = extension.equals("bvh") ? BvhCheck.checked(bytes, source) : bytes;
        String name = ALIAS + "." + extension;
        String stem = Source.stem(source.file());
        Function<String, byte @Nullable []> files =
                wanted -> wanted.equals(name) ? prepared : source.readOptional(wanted.replace(ALIAS, stem));
        try {
            return AssimpScene.with(name, files, AssimpScene.MODEL_STEPS, scene -> convert(scene, fbx, source));
        } catch (Fault fault) {
            throw fault.reworded(fault.reason.replace(ALIAS, stem));
        }
    }

    private static Model convert(AIScene scene, @Nullable FbxScene fbx, Source source) {
        Rig rig = Fault.at("its nodes", () -> new Rig(scene, fbx, source));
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
