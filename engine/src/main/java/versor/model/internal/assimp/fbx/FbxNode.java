package versor.model.internal.assimp.fbx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import versor.rotation.EulerOrder;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Transform;

/** A node of the scene, in metres with Y up: its transform with every pivot folded in, and what deforms its mesh. */
public final class FbxNode {
    /** FBX names a rotation order by which axis turns first, so each reads backwards as a matrix product. */
    private static final List<EulerOrder> ORDERS =
            List.of(EulerOrder.ZYX, EulerOrder.YZX, EulerOrder.XZY, EulerOrder.ZXY, EulerOrder.YXZ, EulerOrder.XYZ);

    /** A bone of the node's mesh; the matrix takes the mesh's vertices to the bone's space. */
    public record Cluster(FbxNode bone, Matrix4fc inverseBind) {}

    /** The node's place in depth-first order, which is also its joint. */
    public final int index;

    final FbxObject object;
    private final FbxScene scene;
    private final boolean isRoot;

    FbxNode(FbxObject object, int index, boolean isRoot, FbxScene scene) {
        this.object = object;
        this.index = index;
        this.isRoot = isRoot;
        this.scene = scene;
    }

    public String name() {
        return object.name;
    }

    public ScaleInheritance inheritance() {
        int type = isRoot ? 1 : (int) object.number("InheritType", 0);
        return type == 0
                ? ScaleInheritance.PER_AXIS
                : type == 2 ? ScaleInheritance.IGNORE_PARENT : ScaleInheritance.FULL;
    }

    public Transform rest() {
        return local(object::vector);
    }

    /** Gives a vector property's value, or {@code fallback} for each component if the node lacks it. */
    interface Properties {
        Vector3d vector(String name, double fallback);
    }

    /** T · Roffset · Rpivot · Rpre · R · Rpost⁻¹ · Rpivot⁻¹ · Soffset · Spivot · S · Spivot⁻¹, as one transform. */
    Transform local(Properties at) {
        boolean active = object.number("RotationActive", 0) != 0;
        int order = active ? (int) object.number("RotationOrder", 0) : 0;
        Quaterniond rotation = euler(at.vector("Lcl Rotation", 0), order >= 0 && order < ORDERS.size() ? order : 0);
        if (active) {
            rotation.premul(euler(at.vector("PreRotation", 0), 0))
                    .mul(euler(at.vector("PostRotation", 0), 0).conjugate());
        }
        Vector3d scale = at.vector("Lcl Scaling", 1);
        Vector3d scalePivot = at.vector("ScalingPivot", 0);
        Vector3d pivot = at.vector("RotationPivot", 0);
        Vector3d translation = at.vector("ScalingOffset", 0)
                .add(scalePivot)
                .sub(scalePivot.mul(scale))
                .sub(pivot)
                .rotate(rotation)
                .add(pivot)
                .add(at.vector("RotationOffset", 0))
                .add(at.vector("Lcl Translation", 0))
                .mul(scene.metresPerUnit);
        if (isRoot) {
            translation.rotate(scene.toYUp);
            rotation.premul(scene.toYUp);
            scale.mul(scene.handedness);
        }
        return new Transform(
                new Vector3f().set(translation.mul(isRoot ? scene.handedness : 1)),
                new Quaternionf(rotation),
                new Vector3f().set(scale));
    }

    /** Returns the transform that moves the node's mesh but not its children. */
    public Matrix4f geometric() {
        return new Matrix4f(new Matrix4d()
                .translationRotateScale(
                        object.vector("GeometricTranslation", 0).mul(scene.metresPerUnit),
                        euler(object.vector("GeometricRotation", 0), 0),
                        object.vector("GeometricScaling", 1)));
    }

    public List<Cluster> clusters() {
        List<Cluster> clusters = new ArrayList<>();
        for (FbxObject cluster : deformerParts("Skin")) {
            double[] meshToBone = cluster.element.child("Transform").doubles();
            for (FbxObject bone : cluster.sources("Model")) {
                Matrix4d matrix = meshToBone.length == 16 ? new Matrix4d().set(meshToBone) : new Matrix4d();
                matrix.setTranslation(matrix.getTranslation(new Vector3d()).mul(scene.metresPerUnit));
                scene.nodeOf(bone)
                        .ifPresent(node -> clusters.add(new Cluster(node, new Matrix4f(matrix).mul(geometric()))));
            }
        }
        return clusters;
    }

    /** Returns the blend shapes of the node's mesh, in the file's order. */
    public List<BlendShape> blendShapes() {
        return deformerParts("BlendShape").stream()
                .flatMap(channel -> IntStream.range(
                                0, channel.sources("Geometry").size())
                        .mapToObj(stage ->
                                new BlendShape(object.sources("Geometry").get(0), channel, stage, scene.fromBlender)))
                .toList();
    }

    private List<FbxObject> deformerParts(String kind) {
        return object.sources("Geometry").stream()
                .flatMap(geometry -> geometry.sources("Deformer").stream())
                .filter(deformer -> deformer.element.text(2).equals(kind))
                .flatMap(deformer -> deformer.sources("Deformer").stream())
                .toList();
    }

    private static Quaterniond euler(Vector3dc degrees, int order) {
        String axes = ORDERS.get(order).name();
        Vector3d angles = new Vector3d(
                degrees.get(axes.charAt(0) - 'X'),
                degrees.get(axes.charAt(1) - 'X'),
                degrees.get(axes.charAt(2) - 'X'));
        return ORDERS.get(order).toQuaternion(angles.mul(Math.PI / 180), new Quaterniond());
    }
}
