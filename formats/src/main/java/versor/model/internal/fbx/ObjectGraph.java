package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Source;

/** A file's objects, joined by its connections. */
final class ObjectGraph {
    /** What the top nodes are connected to. */
    final FbxObject scene = new FbxObject(Element.ABSENT, 0, null);

    /** In the file's order. */
    final List<FbxObject> objects = new ArrayList<>();

    /** Ids are numbers, or in old files the full names. */
    private final Map<Object, FbxObject> byId = new HashMap<>();

    ObjectGraph(FbxFile file, Source source) {
        Map<String, Properties> defaults = new HashMap<>();
        for (Element type : file.root.child("Definitions").all("ObjectType")) {
            defaults.put(type.text(0), new Properties(type.child("PropertyTemplate"), null));
        }
        for (Element element : file.root.child("Objects").children()) {
            if (!element.values().isEmpty()) {
                FbxObject object = new FbxObject(element, file.isOld() ? 0 : 1, defaults.get(element.name()));
                objects.add(object);
                if (byId.putIfAbsent(id(element, 0), object) != null) {
                    source.warn("Several objects have the same id or name; whatever refers to it was given the first");
                }
            }
        }
        for (Object id : List.of(0L, "Model::Scene", "Scene\0\1Model")) {
            byId.put(id, scene);
        }
        file.root.child("Connections").children().forEach(this::connect);
    }

    private static Object id(Element element, int index) {
        Object value = index < element.values().size() ? element.values().get(index) : "";
        return value instanceof Double number ? (Object) number.longValue() : value;
    }

    /** Returns the object that one of a record's values refers to. */
    @Nullable
    FbxObject find(Element element, int index) {
        return byId.get(id(element, index));
    }

    /** A connection's type says for each end whether it is an Object or a Property. */
    private void connect(Element connection) {
        boolean fromProperty = connection.text(0).startsWith("P");
        int targetIndex = fromProperty ? 3 : 2;
        FbxObject from = find(connection, 1);
        FbxObject to = find(connection, targetIndex);
        if (from != null && to != null) {
            FbxObject.Link link = new FbxObject.Link(
                    from,
                    fromProperty ? connection.text(2) : "",
                    to,
                    connection.text(0).endsWith("P") ? connection.text(targetIndex + 1) : "");
            to.inputs.add(link);
            from.outputs.add(link);
            if (connection.text(0).equals("PP")) {
                to.feeds.put(link.targetProperty(), link);
            }
        }
    }

    List<FbxObject> ofType(String type) {
        return objects.stream().filter(object -> object.type().equals(type)).toList();
    }
}
