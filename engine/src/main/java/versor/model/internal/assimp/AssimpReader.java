package versor.model.internal.assimp;

import java.util.List;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIScene;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Source;

/** Reads any format that Assimp knows. */
public final class AssimpReader {
    private AssimpReader() {}

    public static Model read(Source source, byte[] bytes) {
        String name = String.valueOf(source.file().getFileName());
        return AssimpScene.with(
                name,
                wanted -> wanted.equals(name) ? bytes : source.readOptional(wanted),
                scene -> convert(scene, source));
    }

    private static Model convert(AIScene scene, Source source) {
        Rig rig = Fault.at("its nodes", () -> new Rig(scene, source));
        List<Part> parts = new PartImporter(rig, new MaterialImporter(scene, source), source).parts();
        List<Clip> clips = Natives.list(scene.mAnimations(), AIAnimation::create).stream()
                .map(animation -> Fault.at(
                        "clip \"" + animation.mName().dataString() + "\"",
                        new ClipImporter(animation, rig, source)::clip))
                .toList();
        return new Model(rig.skeleton, parts, clips, source.warnings());
    }
}
