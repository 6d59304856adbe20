package versor.retarget.internal.contacts;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.transfer.PoseTransfer;

/** What the source touches in each frame of a clip. Places and heights are in the target's space and units. */
final class SourceContacts {
    /** Lengths from here on are shares of the leg. A planted point is slower than this a second, and lower than the next. */
    private static final float SLOW = 0.6f;

    private static final float LOW = 0.16f;

    /** A clip runs in place if its ground moves faster than this a second; a planted foot may be off that by the next share. */
    private static final float SLOWEST_BELT = 0.4f;

    private static final float BELT_SPREAD = 0.2f;

    /** Skin this near the floor touches it, and beyond the second height it is clear. Captures are about this noisy. */
    private static final float TOUCHING = 0.03f;

    private static final float CLEAR = 0.09f;

    /** A clip whose soles never come nearer than this to the floor, or pass it by more, is meant to be off it. */
    private static final float MOST_FLOOR_ERROR = 0.12f;

    /** Joints deeper than this under the floor are meant to be there, as on stairs that go down; fully so at twice the depth. */
    private static final float UNDER_FLOOR = 0.1f;

    /** A big head holds a lying trunk up to this far off the floor, where a body with a smaller one should rest on it. */
    private static final float PROPPED = 0.1f;

    /** The share of a clip in which some foot is taken to be down, even in a run. */
    private static final double DOWN_SHARE = 0.1;

    /** Seconds to each side over which speed is measured, which evens out the noise of motion capture. */
    private static final double SPEED_SECONDS = 0.02;

    /** Seconds to each side of a contact's start and end over which it takes hold and lets go. */
    private static final double LANDING_SECONDS = 0.04;

    /** A foot stands on a step if it is still for this long. At the top of a jump it is still for less. */
    private static final double STEP_SECONDS = 0.25;

    /** By limb and frame: the wrists and ankles; the palms and the balls of the feet; and the height of each one's skin. */
    final Vector3f[][] ends;

    final Vector3f[][] pads;
    final float[][] heights;

    /** By limb and frame: how far a heel is above the ball of its foot, against a flat foot. */
    final float[][] heelRise;

    /** By limb and frame, for the legs: whether the ankle, and the ball, keep their place on the ground. */
    final boolean[][] endPlanted;

    final boolean[][] padPlanted;

    /** By limb and frame: from 0 to 1, how surely a foot is planted. It rises over a few frames, so that none is snatched down. */
    final float[][] firmness;

    final float[] hipsHeights;
    final float[] chestHeights;
    final float[] headHeights;

    /** For each frame, the height that no skin should be under: 0, unless the source means to go below its floor. */
    final float[] floors;

    private final Frames frames;
    private final Vector3fc up;
    private final float leg;

    /** {@code show} puts the source in the pose of a time. */
    SourceContacts(Frames frames, Alignment alignment, BodyShape source, DoubleConsumer show) {
        this.frames = frames;
        up = alignment.target.ground.up;
        leg = alignment.target.ground.legLength;
        int count = frames.count();
        ends = new Vector3f[4][count];
        pads = new Vector3f[4][count];
        heights = new float[4][count];
        heelRise = new float[4][count];
        endPlanted = new boolean[4][count];
        padPlanted = new boolean[4][count];
        firmness = new float[4][count];
        hipsHeights = new float[count];
        chestHeights = new float[count];
        headHeights = new float[count];
        floors = new float[count];
        for (int frame = 0; frame < count; frame++) {
            show.accept(frames.time(frame));
            float deepest = source.height(PoseTransfer.pelvis(source.pose, source.body, new Vector3f()));
            for (int limb = 0; limb < 4; limb++) {
                Vector3f end = new Vector3f(
                        source.pose.position(source.body.limbs.get(limb).end()));
                deepest = limb < 2 ? deepest : Math.min(deepest, source.height(end));
                ends[limb][frame] = alignment.place(end);
                pads[limb][frame] = alignment.place(source.pad(limb));
                heights[limb][frame] = alignment.scale * source.limbHeight(limb);
                heelRise[limb][frame] =
                        limb < 2 ? 0 : alignment.scale * (source.heelLift(limb) - source.ballLift(limb));
            }
            hipsHeights[frame] = alignment.scale * source.hipsHeight();
            chestHeights[frame] = alignment.scale * source.chestHeight();
            headHeights[frame] = alignment.scale * source.headHeight();
            floors[frame] = Measures.smoothStep(UNDER_FLOOR, 2 * UNDER_FLOOR, -deepest / source.leg)
                    * Math.min(0, lowest(frame));
            float level = Measures.unit(source.pose
                            .offset(source.body.hips, source.body.limbs.get(0).upper())
                            .add(source.pose.offset(
                                    source.body.hips, source.body.limbs.get(1).upper())))
                    .cross(source.up)
                    .lengthSquared();
            float propped = PROPPED * leg * level * touch(frame, headHeights[frame]);
            hipsHeights[frame] -= Math.min(propped, Math.max(0, hipsHeights[frame] - floors[frame]));
            chestHeights[frame] -= Math.min(propped, Math.max(0, chestHeights[frame] - floors[frame]));
        }
        if (!alignment.sameProportions) {
            levelSoles();
        }
        findPlanted();
    }

