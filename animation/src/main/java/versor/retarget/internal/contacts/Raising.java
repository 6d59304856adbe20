package versor.retarget.internal.contacts;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Surface;

/** Swings a part up out of the floor about its joint: a big head when the body lies, or a tail when it sits. */
final class Raising implements Correction {
    private static final double SEARCH_STEP = Math.toRadians(4);
    private static final double EASE_SECONDS = 0.15;

    /** A part that hangs straight down swings away from the body, as if it leaned out by this share of its length. */
    private static final float OUTWARD = 0.3f;

    /** Radians a second at which a part that drags on the floor may come round to the way that it hangs. */
    private static final double DRAG_SPEED = 3;

    private final Frames frames;
    private final BodyShape shape;
    private final int joint;
    private final Vector3fc restCentre;
    private final Vector3fc restOutward;
    private final List<Surface.Point> outline;
    private float[] angles;

    /** For each frame, the way over the ground that the part swings: radians about the vertical, counted through whole turns. */
    private final double[] headings;

    private int lastTouch = -1;

    private Raising(Frames frames, BodyShape shape, int joint, List<Surface.Point> outline) {
        this.frames = frames;
        this.shape = shape;
        this.joint = joint;
        this.outline = outline;
        angles = new float[frames.count()];
        headings = new double[frames.count()];
        restCentre = Surface.centre(outline);
        restOutward = shape.body.column().contains(joint)
                ? new Vector3f()
                : Measures.unit(Turner.flatten(
                        restCentre.sub(shape.pose.restPosition(shape.body.hips), new Vector3f()), shape.up));
    }

    /**
     * Returns a correction for each part.
     *
     * @param most the largest swing, in radians
     * @param floor gives, for the frame that is being shown, the height that the parts should stay above
     */
    static List<Raising> of(
            Frames frames,
            BodyShape shape,
            List<SkinParts.Appendage> parts,
            double most,
            IntToDoubleFunction floor,
            DoubleConsumer show) {
        List<Raising> all = parts.stream()
                .filter(part -> !part.outline().isEmpty())
                .map(part -> new Raising(frames, shape, part.joint(), part.outline()))
                .toList();
        for (int frame = 0; frame < frames.count() && !all.isEmpty(); frame++) {
            show.accept(frames.time(frame));
            double height = floor.applyAsDouble(frame);
            for (Raising part : all) {
                part.measure(frame, most, height - shape.height(shape.pose.position(part.joint)));
            }
        }
        all.forEach(part -> part.angles = frames.envelope(part.angles, EASE_SECONDS));
        return all;
    }

    /** A part stays on the side where it first touched. Else it would flip over as it passed through hanging straight down. */
    private void measure(int frame, double most, double goal) {
        List<Vector3f> points = outline.stream()
                .map(point -> shape.pose.skin(point, new Vector3f()).sub(shape.pose.position(joint)))
                .toList();
        if (lowest(points, 0, 0) >= goal) {
            headings[frame] = lastTouch < 0 ? 0 : headings[lastTouch];
            return;
        }
        Vector3f along = Measures.unit(
                        shape.pose.carry(joint, restCentre, new Vector3f()).sub(shape.pose.position(joint)))
                .fma(OUTWARD, shape.pose.turn(joint).transform(restOutward, new Vector3f()));
        shape.stance.ground.facing.transformInverse(along);
        double before = lastTouch < 0 ? Math.atan2(along.x, along.z) : headings[lastTouch];
        double allowed = DRAG_SPEED * frames.time(frame - lastTouch);
        double turn = Math.max(
                -allowed, Math.min(allowed, Math.IEEEremainder(Math.atan2(along.x, along.z) - before, 2 * Math.PI)));
        for (int since = lastTouch + 1; since <= frame; since++) {
            headings[since] = before + turn * (since - lastTouch) / (frame - lastTouch);
        }
        lastTouch = frame;
        angles[frame] = (float) search(points, headings[frame], most, goal);
    }

    /** Returns the least swing that brings some points above a height from the joint; or else the one that comes nearest. */
    private double search(List<Vector3f> points, double heading, double most, double goal) {
        double best = 0;
        double highest = lowest(points, heading, 0);
        for (double angle = SEARCH_STEP; angle <= most; angle += SEARCH_STEP) {
            double height = lowest(points, heading, angle);
            if (height >= goal) {
                return angle - SEARCH_STEP * (height - goal) / (height - lowest(points, heading, angle - SEARCH_STEP));
            }
            best = height > highest ? angle : best;
            highest = Math.max(highest, height);
        }
        return best;
    }

    private double lowest(List<Vector3f> points, double heading, double angle) {
        Vector3f up = swing(heading, angle).transformInverse(shape.up, new Vector3f());
        return points.stream().mapToDouble(up::dot).min().orElse(0);
    }

    private Quaternionf swing(double heading, double angle) {
        return Hinge.about(
                new Vector3f().set(-Math.cos(heading), 0, Math.sin(heading)).rotate(shape.stance.ground.facing), angle);
    }

    @Override
    public void apply(double seconds) {
        double angle = frames.at(seconds, frame -> angles[frame]);
        if (angle > 0) {
            shape.pose.rotate(joint, swing(frames.at(seconds, frame -> headings[frame]), angle));
        }
    }
}
