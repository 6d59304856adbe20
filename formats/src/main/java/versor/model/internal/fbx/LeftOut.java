package versor.model.internal.fbx;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import versor.model.internal.Fault;
import versor.model.internal.Source;

/** Warns of the objects that the reader does not use, other than those known to change nothing that is shown. */
final class LeftOut {
    private static final Set<String> USED_OR_HARMLESS = Set.of(
            "Model",
            "Geometry",
            "Deformer",
            "NodeAttribute",
            "Material",
            "Texture",
            "LayeredTexture",
            "Video",
            "AnimationStack",
            "AnimationLayer",
            "AnimationCurveNode",
            "AnimationCurve",
            "Pose",
            "Implementation",
            "BindingTable",
            "BindingOperator",
            "Collection",
            "CollectionExclusive",
            "SelectionNode",
            "GroupSelection",
            "SceneInfo",
            "ObjectMetaData",
            "Cache",
            "Audio",
            "AudioLayer",
            "Device",
            "Folder",
            "ControlSetPlug",
            "CharacterPose",
            "MotionBuilder_Generic",
            "MotionBuilder_System",
            "KeyingGroup",
            "TimelineXTrack",
            "Thumbnail",
            "Document");

    private static final Pattern SURFACES = Pattern.compile("(Trim)?Nurbs?.*|Patch|Boundary");

    private LeftOut() {}

    static void warn(ObjectGraph graph, Source source) {
        for (FbxObject object : graph.objects) {
            String warning = about(object);
            if (!warning.isEmpty()) {
                source.warn(warning);
            }
        }
    }

    private static String about(FbxObject object) {
        return switch (object.type()) {
            case "Model", "Geometry" -> aboutNodeOrGeometry(object);
            case "Deformer" -> aboutDeformer(object);
            case "Constraint" ->
                object.kind.matches("Character|Control Set.*")
                        ? ""
                        : "Constraints are not evaluated; bake them into keys when exporting";
            default ->
                USED_OR_HARMLESS.contains(object.type())
                        ? ""
                        : "Objects of the type " + Fault.quoted(object.type()) + " were left out";
        };
    }

    private static String aboutNodeOrGeometry(FbxObject object) {
        if (SURFACES.matcher(object.kind).matches()) {
            return "NURBS geometry was left out";
        }
        if (object.kind.equals("LodGroup")) {
            return "Every level of detail in \"" + object.name + "\" is drawn";
        }
        if (object.type().equals("Geometry")) {
            return object.kind.matches("Mesh|Shape|Line") || Geometry.isIn(object)
                    ? ""
                    : "Geometry of the kind " + Fault.quoted(object.kind) + " was left out";
        }
        boolean aims =
                object.inputs.stream().anyMatch(link -> link.targetProperty().equals("LookAtProperty"));
        // Where a bare camera or light points changes nothing that is shown.
        boolean bare =
                object.kind.matches("Camera|Light") && object.sources("Model").isEmpty();
        return aims && !bare ? "Node \"" + object.name + "\" looks at a target, which is not evaluated" : "";
    }

    private static String aboutDeformer(FbxObject deformer) {
        return switch (deformer.kind) {
            case "Skin" ->
                switch (deformer.element.child("SkinningType").text(0)) {
                    case "DualQuaternion" -> "A skin was made for dual-quaternion skinning, which is not the default";
                    case "Blend" ->
                        Arrays.stream(deformer.element.child("BlendWeights").doubles())
                                        .allMatch(weight -> weight == 0)
                                ? ""
                                : "A skin blends linear and dual-quaternion skinning for each vertex; those weights were left out";
                    default -> "";
                };
            case "Cluster", "BlendShape", "BlendShapeChannel" -> "";
            case "VertexCacheDeformer" -> "A vertex cache was left out";
            default -> "A deformer of the kind " + Fault.quoted(deformer.kind) + " was left out";
        };
    }
}