    float trunkHeight(int frame) {
        return Math.min(hipsHeights[frame], chestHeights[frame]);
    }

    /** Returns the height of the lowest skin. */
    float lowest(int frame) {
        float lowest = Math.min(trunkHeight(frame), headHeights[frame]);
        for (float[] limb : heights) {
            lowest = Math.min(lowest, limb[frame]);
        }
        return lowest;
    }

    /** Many clips stand a little above or below their floor throughout. */
    private void levelSoles() {
        float error = (float) Measures.quantile(
                IntStream.range(0, frames.count()).mapToDouble(frame -> Math.min(heights[2][frame], heights[3][frame])),
                DOWN_SHARE);
        for (int i = 0; Math.abs(error) < MOST_FLOOR_ERROR * leg && i < 2 * frames.count(); i++) {
            heights[2 + i % 2][i / 2] -= error;
        }
    }

    /** Returns from 1 for skin at a height that touches the floor, to 0 for skin that is clear of it. */
    float touch(int frame, float height) {
        return Measures.smoothStep(CLEAR, TOUCHING, (height - floors[frame]) / leg);
    }

    /** Returns from 0 to 1 how surely the trunk, the head or a knee is on the floor. */
    float onTrunk(int frame) {
        return touch(frame, Math.min(trunkHeight(frame), headHeights[frame]));
    }

    /** Returns the height for the target's skin, given the source's: right on the floor by {@code firmness} of its touch. */
    float goal(int frame, float height, float firmness) {
        return floors[frame] + Math.max(0, height - floors[frame]) * (1 - firmness * touch(frame, height));
    }

    private void findPlanted() {
        Vector3f belt = belt();
        for (int limb = 2; limb < 4; limb++) {
            mark(limb, ends[limb], belt, endPlanted[limb]);
            mark(limb, pads[limb], belt, padPlanted[limb]);
            int reach = frames.within(LANDING_SECONDS);
            for (int frame = 0; frame < frames.count(); frame++) {
                for (int near = -reach; near <= reach; near++) {
                    int at = frames.wrap(frame + near);
                    firmness[limb][frame] += endPlanted[limb][at] || padPlanted[limb][at] ? 1f / (2 * reach + 1) : 0;
                }
            }
        }
    }

    private void mark(int limb, Vector3f[] path, Vector3fc belt, boolean[] planted) {
        double low = Measures.quantile(Arrays.stream(path).mapToDouble(point -> point.dot(up)), DOWN_SHARE) + LOW * leg;
        int first = 0;
        for (int frame = 0; frame <= path.length; frame++) {
            if (frame < path.length
                    && velocity(path, frame).distance(belt) < SLOW * leg + BELT_SPREAD * belt.length()) {
                continue;
            }
            boolean stays = frame - first >= frames.within(STEP_SECONDS);
            for (int slow = first; slow < frame; slow++) {
                boolean bears = heights[limb][slow] < heights[limb ^ 1][slow] + TOUCHING * leg;
                planted[slow] = (path[slow].dot(up) < low && heights[limb][slow] < LOW * leg) || (stays && bears);
            }
            first = frame + 1;
        }
    }

    /** Returns the ground's velocity, which is that of a foot when it is lowest. It is not zero under a clip that runs in place. */
    private Vector3f belt() {
        double low = Measures.quantile(
                Stream.of(pads[2], pads[3]).flatMap(Arrays::stream).mapToDouble(point -> point.dot(up)),
                2 * DOWN_SHARE);
        List<Vector3f> down = Stream.of(pads[2], pads[3])
                .flatMap(path -> IntStream.range(0, path.length)
                        .filter(frame -> path[frame].dot(up) <= low)
                        .mapToObj(frame -> velocity(path, frame)))
                .toList();
        Vector3f median = new Vector3f();
        IntStream.range(0, 3)
                .forEach(axis -> median.setComponent(axis, (float)
                        Measures.quantile(down.stream().mapToDouble(velocity -> velocity.get(axis)), 0.5)));
        return Turner.flatten(median, up).length() > SLOWEST_BELT * leg ? median : median.zero();
    }

    private Vector3f velocity(Vector3f[] path, int frame) {
        int before = Math.max(0, frame - frames.within(SPEED_SECONDS));
        int after = Math.min(path.length - 1, frame + frames.within(SPEED_SECONDS));
        return before == after
                ? new Vector3f()
                : path[after].sub(path[before], new Vector3f()).div((float) frames.time(after - before));
    }
}
