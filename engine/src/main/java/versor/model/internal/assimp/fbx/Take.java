package versor.model.internal.assimp.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.joml.Vector3d;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.clip.internal.TransformKeys;
import versor.model.internal.Limits;
import versor.model.internal.Source;
import versor.skeleton.Skeleton;

/**
 * One animation stack, baked to linear keys. Its curves are evaluated as the authoring tool does, at every frame and
 * every key, because Euler angles, tangents and pivots have no exact form as slerped keys.
 */
final class Take {
    private static final int MOST_FRAMES = 200_000;
    private static final List<String> COMPONENTS = List.of("d|X", "d|Y", "d|Z");

    /** Keys within this share of a frame from one count as on it. */
    private static final double ON_FRAME = 1e-3;

    /** What drives one property: a curve for some components, and the curve node's own values for the others. */
    private record Driver(FbxObject node, Map<String, Curve> curves) {
        double at(String component, double time, double fallback) {
            Curve curve = curves.get(component);
            return curve == null ? node.number(component, fallback) : curve.at(time);
        }
    }

    private final FbxObject stack;
    private final FbxScene scene;
    private final Source source;
    private final Map<FbxObject, Map<String, Driver>> drivers = new HashMap<>();
    private final double start;
    private final double end;

    Take(FbxObject stack, FbxScene scene, Source source) {
        this.stack = stack;
        this.scene = scene;
        this.source = source;
        stack.sources("AnimationLayer").stream()
                .filter(layer -> layer.number("Mute", 0) == 0)
                .forEach(this::addLayer);
        var keys = drivers.values().stream()
                .flatMap(Take::curves)
                .flatMapToDouble(curve -> Arrays.stream(curve.times))
                .summaryStatistics();
        double from = stack.number("LocalStart", 0) / scene.ticksPerSecond;
        double to = stack.number("LocalStop", 0) / scene.ticksPerSecond;
        boolean stated = to > from || keys.getCount() == 0;
        start = stated ? from : keys.getMin();
        end = stated ? Math.max(from, to) : keys.getMax();
        Limits.check(
                (long) ((end - start) * scene.framesPerSecond), MOST_FRAMES, "frames in take \"" + stack.name + "\"");
    }

    private void addLayer(FbxObject layer) {
        for (FbxObject node : layer.sources("AnimationCurveNode")) {
            Map<String, Curve> curves = new HashMap<>();
            for (FbxObject.Link link : node.sources) {
                if (link.object().element.child("KeyTime").doubles().length > 0) {
                    curves.putIfAbsent(link.property(), new Curve(link.object().element, scene.ticksPerSecond));
                }
            }
            for (FbxObject.Link target : node.destinations) {
                if (!target.property().isEmpty()) {
                    drive(target, new Driver(node, curves), layer);
                }
            }
        }
    }

    private void drive(FbxObject.Link target, Driver driver, FbxObject layer) {
        Driver earlier = drivers.computeIfAbsent(target.object(), unused -> new HashMap<>())
                .putIfAbsent(target.property(), driver);
        if (earlier != null && !driver.curves().isEmpty()) {
            source.warn("Take \"" + stack.name + "\" blends the layer \"" + layer.name
                    + "\" over another; it was left out, so merge the layers when exporting");
        }
        if (target.property().equals("Visibility")
                && !driver.curves().values().stream().allMatch(Curve::isFlat)) {
            source.warn("Take \"" + stack.name + "\" animates visibility, which was left out");
        }
    }

    private static Stream<Curve> curves(Map<String, Driver> properties) {
        return properties.values().stream().flatMap(driver -> driver.curves().values().stream());
    }

    /** Returns nothing for the empty takes that some tools always write. */
    Optional<Clip> bake(Skeleton skeleton) {
        source.reserveClip(skeleton);
        List<Track> tracks = new ArrayList<>();
        int morph = 0;
        for (FbxNode node : scene.nodes) {
            Map<String, Driver> own = drivers.get(node.object);
            if (own != null) {
                tracks.addAll(bake(node, own));
            }
            for (BlendShape shape : node.blendShapes()) {
                bake(shape, morph++).ifPresent(tracks::add);
            }
        }
        return tracks.isEmpty()
                ? Optional.empty()
                : Optional.of(new Clip(stack.name, skeleton, tracks, (float) (end - start)));
    }

    private List<Track> bake(FbxNode node, Map<String, Driver> own) {
        TransformKeys keys = new TransformKeys();
        forEachTime(
                own,
                (clipTime, time) -> keys.put(clipTime, node.local((name, fallback) -> {
                    Vector3d value = node.object.vector(name, fallback);
                    Driver driver = own.get(name);
                    for (int axis = 0; driver != null && axis < 3; axis++) {
                        value.setComponent(axis, driver.at(COMPONENTS.get(axis), time, value.get(axis)));
                    }
                    return value;
                })));
        return keys.tracks(node.index);
    }

    private Optional<Track> bake(BlendShape shape, int morph) {
        Map<String, Driver> own = drivers.getOrDefault(shape.channel, Map.of());
        Driver driver = own.get("DeformPercent");
        Keys keys = new Keys();
        if (driver != null) {
            forEachTime(
                    own, (clipTime, time) -> keys.put(clipTime, shape.weightAt(driver.at("d|DeformPercent", time, 0))));
        }
        return keys.track(Channel.MORPH_WEIGHT, morph);
    }

    /** Visits each time that needs a key: in the clip, and on the file's own clock. */
    private void forEachTime(Map<String, Driver> own, BiConsumer<Float, Double> visitor) {
        List<Curve> moving = curves(own).filter(curve -> !curve.isFlat()).toList();
        Map<Float, Double> times = new TreeMap<>(Map.of(0f, start));
        for (int frame = 1;
                !moving.isEmpty() && frame - 1 + ON_FRAME < (end - start) * scene.framesPerSecond;
                frame++) {
            double time = Math.min(frame / scene.framesPerSecond, end - start);
            times.put((float) time, start + time);
        }
        for (Curve curve : moving) {
            for (int key = 0; key < curve.times.length; key++) {
                double time = curve.times[key];
                double frames = (time - start) * scene.framesPerSecond;
                float clipTime = (float) ((Math.abs(frames - Math.rint(frames)) < ON_FRAME ? Math.rint(frames) : frames)
                        / scene.framesPerSecond);
                if (clipTime > 0 && time <= end) {
                    times.put(clipTime, time);
                    if (curve.jumpsAt(key)) {
                        times.put(Math.nextDown(clipTime), Math.nextDown(time));
                    }
                }
            }
        }
        source.reserve(50L * times.size());
        times.forEach(visitor);
    }
}
