package versor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Skeleton;

/** Finds the plane in which a rest pose is most nearly its own reflection. */
final class PlaneSearch {
    /** Any true pair gives the plane, so the widest few are enough. */
    private static final int MOST_PAIRS = 48;

    /** Names state a symmetry, places suggest one, and a flat rig lies in a plane that is not its mirror. */
    private static final int NAMED_WEIGHT = 8;

    private static final int PLACED_WEIGHT = 3;

    /** The sine of 3°. A smaller slant comes from uneven bones, and would tilt the floor of a mirrored clip. */
    private static final float SLANT = 0.05f;

    /** A later plane must be this much better, so that rounding does not choose between equals. */
    private static final double BETTER = 1.001;

    private PlaneSearch() {}

    /** Of planes that fit equally, returns one across X, and then one across Z. */
    static Plane find(RestShape shape, int[] named) {
        List<Vector3fc> points = new ArrayList<>();
        // The trunk runs from the root through the joints that carry the limbs.
        IntStream.range(0, shape.count())
                .filter(joint -> shape.skeleton.parent(joint) < 0
                        || joint == shape.count() - 1
                        || shape.children(joint).size() > 1)
                .limit(MOST_PAIRS)
                .forEach(joint -> points.add(shape.position(joint)));
        List<Plane> candidates = new ArrayList<>();
        for (Vector3fc axis : List.of(new Vector3f(1, 0, 0), new Vector3f(0, 0, 1))) {
            points.forEach(point -> candidates.add(Plane.through(point, axis)));
        }
        for (int[] pair : likelyPairs(shape, named)) {
            // Limbs may start from one place.
            boolean apart = shape.position(pair[0]).distance(shape.position(pair[1])) > Twins.TOLERANCE * shape.size;
            candidates.add(
                    apart
                            ? levelled(shape.position(pair[0]), shape.position(pair[1]))
                            : levelled(shape.centroid(pair[0]), shape.centroid(pair[1])));
        }
        Plane best = candidates.get(0);
        double most = 0;
        for (Plane plane : candidates.stream().distinct().toList()) {
            double score = score(plane, shape, named);
            if (score > BETTER * most) {
                best = plane;
                most = score;
            }
        }
        return best;
    }

    /** Returns the named pairs, and then siblings with bones of like length, the widest of each first. */
    private static List<int[]> likelyPairs(RestShape shape, int[] named) {
        float tolerance = Twins.TOLERANCE * shape.size;
        List<int[]> pairs = new ArrayList<>();
        for (int joint = 0; joint < shape.count(); joint++) {
            if (named[joint] > joint) {
                pairs.add(new int[] {joint, named[joint]});
            }
        }
        for (int parent = Skeleton.NO_PARENT; parent < shape.count(); parent++) {
            for (int joint : shape.children(parent)) {
                for (int other : shape.children(parent)) {
                    if (other > joint
                            && named[joint] == joint
                            && Math.abs(shape.bone(joint).length()
                                            - shape.bone(other).length())
                                    <= tolerance) {
                        pairs.add(new int[] {joint, other});
                    }
                }
            }
        }
        return pairs.stream()
                .filter(pair -> !shape.centroid(pair[0]).equals(shape.centroid(pair[1]), tolerance))
                .sorted(Comparator.<int[], Boolean>comparing(pair -> named[pair[0]] != pair[1])
                        .thenComparingDouble(pair -> -shape.position(pair[0]).distance(shape.position(pair[1]))))
                .limit(MOST_PAIRS)
                .toList();
    }

    private static Plane levelled(Vector3fc first, Vector3fc second) {
        Vector3f normal = first.sub(second, new Vector3f()).normalize();
        for (int axis = 0; axis < 3; axis++) {
            normal.setComponent(axis, Math.abs(normal.get(axis)) < SLANT ? 0 : normal.get(axis));
        }
        return Plane.through(first.lerp(second, 0.5f, new Vector3f()), normal.normalize());
    }

    private static double score(Plane plane, RestShape shape, int[] named) {
        int[] twins = Twins.across(plane, shape, named);
        double score = 0;
        for (int joint = 0; joint < twins.length; joint++) {
            int twin = twins[joint];
            // Twins that were paired against their names count for nothing.
            int weight =
                    named[joint] != joint ? twin == named[joint] ? NAMED_WEIGHT : 0 : twin != joint ? PLACED_WEIGHT : 1;
            score += weight * Math.max(0, 1 - Twins.gap(plane, shape, joint, twin) / (Twins.TOLERANCE * shape.size));
        }
        // Any two bones of one length have some slanted plane between them, so that needs a name or a second pair.
        boolean chance = Math.abs(plane.normal().get(plane.normal().maxComponent())) < 1
                && IntStream.range(0, twins.length).allMatch(joint -> named[joint] == joint)
                && IntStream.range(0, twins.length)
                                .filter(joint -> twins[joint] > joint)
                                .count()
                        < 2;
        return chance ? 0 : score;
    }
}
