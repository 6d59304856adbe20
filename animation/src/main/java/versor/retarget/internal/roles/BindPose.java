package versor.retarget.internal.roles;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.Measures;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/**
 * Recovers the pose that a model's meshes were bound in. Many files rest in whatever frame was current when they were
 * exported, and the bind pose is then the only neutral one.
 */
final class BindPose {
    /** Joints rest as they were bound if their matrices agree within this share of their scale. */
    private static final float SAME_MATRIX = 0.02f;

    private BindPose() {}

    /** Returns the bind pose, with the meshes' origin at the model's and their axes on the nearest of its; or none. */
    static Optional<Pose> of(Skeleton skeleton, List<SkinnedMesh> meshes) {
        NavigableMap<Integer, Matrix4f> binds = binds(meshes);
        if (binds.isEmpty()) {
            return Optional.empty();
        }
        Pose bound = new Pose(skeleton);
        Matrix4f toModel = toModel(bound, binds.firstEntry());
        Vector3f x = toModel.transformDirection(new Vector3f(1, 0, 0));
        Vector3f y = toModel.transformDirection(new Vector3f(0, 1, 0));
        Vector3f alongY = Measures.nearestAxis(y);
        Quaternionf ontoAxes =
                Measures.aligning(y, x, alongY, Measures.nearestAxis(Turner.flatten(new Vector3f(x), alongY)));
        toModel.setTranslation(0, 0, 0).mulLocal(new Matrix4f().rotation(ontoAxes));
        binds.forEach((joint, bind) -> place(bound, joint, new Matrix4f(toModel).mul(bind)));
        // A joint that is scaled at rest, as for a big head, is part of how the model looks and no pose.
        for (int joint : binds.keySet()) {
            Vector3f scale = bound.scale(joint, new Vector3f());
            Vector3fc own = skeleton.rest(joint).scale();
            bound.setScale(
                    joint,
                    scale.set(
                            Math.copySign(own.x(), scale.x),
                            Math.copySign(own.y(), scale.y),
                            Math.copySign(own.z(), scale.z)));
        }
        return Optional.of(bound);
    }

    /** Whether the rest pose is the bind pose, wherever it stands; or there is none. */
    static boolean isRest(Skeleton skeleton, List<SkinnedMesh> meshes) {
        NavigableMap<Integer, Matrix4f> binds = binds(meshes);
        if (binds.isEmpty()) {
            return true;
        }
        Pose rest = new Pose(skeleton);
        Matrix3f first = new Matrix3f(toModel(rest, binds.firstEntry()));
        float tolerance = SAME_MATRIX * first.getScale(new Vector3f()).length();
        return binds.entrySet().stream().allMatch(bind -> new Matrix3f(toModel(rest, bind)).equals(first, tolerance));
    }

    /** Moves a whole pose by a model-space matrix. The joints above the skinned ones keep their places. */
    static void move(Pose pose, List<SkinnedMesh> meshes, Matrix4fc change) {
        Pose before = new Pose(pose.skeleton()).set(pose);
        binds(meshes)
                .keySet()
                .forEach(joint ->
                        place(pose, joint, new Matrix4f(change).mul(before.modelMatrix(joint, new Matrix4f()))));
    }

    private static Matrix4f toModel(Pose pose, Map.Entry<Integer, Matrix4f> bind) {
        return pose.modelMatrix(bind.getKey(), new Matrix4f())
                .mul(bind.getValue().invertAffine(new Matrix4f()));
    }

    /** Returns each skinned joint's matrix in the space of the largest skin. Other skins join in by a joint that they share. */
    private static NavigableMap<Integer, Matrix4f> binds(List<SkinnedMesh> meshes) {
        NavigableMap<Integer, Matrix4f> binds = new TreeMap<>();
        List<Skin> skins = meshes.stream()
                .map(SkinnedMesh::skin)
                .filter(skin -> skin.size() > 1)
                .distinct()
                .sorted(Comparator.comparingInt(Skin::size).reversed())
                .toList();
        for (int known = -1; known < binds.size(); ) {
            known = binds.size();
            skins.forEach(skin -> join(skin, binds));
        }
        return binds;
    }

    private static void join(Skin skin, Map<Integer, Matrix4f> binds) {
        Matrix4f toMain = binds.isEmpty() ? new Matrix4f() : null;
        for (int entry = 0; toMain == null && entry < skin.size(); entry++) {
            Matrix4f shared = binds.get(skin.joint(entry));
            toMain = shared == null ? null : new Matrix4f(shared).mul(skin.inverseBind(entry, new Matrix4f()));
        }
        for (int entry = 0; toMain != null && entry < skin.size(); entry++) {
            Matrix4f bind = new Matrix4f(toMain)
                    .mul(skin.inverseBind(entry, new Matrix4f()).invertAffine());
            if (bind.isFinite()) {
                binds.putIfAbsent(skin.joint(entry), bind);
            }
        }
    }

    private static void place(Pose pose, int joint, Matrix4f model) {
        int parent = pose.skeleton().parent(joint);
        Matrix4f local = parent < 0
                ? model
                : pose.modelMatrix(parent, new Matrix4f()).invertAffine().mul(model);
        if (local.isFinite()) {
            Transform parts = Transform.of(local);
            pose.setTranslation(joint, parts.translation())
                    .setRotation(joint, parts.rotation())
                    .setScale(joint, parts.scale());
        }
    }
}
