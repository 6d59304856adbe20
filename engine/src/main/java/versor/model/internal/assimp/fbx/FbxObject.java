package versor.model.internal.assimp.fbx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** One of a file's objects, with its properties and its connections. */
final class FbxObject {
    /** An object that is connected to this one, or to one of its properties. */
    record Link(FbxObject object, String property) {}

    final Element element;
    final String name;
    final List<Link> sources = new ArrayList<>();
    final List<Link> destinations = new ArrayList<>();

    private final Map<String, Element> properties;
    private final Map<String, Element> defaults;

    FbxObject(Element element, Map<String, Element> defaults) {
        this.element = element;
        this.defaults = defaults;
        properties = element.properties();
        // Binary files write "name\0\1Class" and text files "Class::name".
        String full = element.text(1);
        name = full.indexOf('\0') >= 0 ? full.substring(0, full.indexOf('\0')) : full.replaceFirst("^\\w*::", "");
    }

    /** Returns the objects of a type that are connected to this one itself, in the file's order. */
    List<FbxObject> sources(String type) {
        return sources.stream()
                .filter(link -> link.property().isEmpty()
                        && link.object().element.name().equals(type))
                .map(Link::object)
                .toList();
    }

    double number(String property, double fallback) {
        return property(property).number(4, fallback).doubleValue();
    }

    Vector3d vector(String property, double fallback) {
        Element entry = property(property);
        return new Vector3d(
                entry.number(4, fallback).doubleValue(),
                entry.number(5, fallback).doubleValue(),
                entry.number(6, fallback).doubleValue());
    }

    private Element property(String name) {
        return properties.getOrDefault(name, defaults.getOrDefault(name, Element.ABSENT));
    }
}
