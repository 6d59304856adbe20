package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of a file's objects, with its properties and what is connected to it. */
final class FbxObject {
    /** A connection into an object. Either end may be a property, and is otherwise "". */
    record Link(FbxObject source, String sourceProperty, FbxObject target, String targetProperty) {}

    final Element element;
    final String name;

    /** The kind of object within its type, such as "Skin" for a deformer. */
    final String kind;

    final List<Link> inputs = new ArrayList<>();
    final List<Link> outputs = new ArrayList<>();

    /** The connections that give one of its properties the value of another, by that property. */
    final Map<String, Link> feeds = new HashMap<>(0);

    private final @Nullable Properties defaults;
    private @Nullable Properties properties;

    /** {@code nameIndex} is where the name is among the record's values. */
    FbxObject(Element element, int nameIndex, @Nullable Properties defaults) {
        this.element = element;
        this.defaults = defaults;
        name = plain(element.text(nameIndex));
        kind = element.text(nameIndex + 1);
    }

    /** Binary files write "name\0\1Class" and text files "Class::name". */
    private static String plain(String full) {
        int end = full.indexOf('\0');
        int start = full.indexOf("::");
        return end >= 0 ? full.substring(0, end) : start >= 0 ? full.substring(start + 2) : full;
    }

    String type() {
        return element.name();
    }

    Properties properties() {
        if (properties == null) {
            properties = new Properties(element, defaults);
        }
        return properties;
    }

    /** Returns the objects of a type that are connected to this one itself, in the file's order. */
    List<FbxObject> sources(String type) {
        List<FbxObject> sources = new ArrayList<>();
        for (Link link : inputs) {
            if (link.targetProperty().isEmpty()
                    && link.sourceProperty().isEmpty()
                    && link.source().type().equals(type)) {
                sources.add(link.source());
            }
        }
        return sources;
    }

    List<FbxObject> sources(String type, String wantedKind) {
        return sources(type).stream()
                .filter(source -> source.kind.equals(wantedKind))
                .toList();
    }
}
