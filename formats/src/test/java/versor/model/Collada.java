package versor.model;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes Collada fixtures by hand. */
final class Collada {
    /** The corners (1, 0, 0), (0, 1, 0) and (0, 0, 1). */
    static final String TRIANGLE = geometry(
            "g",
            "1 0 0 0 1 0 0 0 1",
            "<triangles material='m'><input semantic='VERTEX' source='#g-v'/><p>0 1 2</p></triangles>");

    static final String IDENTITY = " 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 ";

    private Collada() {}

    static String source(String id, int stride, String values) {
        String kind = values.matches("\\s*[A-Za-z].*") ? "Name_array" : "float_array";
        return "<source id='%s'><%s>%s</%2$s><technique_common><accessor stride='%d'/></technique_common></source>\n"
                .formatted(id, kind, values, stride);
    }

    static String geometry(String id, String positions, String faces) {
        return "<library_geometries><geometry id='%s'><mesh>%s<vertices id='%1$s-v'><input semantic='POSITION' source='#%1$s-p'/></vertices>%s</mesh></geometry></library_geometries>\n"
                .formatted(id, source(id + "-p", 3, positions), faces);
    }

    /** The optional rest are the interpolation, the in-tangents and the out-tangents. */
    static String animation(String id, String target, String times, String values, String... rest) {
        List<String> semantics = List.of("INPUT", "OUTPUT", "INTERPOLATION", "IN_TANGENT", "OUT_TANGENT");
        List<String> data =
                Stream.concat(Stream.of(times, values), Stream.of(rest)).toList();
        StringBuilder sources = new StringBuilder();
        StringBuilder inputs = new StringBuilder();
        for (int i = 0; i < data.size(); i++) {
            sources.append(source(id + i, Math.max(1, words(data.get(i)) / words(times)), data.get(i)));
            inputs.append("<input semantic='%s' source='#%s%d'/>".formatted(semantics.get(i), id, i));
        }
        return "<library_animations><animation id='%s'>%s<sampler id='%1$s-s'>%s</sampler><channel source='#%1$s-s' target='%s'/></animation></library_animations>\n"
                .formatted(id, sources, inputs, target);
    }

    private static int words(String text) {
        return (int) Pattern.compile("\\S+").matcher(text).results().count();
    }

    static String text(String libraries, String nodes) {
        return "<?xml version='1.0'?>\n<COLLADA>%s<library_visual_scenes><visual_scene id='scene'>%s</visual_scene></library_visual_scenes></COLLADA>"
                .formatted(libraries, nodes);
    }

    static Model load(String text) {
        return Models.load(text.getBytes(StandardCharsets.UTF_8), "fixture.dae");
    }

    static Model load(String libraries, String nodes) {
        return load(text(libraries, nodes));
    }

    /** A morph under a skin whose counts start with a space; half a second in, it is at {@link #BUSY_VERTICES}. */
    static String busy() {
        String controllers = """
                <library_controllers><controller id='morph'><morph source='#g'>%s%s
                <targets><input semantic='MORPH_TARGET' source='#t'/><input semantic='MORPH_WEIGHT' source='#mw'/></targets></morph></controller>
                <controller id='skin'><skin source='#morph'><bind_shape_matrix>1 0 0 0 0 1 0 0 0 0 1 7 0 0 0 1</bind_shape_matrix>%s%s%s
                <joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#b'/></joints>
                <vertex_weights><input semantic='JOINT' source='#j' offset='0'/><input semantic='WEIGHT' source='#w' offset='1'/>
                <vcount> 1 2 0</vcount><v> 0 0 0 1 -1 1</v></vertex_weights></skin></controller></library_controllers>
                """.formatted(
                        source("t", 1, "grin"),
                        source("mw", 1, "0"),
                        source("j", 1, "bone"),
                        source("b", 16, IDENTITY),
                        source("w", 1, "1 0.5"));
        return text(
                TRIANGLE
                        + geometry("grin", "3 0 0 0 1 0 0 0 1", "")
                        + controllers
                        + animation("a", "mw(0)", "0 1", "0 1")
                        + animation("c", "n/r.ANGLE", "0 1", "0 180", "BEZIER BEZIER", "0 0 0.75 180", "0.25 0 1 180"),
                "<node id='decoy' sid='bone'/><node id='n' sid='bone'><rotate sid='r'>0 0 1 0</rotate></node>"
                        + "<node><translate>9 9 9</translate><instance_controller url='#skin'><skeleton>#n</skeleton></instance_controller></node>");
    }

    static final float[] BUSY_VERTICES = {0, 2, 7, -0.5f, 0.5f, 7, 0, 0, 8};
}
