package versor.samples.internal.props;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.ik.TwoBoneIk;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Fits a pose made for flat ground to the hills: the hips sink to the lower foot, and each leg reaches for its own height.
 * It lets go as the character rises off them.
 */
public final class FootPlanter {
    private record Leg(TwoBoneIk solver, int knee, int ankle) {}

    /** Metres above the hills at which the feet no longer follow them. */
    private static final float RELEASE_HEIGHT = 0.2f;

    private final List<Leg> legs;
    private final int hips;

    public FootPlanter(Skeleton skeleton) {
        hips = skeleton.joint("hips");
        legs = Stream.of(".L", ".R")
                .map(side -> new Leg(
                        new TwoBoneIk(skeleton, "thigh" + side, "shin" + side, "foot" + side),
                        skeleton.joint("shin" + side),
                        skeleton.joint("foot" + side)))
                .toList();
    }

    public void plant(Pose pose, Matrix4fc toWorld) {
        List<Vector3f> targets = new ArrayList<>();
        List<Quaternionf> soles = new ArrayList<>();
        float ground = Hills.height(toWorld.m30(), toWorld.m32());
        float share = Math.max(0, 1 - Math.abs(toWorld.m31() - ground) / RELEASE_HEIGHT);
        if (share == 0) {
            return;
        }
        float lowest = 0;
        for (Leg leg : legs) {
            Vector3f ankle = pose.modelPosition(leg.ankle(), new Vector3f());
            Vector3f world = toWorld.transformPosition(ankle, new Vector3f());
            float rise = share * (Hills.height(world.x, world.z) - ground);
            Vector3f slope = Hills.normal(world.x, world.z)
                    .mulTransposeDirection(toWorld)
                    .lerp(new Vector3f(0, 1, 0), 1 - share);
            targets.add(ankle.add(0, rise, 0));
            soles.add(new Quaternionf()
                    .rotationTo(new Vector3f(0, 1, 0), slope)
                    .mul(pose.modelRotation(leg.ankle(), new Quaternionf())));
            lowest = Math.min(lowest, rise);
        }
        pose.setTranslation(hips, pose.translation(hips, new Vector3f()).add(0, lowest, 0));
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            leg.solver()
                    .solve(
                            pose,
                            targets.get(i),
                            pose.modelPosition(leg.knee(), new Vector3f()).add(0, 0, 0.5f),
                            1);
            pose.setRotation(
                    leg.ankle(),
                    pose.modelRotation(leg.knee(), new Quaternionf())
                            .conjugate()
                            .mul(soles.get(i)));
        }
    }
}
