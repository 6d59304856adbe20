package versor.model.internal.assimp.fbx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import versor.clip.Clip;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.Source;
import versor.skeleton.Skeleton;

/** An FBX file's objects, units and axes. */
public final class FbxScene {
    private static final int OLDEST_VERSION = 7000;

    /** Frames a second for each of FBX's time modes. */
    private static final double[] FRAME_RATES = {
        30,
        120,
        100,
        60,
        50,
        48,
        30,
        30,
        30 / 1.001,
        30 / 1.001,
        25,
        24,
        120,
        24 / 1.001,
        0,
        96,
        72,
        60 / 1.001,
        120 / 1.001
    };

    public final double metresPerUnit;

    /** In depth-first order, as Assimp lists them too. */
    public final List<FbxNode> nodes = new ArrayList<>();

    /** The file's axes are turned by this, and then negated if {@link #handedness} is −1. */
    final Quaterniondc toYUp;

    final double handedness;
    final boolean fromBlender;
    final double ticksPerSecond;
    final double framesPerSecond;

    private final Map<Long, FbxObject> objects = new LinkedHashMap<>();
    private final Map<FbxObject, FbxNode> nodesByObject = new HashMap<>();
    private final Source source;

    public FbxScene(byte[] bytes, Source source) {
        this.source = source;
        Element file = BinaryParser.recognizes(bytes)
                ? new BinaryParser(bytes, source).parse()
                : new TextParser(bytes).parse();
        Element header = file.child("FBXHeaderExtension");
        int version = header.child("FBXVersion").number(0, OLDEST_VERSION).intValue();
        if (version < OLDEST_VERSION) {
            throw Fault.unsupported("FBX version " + version + " is too old; export it as FBX 2011 or newer");
        }
        if (file.all("Connections").findAny().isEmpty()) {
            throw Fault.malformed("the FBX file is cut short or holds no scene: it has no Connections section");
        }
        ticksPerSecond =
                header.child("OtherFlags").child("TCDefinition").number(0, 127).intValue() == 127
                        ? 46_186_158_000.0
                        : 141_120_000;
        fromBlender = header.child("Creator").text(0).contains("Blender");
        FbxObject settings = new FbxObject(file.child("GlobalSettings"), Map.of());
        metresPerUnit = settings.number("UnitScaleFactor", 1) / 100;
        int mode = (int) settings.number("TimeMode", 0);
        double rate = mode >= 0 && mode < FRAME_RATES.length && FRAME_RATES[mode] > 0
                ? FRAME_RATES[mode]
                : settings.number("CustomFrameRate", 30);
        framesPerSecond = rate >= 1 ? Math.min(rate, 240) : 30;
        Matrix3d axes = new Matrix3d()
                .set(axis(settings, "CoordAxis", 0), axis(settings, "UpAxis", 1), axis(settings, "FrontAxis", 2))
                .transpose();
        handedness = axes.determinant();
        if (Math.abs(handedness) != 1 || !(metresPerUnit > 0)) {
            throw Fault.malformed("its axes or its unit make no sense");
        }
        toYUp = new Quaterniond().setFromNormalized(axes.scale(handedness));
        connect(file);
        listNodes();
        warnOfWhatIsLeftOut();
    }

    public static boolean recognizes(String file, byte[] bytes) {
        return BinaryParser.recognizes(bytes) || Source.extension(file).equals("fbx");
    }

    private static Vector3d axis(FbxObject settings, String name, int fallback) {
        return new Vector3d()
                .setComponent(
                        Math.floorMod((int) settings.number(name, fallback), 3),
                        settings.number(name + "Sign", 1) < 0 ? -1 : 1);
    }

    private void connect(Element file) {
        Map<String, Map<String, Element>> defaults = new HashMap<>();
        file.child("Definitions")
                .all("ObjectType")
                .forEach(type -> defaults.put(
                        type.text(0), type.child("PropertyTemplate").properties()));
        for (Element object : file.child("Objects").children()) {
            objects.put(
                    object.number(0, -1).longValue(),
                    new FbxObject(object, defaults.getOrDefault(object.name(), Map.of())));
        }
        objects.put(0L, new FbxObject(Element.ABSENT, Map.of()));
        file.child("Connections").all("C").forEach(connection -> {
            FbxObject from = objects.get(connection.number(1, -2).longValue());
            FbxObject to = objects.get(connection.number(2, -2).longValue());
            if (from != null && to != null) {
                to.sources.add(new FbxObject.Link(from, connection.text(3)));
                from.destinations.add(new FbxObject.Link(to, connection.text(3)));
            }
        });
    }

    private void listNodes() {
        List<FbxObject> roots = Objects.requireNonNull(objects.get(0L)).sources("Model");
        Set<FbxObject> rootSet = new HashSet<>(roots);
        Deque<FbxObject> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            FbxObject object = pending.pop();
            FbxNode node = new FbxNode(object, nodes.size(), rootSet.contains(object), this);
            if (nodesByObject.put(object, node) != null) {
                throw Fault.malformed("node \"" + object.name + "\" has two parents, or is its own ancestor");
            }
            nodes.add(node);
            Limits.check(nodes.size(), Limits.NODES, "nodes");
            List<FbxObject> children = object.sources("Model");
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
    }

    private void warnOfWhatIsLeftOut() {
        for (FbxObject object : objects.values()) {
            Element element = object.element;
            if (element.name().equals("Geometry") && element.text(2).matches("Nurbs.*|Patch|TrimNurbs.*")) {
                source.warn("NURBS geometry was left out");
            } else if (element.name().equals("Constraint") && !element.text(2).matches("Character|Control Set.*")) {
                source.warn("Constraints are not evaluated; bake them into keys when exporting");
            } else if (element.child("SkinningType").text(0).matches("DualQuaternion|Blend")) {
                source.warn("A skin was made for dual-quaternion skinning, which is not the default");
            } else if (element.text(2).equals("VertexCacheDeformer")) {
                source.warn("A vertex cache was left out");
            }
        }
    }

    Optional<FbxNode> nodeOf(FbxObject object) {
        return Optional.ofNullable(nodesByObject.get(object));
    }

    /** Bakes every take for a skeleton whose joints are {@link #nodes} and whose morphs are their blend shapes, in order. */
    public List<Clip> clips(Skeleton skeleton) {
        return objects.values().stream()
                .filter(object -> object.element.name().equals("AnimationStack"))
                .map(stack ->
                        Fault.at("take \"" + stack.name + "\"", () -> new Take(stack, this, source).bake(skeleton)))
                .flatMap(Optional::stream)
                .toList();
    }
}
