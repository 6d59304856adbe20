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
    private static final double EASE_SECONDS = 0.25;

    /** A part that hangs straight down swings away from the body, as if it leaned out by this share of its length. */
    private static final float OUTWARD = 0.3f;

    /** A part within about this many radians of the vertical has no way to swing that is better than another. */
    private static final float NEAR_VERTICAL = 0.3f;

    private final Frames frames;
    private final BodyShape shape;
    private final int joint;
    private final Vector3fc restCentre;
    private final Vector3fc restOutward;
    private final List<Surface.Point> outline;
    private float[] angles;

    private Raising(Frames frames, BodyShape shape, int joint, List<Surface.Point> outline) {
        this.frames = frames;
        this.shape = shape;
        this.joint = joint;
        this.outline = outline;
        angles = new float[frames.count()];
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
                part.angles[frame] = (float) part.search(most, height - shape.height(shape.pose.position(part.joint)));
            }
        }
        all.forEach(part -> part.angles = frames.envelope(part.angles, EASE_SECONDS));
        return all;
    }

    /** Returns the least swing that brings the part above a height from its joint; or else the one that comes nearest. */
    private double search(double most, double goal) {
        List<Vector3f> points = outline.stream()
                .map(point -> shape.pose.skin(point, new Vector3f()).sub(shape.pose.position(joint)))
                .toList();
        double best = 0;
        double highest = lowest(points, 0);
        for (double angle = SEARCH_STEP; highest < goal && angle <= most; angle += SEARCH_STEP) {
            double height = lowest(points, angle);
            if (height >= goal) {
                return angle - SEARCH_STEP * (height - goal) / (height - lowest(points, angle - SEARCH_STEP));
            }
            best = height > highest ? angle : best;
            highest = Math.max(highest, height);
        }
        return best;
    }

    private double lowest(List<Vector3f> points, double angle) {
        Vector3f up = swing(angle).transformInverse(shape.up, new Vector3f());
        return points.stream().mapToDouble(up::dot).min().orElse(0);
    }

    private Quaternionf swing(double angle) {
        Vector3f along = Measures.unit(
                shape.pose.carry(joint, restCentre, new Vector3f()).sub(shape.pose.position(joint)));
        Vector3f axis = along.fma(OUTWARD, shape.pose.turn(joint).transform(restOutward, new Vector3f()))
                .cross(shape.up);
        float sureness = Measures.smoothStep(0, NEAR_VERTICAL, axis.length());
        return Hinge.about(Measures.unit(axis), sureness * angle);
    }

    @Override
    public void apply(double seconds) {
        double angle = frames.at(seconds, frame -> angles[frame]);
        if (angle > 0) {
            shape.pose.rotate(joint, swing(angle));
        }
    }
}
