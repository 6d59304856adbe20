package versor.model.internal.machine;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import versor.internal.Names;
import versor.model.internal.Fault;
import versor.model.internal.json.Json;

/** Checks the fields of a file of one version. One that is unknown is an error, since it would otherwise do nothing in silence. */
record Fields(int version) {
    static final int NEWEST_VERSION = 2;

    /** Allows only the fields that are listed: those of every version, and those that version 2 added. */
    void allow(Json object, List<String> original, String... added) {
        List<String> all = Stream.concat(original.stream(), Stream.of(added)).toList();
        for (String name : object.fieldNames()) {
            Fault.at(object.get(name).place(), () -> Names.indexOf("field", name, all));
            if (version < 2 && !original.contains(name)) {
                throw object.get(name).fault("needs \"version\": 2");
            }
        }
    }

    static List<Json> oneOrMore(Json json) {
        return json.exists() && !json.isArray() ? List.of(json) : json.items();
    }

    static String[] texts(Json json) {
        return oneOrMore(json).stream().map(Json::text).toArray(String[]::new);
    }

    static String known(String kind, Json name, Collection<String> names) {
        Fault.at(name.place(), () -> Names.indexOf(kind, name.text(), List.copyOf(names)));
        return name.text();
    }
}
