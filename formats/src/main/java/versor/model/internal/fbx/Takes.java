package versor.model.internal.fbx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import versor.model.internal.Source;

/** Reads a file's takes: from stacks of layers, or in version 6100 from a section of their own. */
final class Takes {
    private static final Map<String, String> OLD_TRANSFORM =
            Map.of("T", NodeTransform.TRANSLATION, "R", NodeTransform.ROTATION, "S", NodeTransform.SCALING);

    private final FbxFile file;
    private final ObjectGraph graph;
    private final Source source;
    private final Curves curves;
    private final Map<String, Element> listed = new HashMap<>();

    private Takes(FbxFile file, ObjectGraph graph, Source source) {
        this.file = file;
        curves = new Curves(file);
        this.graph = graph;
        this.source = source;
    }

    static List<Take> read(FbxFile file, ObjectGraph graph, Source source) {
        Takes takes = new Takes(file, graph, source);
        List<Element> records = file.root.child("Takes").all("Take");
        records.forEach(record -> takes.listed.putIfAbsent(record.text(0), record));
        return file.isOld()
                ? records.stream().map(takes::fromRecord).toList()
                : graph.ofType("AnimationStack").stream().map(takes::fromStack).toList();
    }

    private Take fromStack(FbxObject stack) {
        Take take = new Take(stack.name);
        List<FbxObject> layers = stack.sources("AnimationLayer");
        for (FbxObject layer : layers) {
            if (layer.properties().number("Mute", 0) == 0) {
                addLayer(take, layer, layer.equals(layers.get(0)));
            }
        }
        Properties properties = stack.properties();
        String prefix = properties.states("LocalStart") || properties.states("LocalStop") ? "Local" : "Reference";
        if (properties.states(prefix + "Start") || properties.states(prefix + "Stop")) {
            take.setSpan(
                    properties.number(prefix + "Start", 0) / file.ticksPerSecond,
                    properties.number(prefix + "Stop", 0) / file.ticksPerSecond);
        } else {
            setSpan(take, listed.getOrDefault(stack.name, Element.ABSENT));
        }
        return take;
    }

    private void setSpan(Take take, Element record) {
        Element span = record.child(record.child("LocalTime").exists() ? "LocalTime" : "ReferenceTime");
        take.setSpan(span.number(0, 0) / file.ticksPerSecond, span.number(1, 0) / file.ticksPerSecond);
    }

    private void addLayer(Take take, FbxObject object, boolean first) {
        Layer layer = new Layer(object.properties(), first);
        for (FbxObject node : object.sources("AnimationCurveNode")) {
            Property.Driver driver = driver(node, layer);
            for (FbxObject.Link link : node.outputs) {
                source.reserve(100);
                if (link.target().equals(object) && link.targetProperty().equals("Weight")) {
                    layer.weightCurve = driver.curves[0];
                } else if (!link.targetProperty().isEmpty()) {
                    driver.fixed.x = node.properties().number("d|" + link.targetProperty(), driver.fixed.x);
                    take.add(link.target(), link.targetProperty(), driver);
                }
            }
        }
        if (layer.ignoresItsWeight()) {
            source.warn("Layer \"" + object.name + "\" of take \"" + take.name
                    + "\" overrides what is below it, and was given full weight");
        }
    }

    private Property.Driver driver(FbxObject node, Layer layer) {
        Property.Driver driver = new Property.Driver(layer);
        Properties fixed = node.properties();
        driver.fixed.set(
                fixed.number("d|X", Double.NaN), fixed.number("d|Y", Double.NaN), fixed.number("d|Z", Double.NaN));
        for (FbxObject.Link link : node.inputs) {
            if (link.source().type().equals("AnimationCurve")) {
                driver.curves[Property.Driver.componentOf(link.targetProperty())] = curves.read(link.source().element);
            }
        }
        return driver;
    }

    private Take fromRecord(Element record) {
        Take take = new Take(record.text(0));
        Layer layer = new Layer(new Properties(Element.ABSENT, null), true);
        for (Element owner : record.children()) {
            FbxObject object = graph.find(owner, 0);
            for (Element channel : object == null ? List.<Element>of() : owner.all("Channel")) {
                boolean transform = channel.text(0).equals("Transform");
                for (Element part : transform ? channel.all("Channel") : List.of(channel)) {
                    String property = transform ? OLD_TRANSFORM.getOrDefault(part.text(0), part.text(0)) : part.text(0);
                    take.add(Objects.requireNonNull(object), property, oldDriver(part, layer));
                }
            }
        }
        setSpan(take, record);
        return take;
    }

    private Property.Driver oldDriver(Element channel, Layer layer) {
        Property.Driver driver = new Property.Driver(layer);
        List<Element> components = channel.all("Channel");
        for (Element component : components.isEmpty() ? List.of(channel) : components) {
            int axis = components.isEmpty() ? 0 : Property.Driver.componentOf(component.text(0));
            driver.fixed.setComponent(axis, component.child("Default").number(0, Double.NaN));
            driver.curves[axis] = OldCurves.read(component, file);
        }
        return driver;
    }
}
