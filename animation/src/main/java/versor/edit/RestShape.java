package versor.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Measures;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Where a skeleton's joints rest in model space, and which hang from which. */
final class RestShape {
    /** The size is that of this share of the joints, since a camera or a pole target may be far from the body. */
    private static final double MOST_JOINTS = 0.8;

    final Skeleton skeleton;
    final Pose pose;

    /** The joints of the largest tree. The others are usually meshes, cameras and scenery. */
    final List<Integer> rig;

    /** The rig's width along its longest side, roughly. */
    final float size;

    private final Vector3f[] positions;
    private final Vector3f[] centroids;

    /** The roots come first, and then each joint's children. */
    private final List<List<Integer>> children = new ArrayList<>();

    RestShape(Skeleton skeleton) {
        this.skeleton = skeleton;
        pose = new Pose(skeleton);
        int count = skeleton.jointCount();
        positions = new Vector3f[count];
        Arrays.setAll(positions, joint -> Measures.position(pose, joint));
        IntStream.rangeClosed(0, count).forEach(unused -> children.add(new ArrayList<>()));
        IntStream.range(0, count)
                .forEach(joint -> children(skeleton.parent(joint)).add(joint));
        centroids = new Vector3f[count];
        for (int joint = count - 1; joint >= 0; joint--) {
            Vector3f sum = new Vector3f(positions[joint]);
            children(joint).forEach(child -> sum.add(centroids[child]));
            centroids[joint] = sum.div(1 + children(joint).size());
        }
        rig = children(Skeleton.NO_PARENT).stream()
                .map(root -> IntStream.range(root, count)
                        .filter(joint -> Joints.isUnder(skeleton, joint, root))
                        .boxed()
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        Vector3f middle = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            int own = axis;
            middle.setComponent(axis, (float)
                    Measures.quantile(rig.stream().map(this::position).mapToDouble(at -> at.get(own)), 0.5));
        }
        size = 2
                * (float) Measures.quantile(
                        rig.stream()
                                .map(this::position)
                                .mapToDouble(middle::distance)
                                .filter(distance -> distance > 0),
                        MOST_JOINTS);
    }

    int count() {
        return positions.length;
    }

    Vector3fc position(int joint) {
        return positions[joint];
    }

    /** Returns a point amid a joint and all that hangs from it, which tells apart joints that share a place. */
    Vector3fc centroid(int joint) {
        return centroids[joint];
    }

    /** Returns the vector to a joint from its parent, or zero for a root. */
    Vector3f bone(int joint) {
        int parent = skeleton.parent(joint);
        return positions[joint].sub(positions[parent < 0 ? joint : parent], new Vector3f());
    }

    /** With {@link Skeleton#NO_PARENT}, returns the roots. */
    List<Integer> children(int joint) {
        return children.get(joint + 1);
    }
}
