package versor.retarget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;
import versor.skin.Topology;

/** A generated character of boxes, one to a bone, in metres with Y up. Joints have the model's axes, and rest in a T. */
public final class Figure {
    private record Joint(String parent, Vector3f place) {}

    private record Box(String joint, String farJoint, Vector3f least, Vector3f most) {}

    /** The measures of a person, which a test changes to make a stylised one. */
    public static final class Build {
        public float thigh = 0.42f;
        public float shin = 0.42f;
        public float ankle = 0.08f;
        public float foot = 0.14f;
        public float hips = 0.09f;
        public float shoulders = 0.18f;
        public float arm = 0.28f;
        public float trunk = 0.09f;
        public float head = 0.1f;
    }

    private final Map<String, Joint> joints = new LinkedHashMap<>();
    private final List<Box> boxes = new ArrayList<>();
    private Skeleton skeleton;
    private String last;

    public static Figure person() {
        return person(build -> {});
    }

    public static Figure person(Consumer<Build> change) {
        Build b = new Build();
        change.accept(b);
        float knee = b.ankle + b.shin;
        float hip = knee + b.thigh;
        float arms = hip + 0.5f;
        float elbow = b.shoulders + b.arm;
        float wrist = elbow + b.arm;
        return new Figure()
                .joint("hips", null, 0, hip + 0.05f, 0)
                .box(-b.trunk, hip, -b.trunk, b.trunk, hip + 0.15f, b.trunk)
                .joint("spine", "hips", 0, hip + 0.15f, 0)
                .box(-b.trunk, hip + 0.15f, -b.trunk, b.trunk, hip + 0.3f, b.trunk)
                .joint("chest", "spine", 0, hip + 0.3f, 0)
                .box(-b.trunk, hip + 0.3f, -b.trunk, b.trunk, arms, b.trunk)
                .joint("neck", "chest", 0, arms + 0.05f, 0)
                .box(-0.03f, arms + 0.05f, -0.03f, 0.03f, arms + 0.12f, 0.03f)
                .joint("head", "neck", 0, arms + 0.12f, 0)
                .box(-b.head, arms + 0.12f, -b.head, b.head, arms + 0.12f + 2 * b.head, b.head)
                .joint("clavicle_#", "chest", 0.03f, arms, 0)
                .joint("upperarm_#", "clavicle_#", b.shoulders, arms, 0)
                .box(b.shoulders, arms - 0.03f, -0.03f, elbow, arms + 0.03f, 0.03f)
                .joint("forearm_#", "upperarm_#", elbow, arms, 0)
                .box(elbow, arms - 0.03f, -0.03f, wrist, arms + 0.03f, 0.03f)
                .joint("hand_#", "forearm_#", wrist, arms, 0)
                .box(wrist, arms - 0.02f, -0.03f, wrist + 0.15f, arms + 0.02f, 0.03f)
                .joint("thigh_#", "hips", b.hips, hip, 0)
                .box(b.hips - 0.05f, knee, -0.05f, b.hips + 0.05f, hip, 0.05f)
                .joint("shin_#", "thigh_#", b.hips, knee, 0)
                .box(b.hips - 0.04f, b.ankle, -0.04f, b.hips + 0.04f, knee, 0.04f)
                .joint("foot_#", "shin_#", b.hips, b.ankle, 0)
                .box(b.hips - 0.03f, 0, -0.04f, b.hips + 0.03f, b.ankle, b.foot)
                .joint("toe_#", "foot_#", b.hips, 0, b.foot)
                .box(b.hips - 0.03f, 0, b.foot, b.hips + 0.03f, 0.04f, b.foot + 0.05f);
    }

    /** Adds a joint at a model-space place. A # in the name makes a pair, with l at +X and r opposite. */
    public Figure joint(String name, String parent, float x, float y, float z) {
        last = name;
        sides(
                name,
                (side, sign) -> joints.put(
                        name.replace("#", side),
                        new Joint(parent == null ? null : parent.replace("#", side), new Vector3f(sign * x, y, z))));
        return this;
    }

    /** Gives the last joint a box of skin between two corners. */
    public Figure box(float x, float y, float z, float toX, float toY, float toZ) {
        return bridge(last, x, y, z, toX, toY, toZ);
    }

    /** The same, but the box's upper corners follow another joint, so that it tears if the two part. */
    public Figure bridge(String upper, float x, float y, float z, float toX, float toY, float toZ) {
        sides(
                last,
                (side, sign) -> boxes.add(new Box(
                        last.replace("#", side),
                        upper.replace("#", side),
                        new Vector3f(sign * x, y, z),
                        new Vector3f(sign * toX, toY, toZ))));
        return this;
    }

    private static void sides(String name, BiConsumer<String, Integer> each) {
        each.accept("l", 1);
        if (name.contains("#")) {
            each.accept("r", -1);
        }
    }

    /** Hangs a joint from another, in the same place. */
    public Figure hang(String name, String parent) {
        sides(
                name,
                (side, sign) -> joints.compute(
                        name.replace("#", side), (own, joint) -> new Joint(parent.replace("#", side), joint.place())));
        return this;
    }

