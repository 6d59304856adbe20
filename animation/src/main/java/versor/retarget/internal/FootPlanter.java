package versor.retarget.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Limb;
import versor.skeleton.Pose;

/** Bends a target's legs so that its feet follow their {@link FootPath}s, and lowers its hips where they could not reach. */
final class FootPlanter {
    /** A lowering of the hips comes on and goes over this many seconds. */
    private static final float EASE_SECONDS = 0.2f;

    /** A leg is stretched no further than this share of its length, unless it already was; near straight, knees snap. */
    private static final float LONGEST = 0.995f;

    private final Solver solver;
    private final Alignment alignment;
    private final float[] times;
    private final List<FootPath> feet;
    private final float[] drops;
    private final Turner turner = new Turner();

    FootPlanter(Solver solver, Alignment alignment, Clip clip, float[] times) {
        this.solver = solver;
        this.alignment = alignment;
        this.times = times;
        feet = List.of(new FootPath(alignment, 2, times), new FootPath(alignment, 3, times));
        Pose source = new Pose(solver.pairing.source.skeleton);
        Pose target = new Pose(solver.pairing.target.skeleton);
        Vector3f[][] hips = new Vector3f[2][times.length];
        float[][] reaches = new float[2][times.length];
        for (int key = 0; key < times.length; key++) {
            solver.apply(clip.sample(times[key], source), target);
            for (int side = 0; side < 2; side++) {
                FootPath foot = feet.get(side);
                foot.record(key, source, target);
                hips[side][key] = Measures.position(target, foot.leg.upper());
                reaches[side][key] = Math.max(
                        LONGEST * foot.leg.length(alignment.target.body.tree),
                        hips[side][key].distance(foot.ankle[key]));
            }
        }
        int last = times.length - 1;
        boolean loops = last > 0
                && IntStream.range(0, 2).allMatch(side -> {
                    Vector3f[] ankle = feet.get(side).ankle;
                    return ankle[0].sub(hips[side][0], new Vector3f())
                                    .add(hips[side][last])
                                    .distance(ankle[last])
                            < 0.01f * alignment.target.ground.legLength;
                });
        Vector3f belt = belt();
        feet.forEach(foot -> foot.plant(belt, loops));
        drops = drops(hips, reaches, loops);
    }

    /** The ground moves as the lower foot mostly does; by less than a stroll, it is taken to be still. */
    private Vector3f belt() {
        Vector3fc up = alignment.target.ground.up;
        double floor = Measures.quantile(
                feet.stream().flatMap(foot -> Arrays.stream(foot.sourceToes)).mapToDouble(point -> point.dot(up)), 0.2);
        List<Vector3f> low = feet.stream()
                .flatMap(foot -> IntStream.range(0, times.length)
                        .filter(key -> foot.sourceToes[key].dot(up) <= floor)
                        .mapToObj(key -> Contacts.velocity(times, foot.sourceToes, key)))
                .toList();
        Vector3f median = new Vector3f();
        IntStream.range(0, 3)
                .forEach(axis -> median.setComponent(axis, (float)
                        Measures.quantile(low.stream().mapToDouble(velocity -> velocity.get(axis)), 0.5)));
        return Turner.flatten(median, up).length() > 0.4f * alignment.target.ground.legLength ? median : median.zero();
    }

    private float[] drops(Vector3f[][] hips, float[][] reaches, boolean loops) {
        Vector3fc up = alignment.target.ground.up;
        float[] smoothed = new float[times.length];
        for (int i = 0; i < 2 * times.length; i++) {
            int key = i / 2;
            Vector3f span = hips[i % 2][key].sub(feet.get(i % 2).ankle[key], new Vector3f());
            float height = span.dot(up);
            float spare = reaches[i % 2][key] * reaches[i % 2][key]
                    - Turner.flatten(span, up).lengthSquared();
            float drop =
                    Math.min(0.25f * alignment.target.ground.legLength, height - (float) Math.sqrt(Math.max(0, spare)));
            if (drop > 0) {
                spread(smoothed, key, drop);
            }
        }
        if (loops) {
            float atEnds = Math.max(smoothed[0], smoothed[times.length - 1]);
            spread(smoothed, 0, atEnds);
            spread(smoothed, times.length - 1, atEnds);
        }
        return smoothed;
    }

    private void spread(float[] drops, int centre, float drop) {
        for (int direction = -1; direction <= 1; direction += 2) {
            for (int key = centre;
                    key >= 0 && key < times.length && Math.abs(times[key] - times[centre]) < EASE_SECONDS;
                    key += direction) {
                drops[key] = Math.max(
                        drops[key], drop * Contacts.smooth(1 - Math.abs(times[key] - times[centre]) / EASE_SECONDS));
            }
        }
    }

    /** Corrects the pose that the solver gave for a key. */
    void apply(int key, Pose pose) {
        solver.shift(pose, new Vector3f(alignment.target.ground.up).mul(-drops[key]));
        for (FootPath foot : feet) {
            Limb leg = foot.leg;
            Quaternionf flat = Measures.rotation(pose, leg.end());
            Quaternionf toesFlat = Measures.rotation(pose, foot.toes);
            reach(pose, leg, foot.ankle[key]);
            solver.turnTo(pose, leg.end(), flat);
            if (foot.toes != leg.end()) {
                turner.swing(
                        pose,
                        leg.end(),
                        Measures.offset(pose, leg.end(), foot.toes),
                        foot.tip[key].sub(Measures.position(pose, leg.end()), new Vector3f()),
                        1);
                if (solver.pairing.pairs.containsKey(foot.toes)) {
                    solver.turnTo(pose, foot.toes, toesFlat);
                }
            }
            foot.recordTarget(key, pose);
        }
    }

    /** Bends the knee by the law of cosines, in its own plane or if it is straight about its hinge, and swings the leg. */
    private void reach(Pose pose, Limb leg, Vector3fc goal) {
        Vector3f thigh = Measures.offset(pose, leg.upper(), leg.lower());
        Vector3f shin = Measures.offset(pose, leg.lower(), leg.end());
        Vector3f wanted = goal.sub(Measures.position(pose, leg.upper()), new Vector3f());
        float cosine = Math.max(
                -1,
                Math.min(
                        1,
                        (wanted.lengthSquared() - thigh.lengthSquared() - shin.lengthSquared())
                                / (2 * thigh.length() * shin.length())));
        Vector3f hinge = alignment.target.frame(pose, leg.upper()).transform(new Vector3f(1, 0, 0));
        Vector3f bend = leg.bend(pose);
        Vector3f axis = Measures.unit(Turner.flatten(
                bend.fma(0.5f * Math.max(0, 0.3f - bend.dot(hinge)) + Math.max(0, -bend.dot(hinge)), hinge),
                Measures.unit(thigh)));
        turner.swing(
                pose,
                leg.lower(),
                shin,
                axis.cross(thigh).mul((float) Math.sqrt(1 - cosine * cosine)).fma(cosine, thigh),
                1);
        solver.holdAll(pose);
        turner.swing(pose, leg.upper(), Measures.offset(pose, leg.upper(), leg.end()), wanted, 1);
        solver.holdAll(pose);
    }

    /** Returns, once every key is applied, how much farther than the source's a planted foot slides, as a share of the leg. */
    float slide() {
        return Math.max(feet.get(0).slide(), feet.get(1).slide());
    }
}
