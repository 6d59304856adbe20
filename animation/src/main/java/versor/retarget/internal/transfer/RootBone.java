package versor.retarget.internal.transfer;

import java.util.List;
import java.util.stream.IntStream;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;

/** Finds the bone above a humanoid's hips that its clips put their travel on. */
final class RootBone {
    private static final String NAMES = "root|rootmotion|motion|reference|trajectory|global|master|position|全ての親";

    private RootBone() {}

    /** Returns the nearest ancestor that is named like one; or else the highest that a skin lists, away from the hips; or none. */
    static int find(Rig rig, Humanoid body) {
        Tree tree = rig.tree;
        float leg = body.legLength(new Pose(rig.skeleton));
        // A joint at the hips that the legs hang from is the pelvis, whatever it is called.
        List<Integer> above = tree.path(Tree.NONE, tree.parent(body.hips)).stream()
                .filter(joint -> tree.surface.points(joint).isEmpty())
                .filter(joint -> joint < body.trunk.carrier || tree.distance(joint, body.hips) >= leg / 2)
                .toList();
        return above.stream()
                .filter(joint -> tree.names.get(joint).is(NAMES))
                .reduce((higher, lower) -> lower)
                .or(() -> above.stream()
                        .filter(joint -> isInSkin(rig, joint) && tree.distance(joint, body.hips) >= leg / 2)
                        .findFirst())
                .orElse(Tree.NONE);
    }

    private static boolean isInSkin(Rig rig, int joint) {
        return rig.meshes.stream()
                .map(SkinnedMesh::skin)
                .anyMatch(skin -> skin.size() > 1
                        && IntStream.range(0, skin.size()).anyMatch(entry -> skin.joint(entry) == joint));
    }
}
