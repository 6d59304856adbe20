package versor.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.model.Material;
import versor.model.Model;
import versor.model.Models;
import versor.model.Part;
import versor.skeleton.Pose;
import versor.skin.Skin;

/** What every engine is given: the model as it was loaded, with one clip and no textures; and the same as a file, for their own use. */
final class EngineScene {
    /** How far a moving character goes in a frame, in model units. */
    static final float STEP = 1e-3f;

    private final Model model;
    private final byte[] glb;
    private final String hand;
    private final float size;

    EngineScene(Model loaded, Clip clip) throws IOException {
        Skin skin =
                loaded.skins().stream().max(Comparator.comparingInt(Skin::size)).orElseThrow();
        List<Part> parts = loaded.parts().stream()
                .map(part -> new Part(part.name(), part.joint(), part.geometry(), Material.DEFAULT))
                .toList();
        model = new Model(loaded.skeleton(), parts, List.of(clip), List.of());
        Path file = Files.createTempFile("versor", ".glb");
        try {
            Models.save(model, file);
            glb = Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
        Pose rest = new Pose(model.skeleton());
        hand = model.skeleton()
                .name(IntStream.range(0, skin.size())
                        .mapToObj(skin::joint)
                        .max(Comparator.comparingDouble(joint -> Math.abs(rest.modelPosition(joint, new Vector3f()).x)))
                        .orElseThrow());
        size = 2 * model.bounds(clip).radius();
    }

    Model model() {
        return model;
    }

    Clip clip() {
        return model.clips().get(0);
    }

    byte[] glb() {
        return glb;
    }

    /** Returns the model as the file has it, where every joint inherits scale as it does in the engines. */
    Model reloaded() {
        return Models.load(glb, "bench.glb");
    }

    /** Returns the name of the joint that rests farthest to a side. */
    String hand() {
        return hand;
    }

    float size() {
        return size;
    }

    /** Returns a distance at which a camera that looks away sees nothing of a character. */
    float farAway() {
        return 100 * size;
    }
}
