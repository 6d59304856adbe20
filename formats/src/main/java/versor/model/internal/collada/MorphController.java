package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.model.internal.Fault;
import versor.model.internal.mesh.Shape;

/** A morph: whole geometries that its base is blended towards, and their weights at rest. */
final class MorphController {
    final List<Xml> targets;
    final Table weights;

    private final Xml morph;

    /** {@code morph} may be absent, and then has no targets. */
    MorphController(Xml morph, Document document) {
        this.morph = morph;
        Xml inputs = morph.child("targets");
        targets = document.table(inputs.input("MORPH_TARGET")).names().stream()
                .map(id -> document.find(id, "geometry"))
                .toList();
        weights = document.table(inputs.input("MORPH_WEIGHT"));
    }

    float restWeight(int target) {
        return target < weights.rows ? (float) weights.get(target, 0) : 0;
    }

    /** A relative morph's targets are offsets already; a normalised one's are positions. */
    List<Shape> shapes(Geometry base, Document document) {
        if (targets.isEmpty()) {
            return List.of();
        }
        boolean relative = morph.attribute("method").equals("RELATIVE");
        int[] points = IntStream.range(0, base.positions.length / 3).toArray();
        float[] baseNormals = base.pointNormals();
        List<Shape> shapes = new ArrayList<>();
        for (Xml element : targets) {
            document.source.reserve(8L * base.positions.length);
            Geometry target = new Geometry(element, document);
            if (target.positions.length != base.positions.length) {
                throw morph.fault("has a target " + Fault.quoted(element.label()) + " of " + target.positions.length / 3
                        + " vertices for a mesh of " + points.length);
            }
            float[] offsets = target.positions.clone();
            float[] tilts = relative ? new float[offsets.length] : target.pointNormals();
            for (int i = 0; !relative && i < offsets.length; i += 3) {
                boolean hasNormals = Vector3f.length(tilts[i], tilts[i + 1], tilts[i + 2])
                                * Vector3f.length(baseNormals[i], baseNormals[i + 1], baseNormals[i + 2])
                        > 0;
                for (int k = i; k < i + 3; k++) {
                    offsets[k] -= base.positions[k];
                    tilts[k] = hasNormals ? tilts[k] - baseNormals[k] : 0;
                }
            }
            shapes.add(new Shape(points, offsets, tilts));
        }
        return shapes;
    }
}
