package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import versor.model.internal.keys.Curve;

/** One animation: which layers drive which properties, over a span of the file's clock. */
final class Take {
    private record Target(FbxObject object, String property) {}

    /** Connections from property to property are followed this far, in case they form a cycle. */
    private static final int LONGEST_CHAIN = 32;

    final String name;

    /** Seconds. */
    double start;

    double end;

    private final Map<Target, List<Property.Driver>> drivers = new LinkedHashMap<>();
    private final Set<Target> read = new HashSet<>();
    private final Set<FbxObject> driven = new HashSet<>();

    Take(String name) {
        this.name = name;
    }

    /** Layers must be added from the lowest up. */
    void add(FbxObject object, String property, Property.Driver driver) {
        drivers.computeIfAbsent(new Target(object, property), unused -> new ArrayList<>())
                .add(driver);
        driven.add(object);
    }

    /** Takes the stated span if there is one, and otherwise that of the keys. */
    void setSpan(double from, double to) {
        start = from;
        end = Math.max(from, to);
        if (!(to > from)) {
            start = curves().mapToDouble(Curve::firstTime).min().orElse(from);
            end = curves().mapToDouble(Curve::lastTime).max().orElse(from);
        }
    }

    /** Whether it has curves that move, and all their keys lie outside its span. */
    boolean missesItsKeys() {
        List<Curve> moving = curves().filter(curve -> !curve.isFlat()).toList();
        return end > start
                && !moving.isEmpty()
                && moving.stream().allMatch(curve -> curve.firstTime() >= end || curve.lastTime() <= start);
    }

    private Stream<Curve> curves() {
        return drivers.values().stream()
                .flatMap(List::stream)
                .flatMap(driver -> Arrays.stream(driver.curves))
                .filter(Objects::nonNull);
    }

    boolean drives(FbxObject object) {
        return driven.contains(object)
                || object.feeds.values().stream().anyMatch(link -> driven.contains(link.source()));
    }

    /** Returns a property, following a connection from another if it has one; {@code fallback} fills what is absent. */
    Property property(FbxObject object, String property, double fallback) {
        Target target = new Target(object, property);
        read.add(target);
        for (int step = 0; step < LONGEST_CHAIN; step++) {
            FbxObject.Link link = target.object().feeds.get(target.property());
            if (link == null) {
                break;
            }
            target = new Target(link.source(), link.sourceProperty());
        }
        List<Property.Driver> own = drivers.getOrDefault(target, List.of());
        Properties properties = target.object().properties();
        read.add(target);
        return new Property(
                property, properties.vector(target.property(), fallback), RotationOrder.of(properties), own);
    }

    /** Keeps a property that only repeats another out of {@link #unread}. */
    void ignore(FbxObject object, String property) {
        read.add(new Target(object, property));
    }

    boolean moves(FbxObject object, String property) {
        return drivers.getOrDefault(new Target(object, property), List.of()).stream()
                .anyMatch(Property.Driver::moves);
    }

    /** Returns the names of the properties that move but were never asked for. */
    List<String> unread() {
        return drivers.keySet().stream()
                .filter(target -> !read.contains(target) && moves(target.object(), target.property()))
                .map(Target::property)
                .distinct()
                .toList();
    }
}
