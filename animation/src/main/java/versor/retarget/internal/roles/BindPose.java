package versor.retarget.internal.roles;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.RestPoses;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;

/**
 * Stands a humanoid in the pose that its mesh was bound in. Many files rest in whatever frame was current when they were
 * exported, and the bind pose is then the only neutral one.
 */
public final class BindPose {
    private BindPose() {}

    /** Returns a skeleton with the same joints that rests in the bind pose; or the same one, if that would be no better. */
    public static Skeleton standing(Skeleton skeleton, List<Skin> skins) {
        Humanoid body = Humanoid.find(skeleton, null, Map.of()).orElse(null);
        if (body == null || skins.isEmpty() || new Stance(body, List.of()).stands) {
            return skeleton;
        }
        Pose bound = new Pose(skeleton);
        Matrix4f[] binds = new Matrix4f[skeleton.jointCount()];
        Skin main = Collections.max(skins, Comparator.comparingInt(Skin::size));
        for (int entry = 0; entry < main.size(); entry++) {
            binds[main.joint(entry)] = main.inverseBind(entry, new Matrix4f()).invertAffine();
        }
        // Bind matrices are in the mesh's space, so only their relations count, from the first joint that has one.
        Matrix4f toModel = null;
        for (int joint = 0; joint < binds.length; joint++) {
            if (binds[joint] != null
                    && (body.tree.carries(body.trunk.carrier, joint)
                            || body.roles().containsValue(joint))) {
                toModel = toModel == null
                        ? bound.modelMatrix(joint, new Matrix4f()).mul(binds[joint].invertAffine(new Matrix4f()))
                        : toModel;
                place(bound, joint, new Matrix4f(toModel).mul(binds[joint]));
            }
        }
        if (toModel == null) {
            return skeleton;
        }
        setUpright(bound, body, toModel);
        Skeleton rested = RestPoses.builder(bound).build();
        return Humanoid.find(rested, null, Map.of())
                        .filter(other -> new Stance(other, List.of()).stands)
                        .isPresent()
                ? rested
                : skeleton;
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

    /** Turns the mesh's axes onto the nearest of the model's, and puts the mesh's origin on the floor if the feet are near it. */
    private static void setUpright(Pose bound, Humanoid body, Matrix4fc toModel) {
        Vector3f x = toModel.transformDirection(new Vector3f(1, 0, 0));
        Vector3f y = toModel.transformDirection(new Vector3f(0, 1, 0));
        Vector3f alongY = Measures.nearestAxis(y);
        Matrix4f change = new Matrix4f()
                .rotation(
                        Measures.aligning(y, x, alongY, Measures.nearestAxis(Turner.flatten(new Vector3f(x), alongY))))
                .translate(toModel.getTranslation(new Vector3f()).negate());
        Pose before = new Pose(bound.skeleton()).set(bound);
        List<Integer> tops = Stream.concat(
                        Stream.of(body.trunk.carrier),
                        body.limbs.stream().map(Limb::end).filter(end -> !body.tree.carries(body.trunk.carrier, end)))
                .toList();
        tops.forEach(joint -> place(bound, joint, new Matrix4f(change).mul(before.modelMatrix(joint, new Matrix4f()))));
    }
}
