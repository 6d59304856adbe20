package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import versor.internal.Checks;
import versor.model.internal.mesh.PointWeights;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/** A skin: its joints by name, their inverse bind matrices, and each point's weights. */
final class SkinController {
    final PointWeights weights;

    private final Document document;
    private final Table joints;
    private final List<String> names;
    private final Table inverseBinds;
    private final Matrix4dc bindShape;

    /** Whether some points stay in the bind shape. They then have an entry of their own, after the joints'. */
    private boolean hasLoosePoints;

    SkinController(Xml skin, int pointCount, Document document) {
        this.document = document;
        joints = document.table(skin.child("joints").input("JOINT"));
        names = joints.names();
        inverseBinds = document.table(skin.child("joints").input("INV_BIND_MATRIX"));
        Xml shape = skin.child("bind_shape_matrix");
        bindShape = shape.text().isEmpty() ? new Matrix4d() : Table.matrix(shape.numbers(16), 0);
        weights = new PointWeights(pointCount, document.source);
        readWeights(skin.child("vertex_weights"));
        hasLoosePoints |= weights.fillWith(names.size()) || names.isEmpty();
    }

    private void readWeights(Xml element) {
        int[] counts = element.child("vcount").integers();
        int[] indices = element.child("v").integers();
        Table values = document.table(element.input("WEIGHT"));
        int stride = 1
                + element.all("input").stream()
                        .mapToInt(input -> input.count("offset", 0))
                        .max()
                        .orElse(0);
        int jointOffset = element.input("JOINT").count("offset", 0);
        int weightOffset = element.input("WEIGHT").count("offset", 0);
        // The weights may list the joints in an order of their own.
        Table listed = document.table(element.input("JOINT"));
        int[] entries = listed.equals(joints)
                ? IntStream.range(0, names.size()).toArray()
                : listed.names().stream().mapToInt(names::indexOf).toArray();
        int at = 0;
        for (int point = 0; point < counts.length; point++) {
            if (counts[point] < 0 || (long) counts[point] * stride > indices.length - at) {
                throw element.fault("counts more weights than it lists");
            }
            for (int n = 0; n < counts[point]; n++, at += stride) {
                int joint = indices[at + jointOffset];
                int entry = joint == -1 ? -1 : entries[Checks.index(joint, entries.length, "skin joint")];
                hasLoosePoints |= entry < 0;
                weights.add(point, entry < 0 ? names.size() : entry, values.get(indices[at + weightOffset], 0));
            }
        }
    }

    /** Binds the skin for an instance on a joint. Only the bones place the mesh, wherever that joint is. */
    Skin bind(Xml instance, int joint, SceneTree tree, Skeleton skeleton) {
        document.source.reserve(200L * names.size());
        List<Integer> roots = instance.all("skeleton").stream()
                .map(root -> tree.jointOf(document.find(root.text(), "node"), joint))
                .filter(root -> root >= 0)
                .toList();
        Map<String, Integer> nearby = joints.holdsIds() ? Map.of() : tree.index(roots, "sid");
        Map<String, Map<String, Integer>> anywhere = new HashMap<>();
        int[] bones = new int[names.size() + (hasLoosePoints ? 1 : 0)];
        List<Matrix4f> matrices = new ArrayList<>(Collections.nCopies(bones.length, new Matrix4f(bindShape)));
        for (int entry = 0; entry < names.size(); entry++) {
            String name = names.get(entry);
            // The name should be a scoped id below a skeleton root; exporters also write ids and names.
            int bone = nearby.getOrDefault(
                    name, joints.holdsIds() ? tree.jointOf(document.find(name, "node"), joint) : -1);
            for (String attribute : List.of("sid", "id", "name")) {
                bone = bone >= 0
                        ? bone
                        : anywhere.computeIfAbsent(attribute, unused -> tree.index(List.of(0), attribute))
                                .getOrDefault(name, -1);
            }
            if (bone < 0) {
                document.source.warn(
                        "Bone \"" + name + "\" is not in the scene; what it moves stays where it was bound");
            } else {
                bones[entry] = bone;
                matrices.set(entry, new Matrix4f(inverseBinds.matrix(entry).mul(bindShape)));
            }
        }
        return new Skin(skeleton, bones, matrices);
    }
}
