package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.TextFiles;
import versor.skeleton.Skeleton;

/** Reads a Collada file: elements, then the scene's nodes, then meshes and clips. */
public final class ColladaReader {
    private static final Set<String> READ_OR_HARMLESS = Stream.concat(
                    Stream.of("scene"),
                    Stream.of(
                                    "animations",
                                    "animation_clips",
                                    "cameras",
                                    "controllers",
                                    "effects",
                                    "geometries",
                                    "images",
                                    "lights",
                                    "materials",
                                    "nodes",
                                    "visual_scenes",
                                    "physics_scenes",
                                    "physics_models",
                                    "physics_materials",
                                    "force_fields")
                            .map(name -> "library_" + name))
            .collect(Collectors.toUnmodifiableSet());

    private ColladaReader() {}

    public static Model read(Source source, byte[] bytes) {
        if (!Archive.recognizes(bytes)) {
            return readDocument(source, bytes);
        }
        Source inner = new Archive(bytes, source).document(source);
        return readDocument(inner, TextFiles.normalized(inner.readRequired(inner.name()), "dae", inner::warn));
    }

    private static Model readDocument(Source source, byte[] bytes) {
        Document document = new Document(XmlParser.parse(bytes, source), source);
        document.warnOfUnread(document.root, READ_OR_HARMLESS);
        SceneTree tree = new SceneTree(document);
        List<MeshInstance> meshes = MeshInstance.all(tree, document);
        Skeleton skeleton = tree.builder.build();
        PartReader reader = new PartReader(document, tree, skeleton);
        List<Part> parts = new ArrayList<>();
        for (MeshInstance mesh : meshes) {
            parts.addAll(Fault.at("mesh \"" + mesh.geometry().label() + "\"", () -> reader.parts(mesh)));
        }
        List<Clip> clips = new ClipReader(document, tree, meshes, skeleton, parts).read();
        return new Model(skeleton, parts, clips, source.warnings());
    }
}
