package versor.spring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Matrix4fc;
import versor.clip.Motion;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Swings one character's {@link Spring}s. It takes steps of 1/60 s whatever the frame rate, and shows a time between the last
 * two. It belongs to one thread at a time, and allocates nothing per frame.
 */
public final class SpringBones {
    /** A joint that swings, and the next of its chain: itself for the last. */
    record Link(int joint, int next, Spring spring) {}

    /** Seconds; a longer frame counts as this long, by when the springs have settled. */
    private static final double LONGEST_FRAME = 2;

    private final Skeleton skeleton;
    private final Swing[] swings;

    /** A hash of what a snapshot must hold. */
    private final int layout;

    /**
     * Prepares springs, such as a model's own.
     *
     * @throws IllegalArgumentException if a spring's tip is not below its root, or two springs swing the same joint
     */
    public SpringBones(Skeleton skeleton, List<Spring> springs) {
        this.skeleton = skeleton;
        Map<Integer, Link> links = new TreeMap<>();
        springs.forEach(spring -> addLinks(spring, links));
        Map<Integer, List<Link>> byCentre = new LinkedHashMap<>();
        links.values()
                .forEach(link -> byCentre.computeIfAbsent(link.spring().centre, unused -> new ArrayList<>())
                        .add(link));
        swings = byCentre.entrySet().stream()
                .map(group -> new Swing(skeleton, group.getKey(), group.getValue()))
                .toArray(Swing[]::new);
        layout = Stream.of(swings).map(Swing::layout).toList().hashCode();
    }

    private void addLinks(Spring spring, Map<Integer, Link> links) {
        String root = skeleton.name(spring.root());
        String tip = skeleton.name(spring.tip());
        if (spring.root() == spring.tip() && spring.end.lengthSquared() == 0) {
            throw new IllegalArgumentException("The spring of joint \"" + root + "\" alone needs an end");
        }
        for (int joint = spring.tip(), next = joint; ; next = joint, joint = skeleton.parent(joint)) {
            if (joint < spring.root()) {
                throw new IllegalArgumentException("Joint \"" + tip + "\" is not below \"" + root + "\"");
            }
            if ((joint != next || spring.end.lengthSquared() > 0)
                    && links.put(joint, new Link(joint, next, spring)) != null) {
                throw new IllegalArgumentException("Two springs swing joint \"" + skeleton.name(joint) + "\"");
            }
            if (joint == spring.root()) {
                return;
            }
        }
    }

    /**
     * Lets time pass, and turns the joints in a pose that has just been animated. Call it once a frame, after IK.
     *
     * @param toWorld the character's model-to-world matrix, whose movement swings the springs too
     */
    public void update(Pose pose, Matrix4fc toWorld, double seconds) {
        pose.requireSkeleton(skeleton);
        double step = Math.min(LONGEST_FRAME, Checks.notNegative(seconds, "A time step"));
        if (!toWorld.isFinite()) {
            throw new IllegalArgumentException("A character's matrix must be finite");
        }
        float scale = (float) StrictMath.cbrt(Math.abs(toWorld.determinant3x3()));
        for (Swing swing : swings) {
            if (scale > 0) {
                swing.update(pose, toWorld, scale, step);
            } else {
                swing.reset();
            }
        }
    }

    /**
     * Passes all that changes through a snapshot. An animator calls this when it is given these springs to save or restore.
     *
     * @throws IllegalArgumentException if springs of other joints or colliders were saved
     */
    public void transfer(Motion.Archive archive) {
        if (archive.transfer(layout) != layout) {
            throw new IllegalArgumentException("The snapshot's springs have other joints or colliders than these");
        }
        for (Swing swing : swings) {
            swing.transfer(archive);
        }
    }

    /** Starts again at rest from the next pose, as after a teleport. */
    public void reset() {
        for (Swing swing : swings) {
            swing.reset();
        }
    }
}
