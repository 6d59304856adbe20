package versor.retarget.internal.check;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Rig;
import versor.retarget.internal.transfer.Hierarchy;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;

/** Checks that an edit, such as a mirror or a closed loop, has kept a clip's posture and has not spoilt its skin. */
public final class EditCheck {
    /** A mirrored hand or foot may miss its twin's height by this percent of its limb, since few rigs are exactly symmetrical. */
    private static final double TWIN_PERCENT = 25;

    private EditCheck() {}

    /** Returns a sentence for each kind of fault, with its joint and time. The two clips are of the meshes' skeleton, and as long. */
    public static List<String> faults(List<SkinnedMesh> meshes, Clip before, Clip after, boolean mirrored) {
        Rig rig = Rig.of(before.skeleton(), meshes, before);
        Faults faults = new Faults(rig.skeleton);
        Humanoid body = rig.body;
        Clip given = rig.adopt(before);
        Vector3fc up = body == null
                ? new Vector3f(0, 1, 0)
                : new Stance(body, Measures.poses(given, Moments.FOR_SKIN)).ground.up;
        if (body != null) {
            Clip edited = rig.adopt(after);
            Pose from = new Pose(rig.skeleton);
            Pose to = new Pose(rig.skeleton);
            for (double time : Moments.of(before, Moments.FOR_BONES)) {
                BoneCheck.posture(
                        body, given.sample(time, from), up, body, edited.sample(time, to), up, mirrored, time, faults);
                // The end of a rigid limb is only estimated from its skin.
                for (int i = 0; mirrored && i < 4 && body.bends(body.limbs.get(i)); i++) {
                    Limb limb = body.limbs.get(i);
                    float gap = Measures.position(to, limb.end())
                            .sub(Measures.position(from, body.limbs.get(i ^ 1).end()))
                            .dot(up);
                    faults.note(
                            "misses the height of its twin by %.0f%% of its limb",
                            100 * Math.abs(gap) / limb.length(body.tree), TWIN_PERCENT, body.lastJoint(limb), time);
                }
            }
        }
        SkinGauge skin = new SkinGauge(rig, new Hierarchy(rig, true), up);
        SkinCheck.compare(skin, before, 1, skin, after, faults);
        return faults.sentences();
    }
}
