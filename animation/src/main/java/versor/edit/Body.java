package versor.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * What tells where the character of a clip is on the ground, whatever its build.
 *
 * @param hips the joint that stands for the whole body
 * @param feet the joints that it stands on, if any
 * @param up the unit vertical in model space
 * @param legLength in model units; estimated from its size if the rig is no humanoid
 * @param reaches how far each joint's own translation takes it over the ground, in model units
 */
record Body(int hips, List<Integer> feet, Vector3fc up, float legLength, List<Float> reaches) {
    /** This many poses show a clip's range, at a cost that does not grow with its length. */
    private static final int POSES = 60;

    /** Tips within this share of a leg from the lowest one are feet too. */
    private static final float FOOT_HEIGHT = 0.15f;

    /** A joint that carries less of the rig than this is a limb or a prop, however far it goes. */
    private static final float SMALLEST_BODY = 0.25f;

    static Body of(Clip clip) {
        List<Pose> poses = Measures.poses(clip, POSES);
        return Humanoid.find(clip.skeleton(), clip, Map.of())
                .map(humanoid -> ofHumanoid(humanoid, poses))
                .orElseGet(() -> ofAnyRig(clip, poses));
    }

    private static Body ofHumanoid(Humanoid humanoid, List<Pose> poses) {
        Vector3fc up = new Stance(humanoid, poses).ground.up;
        Map<String, Integer> roles = humanoid.roles();
        List<Integer> feet = List.of("leftFoot", "rightFoot").stream()
                .filter(roles::containsKey)
                .map(roles::get)
                .toList();
        return new Body(humanoid.hips, feet, up, humanoid.legLength(poses.get(0)), reaches(poses, up));
    }

    private static Body ofAnyRig(Clip clip, List<Pose> poses) {
        Skeleton skeleton = clip.skeleton();
        Vector3fc up = new Vector3f(0, 1, 0);
        List<Float> reaches = reaches(poses, up);
        int[] sizes = subtreeSizes(skeleton);
        int hips = findHips(clip, sizes, reaches);
        double[] heights = new double[sizes.length];
        Arrays.setAll(heights, joint -> Measures.position(poses.get(0), joint).y);
        List<Integer> joints = IntStream.range(0, sizes.length)
                .filter(joint -> Joints.isUnder(skeleton, joint, hips))
                .boxed()
                .toList();
        var span = joints.stream().mapToDouble(joint -> heights[joint]).summaryStatistics();
        // The hips may be on the floor, as a root bone is. Legs are about half of most creatures' size.
        float legLength = (float) Math.max(heights[hips] - span.getMin(), new RestShape(skeleton).size / 2);
        List<Integer> feet = joints.stream()
                .filter(joint -> sizes[joint] == 1 && heights[joint] <= span.getMin() + FOOT_HEIGHT * legLength)
                .toList();
        return new Body(hips, feet, up, legLength, reaches);
    }

    private static int[] subtreeSizes(Skeleton skeleton) {
        int[] sizes = new int[skeleton.jointCount()];
        for (int joint = sizes.length - 1; joint >= 0; joint--) {
            sizes[joint]++;
            if (skeleton.parent(joint) >= 0) {
                sizes[skeleton.parent(joint)] += sizes[joint];
            }
        }
        return sizes;
    }

    /** Down the largest branches, the hips are the first animated fork, or a lower joint that travels farther. */
    private static int findHips(Clip clip, int[] sizes, List<Float> reaches) {
        Skeleton skeleton = clip.skeleton();
        BitSet animated = Joints.animated(clip);
        int hips = largestChild(skeleton, sizes, Skeleton.NO_PARENT);
        boolean forked = false;
        float farthest = 0;
        for (int joint = hips; joint >= 0 && sizes[joint] >= SMALLEST_BODY * sizes.length; ) {
            int next = largestChild(skeleton, sizes, joint);
            boolean holdsMost = 2 * sizes[joint] > sizes.length;
            boolean forks = next >= 0 && sizes[next] + 1 < sizes[joint];
            if (reaches.get(joint) > farthest
                    || (!forked && holdsMost && animated.get(joint) && (forks || !animated.get(hips)))) {
                hips = joint;
                forked = forks;
                farthest = Math.max(farthest, reaches.get(joint));
            }
            joint = next;
        }
        return hips;
    }

    private static int largestChild(Skeleton skeleton, int[] sizes, int parent) {
        return IntStream.range(0, sizes.length)
                .filter(joint -> skeleton.parent(joint) == parent)
                .boxed()
                .max(Comparator.comparingInt(joint -> sizes[joint]))
                .orElse(-1);
    }

    private static List<Float> reaches(List<Pose> poses, Vector3fc up) {
        return IntStream.range(0, poses.get(0).skeleton().jointCount())
                .mapToObj(joint -> {
                    Vector3f start = poses.get(0).translation(joint, new Vector3f());
                    float reach = 0;
                    for (Pose pose : poses) {
                        Vector3f move = pose.translation(joint, new Vector3f())
                                .sub(start)
                                .mulDirection(Joints.parentMatrix(pose, joint));
                        reach = Math.max(reach, Turner.flatten(move, up).length());
                    }
                    return reach;
                })
                .toList();
    }

    /** Returns the horizontal move of a joint from one pose to another, in model space. */
    Vector3f step(Pose from, Pose to, int joint) {
        return Turner.flatten(Measures.position(to, joint).sub(Measures.position(from, joint)), up);
    }
}