    /** Removes joints, and gives their skin to their parents. */
    public Figure without(String... names) {
        for (String name : names) {
            sides(name, (side, sign) -> {
                String own = name.replace("#", side);
                String parent = joints.remove(own).parent();
                boxes.replaceAll(
                        box -> box.joint().equals(own) ? new Box(parent, parent, box.least(), box.most()) : box);
            });
        }
        return this;
    }

    public Figure renamed(UnaryOperator<String> rename) {
        Figure other = new Figure();
        joints.forEach((name, joint) -> other.joints.put(
                rename.apply(name),
                new Joint(joint.parent() == null ? null : rename.apply(joint.parent()), joint.place())));
        boxes.forEach(box -> other.boxes.add(
                new Box(rename.apply(box.joint()), rename.apply(box.farJoint()), box.least(), box.most())));
        return other;
    }

    public Skeleton skeleton() {
        if (skeleton == null) {
            Skeleton.Builder builder = Skeleton.builder();
            Map<String, Integer> added = new HashMap<>();
            joints.keySet().forEach(name -> add(name, builder, added));
            skeleton = builder.build();
        }
        return skeleton;
    }

    private int add(String name, Skeleton.Builder builder, Map<String, Integer> added) {
        if (!added.containsKey(name)) {
            String parent = joints.get(name).parent();
            Vector3f offset = rest(name).sub(parent == null ? new Vector3f() : rest(parent));
            int above = parent == null ? Skeleton.NO_PARENT : add(parent, builder, added);
            added.put(name, builder.addJoint(name, above, Transform.translation(offset.x, offset.y, offset.z)));
        }
        return added.get(name);
    }

    public Vector3f rest(String name) {
        return new Vector3f(joints.get(name).place());
    }

    public List<SkinnedMesh> meshes() {
        return meshes(skeleton());
    }

    /** Binds the boxes to a skeleton with the same joints, which may rest in another pose. */
    public List<SkinnedMesh> meshes(Skeleton bound) {
        float[] positions = new float[24 * boxes.size()];
        int[] entries = new int[8 * boxes.size()];
        for (int vertex = 0; vertex < entries.length; vertex++) {
            Box box = boxes.get(vertex / 8);
            entries[vertex] = bound.joint((vertex & 2) == 0 ? box.joint() : box.farJoint());
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = ((vertex >> axis & 1) == 0 ? box.least() : box.most()).get(axis);
            }
        }
        int[] corners = {0, 1, 2, 1, 3, 2, 4, 6, 5, 5, 6, 7, 0, 2, 4, 2, 6, 4, 1, 5, 3, 3, 5, 7};
        Mesh mesh = Mesh.builder(positions)
                .indices(
                        Topology.TRIANGLES,
                        IntStream.range(0, corners.length * boxes.size())
                                .map(i -> i / corners.length * 8 + corners[i % corners.length])
                                .toArray())
                .influences(new Influences(1, entries, new float[entries.length]))
                .build();
        Skin skin = new Skin(
                bound,
                IntStream.range(0, bound.jointCount()).toArray(),
                bound.jointNames().stream()
                        .map(name -> new Matrix4f().translation(rest(name).negate()))
                        .toList());
        return List.of(new SkinnedMesh(mesh, skin, 0));
    }

    /** Returns each box as a rigid mesh on its joint, as a model of separate parts has them. */
    public List<SkinnedMesh> rigidMeshes() {
        float[] all = new Skinner(meshes().get(0)).positions(new Pose(skeleton()));
        return IntStream.range(0, boxes.size())
                .mapToObj(box -> {
                    Vector3f origin = rest(boxes.get(box).joint());
                    float[] local = new float[24];
                    IntStream.range(0, local.length).forEach(i -> local[i] = all[24 * box + i] - origin.get(i % 3));
                    Mesh mesh = Mesh.builder(local)
                            .indices(Topology.TRIANGLES, new int[] {0, 1, 2})
                            .build();
                    return new SkinnedMesh(
                            mesh,
                            Skin.rigid(
                                    skeleton(), skeleton().joint(boxes.get(box).joint())),
                            0);
                })
                .toList();
    }

    /** Adds three joints to each of five fingers, named "index0_l" and so on, with the palm down and the thumb in front. */
    public Figure withFingers() {
        List<String> fingers = List.of("thumb", "index", "middle", "ring", "pinky");
        Vector3f wrist = rest("hand_l");
        for (int finger = 0; finger < 5; finger++) {
            for (int i = 0; i < 3; i++) {
                joint(
                        fingers.get(finger) + i + "_#",
                        i == 0 ? "hand_#" : fingers.get(finger) + (i - 1) + "_#",
                        wrist.x + (finger == 0 ? 0.02f : 0.09f) + 0.03f * i,
                        wrist.y,
                        0.04f - 0.02f * finger + (finger == 0 ? 0.02f * i : 0));
            }
        }
        return this;
    }

    /** Returns the height of the lowest vertex in a pose. */
    public float lowest(Pose pose) {
        float[] positions = new Skinner(meshes(pose.skeleton()).get(0)).positions(pose);
        return (float) IntStream.range(0, positions.length / 3)
                .mapToDouble(vertex -> positions[3 * vertex + 1])
                .min()
                .orElseThrow();
    }
}
