package versor.retarget.internal.rig;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Pose;
import versor.skin.Influences;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

/** A model's skin in one pose, sorted by the joint that moves each vertex most. Places are in model space. Immutable. */
public final class Surface {
    /** A vertex, and the joints that move it, heaviest first. */
    public static final class Point {
        public final Vector3fc position;
        public final int[] joints;
        public final float[] weights;

        private Point(SkinnedMesh mesh, int vertex, Vector3fc position) {
            Influences influences = mesh.mesh().influences();
            this.position = position;
            joints = new int[influences.count(vertex)];
            weights = new float[joints.length];
            for (int n = 0; n < joints.length; n++) {
                joints[n] = mesh.skin().joint(influences.entry(vertex, n));
                weights[n] = influences.weight(vertex, n);
            }
        }
    }

    /** The surface of a rig that has no meshes. */
    public static final Surface NONE = new Surface();

    /** A lighter weight is a stray one from painting, and does not make its joint a bone of the skin. */
    private static final float LEAST_WEIGHT = 0.1f;

    private final Map<Integer, List<Point>> points = new HashMap<>();
    private final Map<Integer, Map<Integer, Integer>> bonds = new HashMap<>();
    private final BitSet deforming = new BitSet();

    private Surface() {}

    /** Skins the meshes in a pose of their skeleton. */
    public Surface(List<SkinnedMesh> meshes, Pose pose) {
        for (SkinnedMesh mesh : meshes) {
            float[] skinned = new Skinner(mesh).positions(pose);
            int[] owners = new int[skinned.length / 3];
            for (int vertex = 0; vertex < owners.length; vertex++) {
                Vector3f position = new Vector3f(skinned[3 * vertex], skinned[3 * vertex + 1], skinned[3 * vertex + 2]);
                Point point = new Point(mesh, vertex, position);
                owners[vertex] = point.joints[0];
                if (position.isFinite()) {
                    points.computeIfAbsent(owners[vertex], unused -> new ArrayList<>())
                            .add(point);
                }
                for (int n = 0; mesh.skin().size() > 1 && n < point.joints.length; n++) {
                    if (point.weights[n] >= LEAST_WEIGHT) {
                        deforming.set(point.joints[n]);
                        bond(owners[vertex], point.joints[n]);
                    }
                }
            }
            int[] edges = Edges.of(mesh.mesh());
            for (int i = 0; i < edges.length; i += 2) {
                bond(owners[edges[i]], owners[edges[i + 1]]);
            }
        }
    }

    private void bond(int first, int second) {
        if (first != second) {
            bonds.computeIfAbsent(first, unused -> new TreeMap<>()).merge(second, 1, Integer::sum);
            bonds.computeIfAbsent(second, unused -> new TreeMap<>()).merge(first, 1, Integer::sum);
        }
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    /** Returns the vertices that a joint moves more than any other does. */
    public List<Point> points(int joint) {
        return points.getOrDefault(joint, List.of());
    }

    /** Whether a mesh that bends has weight on the joint. A joint that only holds rigid meshes does not deform. */
    public boolean deforms(int joint) {
        return joint >= 0 && deforming.get(joint);
    }

    /** Whether any vertex follows the joint. */
    public boolean isSkinned(int joint) {
        return deforms(joint) || points.containsKey(joint);
    }

    /** Returns, of the joints that pass a test, the one that shares the most vertices and edges with this one. */
    public OptionalInt neighbour(int joint, IntPredicate among) {
        return bonds.getOrDefault(joint, Map.of()).entrySet().stream()
                .filter(bond -> among.test(bond.getKey()))
                .max(Map.Entry.comparingByValue())
                .map(bond -> OptionalInt.of(bond.getKey()))
                .orElse(OptionalInt.empty());
    }

    /** Returns the middle of the box round some points; with none, the origin. */
    public static Vector3f centre(List<Point> points) {
        Vector3f least = new Vector3f(Float.MAX_VALUE);
        Vector3f most = new Vector3f(-Float.MAX_VALUE);
        for (Point point : points) {
            least.min(point.position);
            most.max(point.position);
        }
        return least.lerp(most, 0.5f);
    }

    /** Returns how far some points reach along a direction; with none, minus infinity. */
    public static float extent(List<Point> points, Vector3fc direction) {
        float farthest = Float.NEGATIVE_INFINITY;
        for (Point point : points) {
            farthest = Math.max(farthest, point.position.dot(direction));
        }
        return farthest;
    }
}
