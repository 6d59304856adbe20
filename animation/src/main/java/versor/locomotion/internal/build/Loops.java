package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.internal.Angles;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Yaw;
import versor.play.internal.root.PortableSampler;
import versor.skeleton.Pose;

/** Recognises the clips that games use: those that loop, and those that walk in place. Lengths are in legs. */
final class Loops {
    /** Seconds. A longer clip that ends as it began is a take with a calibration pose at each end. */
    private static final float LONGEST = 15;

    /** The joints of a loop end within this of where they began. */
    private static final float SEAM_TURN = Numbers.radians(1);

    /** Seconds. A clip up to this long that ends within about a frame of its start was meant to loop. */
    private static final float LONGEST_CYCLE = 5;

    /** A loop whose ends differ in heading by less than this is straight. */
    private static final float SEAM_YAW = Numbers.radians(5);

    private static final float SEAM_HEIGHT = 0.03f;

    /** A sole this close to the floor is on it. */
    private static final float ON_FLOOR = 0.03f;

    /** Legs a second. Feet that slip back more slowly than this are only shuffling. */
    private static final float SLOWEST_IN_PLACE = 0.25f;

    /** A clip walks in place if this share of its frames on the floor slip the same way. */
    private static final float SLIPPING_SHARE = 0.7f;

    private Loops() {}

    static boolean closes(List<BodyFrame> frames, float step, float leg) {
        BodyFrame first = frames.get(0);
        BodyFrame last = frames.get(frames.size() - 1);
        return (frames.size() - 1) * step <= LONGEST
                && first.largestTurnTo(last) <= SEAM_TURN
                && Math.abs(first.pelvis().y() - last.pelvis().y()) < SEAM_HEIGHT * leg;
    }

    /** Returns a clip that nearly loops with its seam closed, and any other as it is. Many exporters leave out the last key. */
    static Clip closed(Clip clip, Biped biped) {
        double duration = clip.duration();
        float[] times = TransformKeys.timesOf(clip.tracks(), duration);
        if (duration > LONGEST_CYCLE || times.length < 4) {
            return clip;
        }
        float gap = (float) duration / (times.length - 1);
        PortableSampler sampler = new PortableSampler(clip);
        Pose pose = new Pose(biped.skeleton);
        List<BodyFrame> ends = Stream.of(0.0, (double) gap, duration - gap, duration)
                .map(time -> BodyFrame.of(sampler.sample(time, pose), biped))
                .toList();
        float seam = ends.get(0).largestTurnTo(ends.get(3));
        float frameTurn =
                Math.min(ends.get(0).largestTurnTo(ends.get(1)), ends.get(2).largestTurnTo(ends.get(3)));
        if (seam <= SEAM_TURN
                || seam > 2 * (SEAM_TURN + frameTurn)
                || Math.abs(Angles.wrapped(ends.get(0).facing() - ends.get(3).facing())) > SEAM_YAW) {
            return clip;
        }
        float[] closedTimes = Arrays.copyOf(times, times.length + (seam > frameTurn / 2 ? 1 : 0));
        float end = (float) duration + (closedTimes.length - times.length) * gap;
        closedTimes[closedTimes.length - 1] = end;
        List<Track> tracks = clip.tracks().stream()
                .map(track -> closed(track, closedTimes, duration))
                .toList();
        return new Clip(clip.name(), clip.skeleton(), tracks, end).withAnnotationsOf(clip);
    }

    /** A translation may hold the travel, so it goes on as it was going. Anything else returns to its first value. */
    private static Track closed(Track track, float[] times, double duration) {
        float[] values = TransformKeys.resampled(track, times).values();
        int width = track.channel().components();
        for (int i = values.length - width; i < values.length; i++) {
            if (track.channel() != Channel.TRANSLATION) {
                values[i] = values[i % width];
            } else if (times[times.length - 1] > (float) duration) {
                values[i] += values[i - width] - values[i - 2 * width];
            }
        }
        return new Track(track.channel(), track.target(), Interpolation.LINEAR, times, values);
    }

    /** Returns a loop's frames with more cycles before and after them, each starting where the one before it ends. */
    static List<BodyFrame> repeated(List<BodyFrame> cycle, int moreEachSide) {
        int steps = cycle.size() - 1;
        float turn =
                (float) Angles.wrapped(cycle.get(steps).facing() - cycle.get(0).facing());
        float yaw = Math.abs(turn) < SEAM_YAW ? 0 : turn;
        Vector3f shift = new Vector3f(cycle.get(steps).pelvis())
                .sub(Yaw.turn(new Vector3f(cycle.get(0).pelvis()), yaw));
        shift.y = 0;
        Vector3f back = Yaw.turn(shift.negate(new Vector3f()), -yaw);
        List<BodyFrame> all = new ArrayList<>(cycle.subList(0, steps));
        for (int i = 0; i < moreEachSide; i++) {
            all.addAll(
                    0,
                    all.subList(0, steps).stream()
                            .map(frame -> frame.moved(-yaw, back))
                            .toList());
        }
        for (int i = 0; i <= moreEachSide * steps; i++) {
            all.add(all.get(all.size() - steps).moved(yaw, shift));
        }
        return all;
    }

    /** Returns the velocity of the ground that a clip's feet push back while its body stays; zero for any other clip. */
    static Vector3f velocityInPlace(List<BodyFrame> frames, float step, float leg) {
        float floor = Series.quantile(frames.stream().mapToDouble(BodyFrame::lowest), 0.2);
        List<Vector3f> slips = new ArrayList<>();
        for (int i = 1; i < frames.size(); i++) {
            List<Vector3fc> before = frames.get(i - 1).soles();
            List<Vector3fc> after = frames.get(i).soles();
            int lowest = IntStream.range(0, after.size())
                    .boxed()
                    .min(Comparator.comparingDouble(point ->
                            Math.max(before.get(point).y(), after.get(point).y())))
                    .orElseThrow();
            if (Math.max(before.get(lowest).y(), after.get(lowest).y()) < floor + ON_FLOOR * leg) {
                slips.add(before.get(lowest)
                        .sub(after.get(lowest), new Vector3f())
                        .div(step));
            }
        }
        Vector3f velocity = new Vector3f(
                Series.quantile(slips.stream().mapToDouble(Vector3f::x), 0.5),
                0,
                Series.quantile(slips.stream().mapToDouble(Vector3f::z), 0.5));
        Vector3f travel = new Vector3f(frames.get(frames.size() - 1).pelvis())
                .sub(frames.get(0).pelvis());
        boolean inPlace = velocity.length() > SLOWEST_IN_PLACE * leg
                && Yaw.flatLength(travel) < velocity.length() * step * (frames.size() - 1) / 4
                && slips.stream()
                                .filter(slip -> slip.dot(velocity) > velocity.lengthSquared() / 4)
                                .count()
                        >= SLIPPING_SHARE * slips.size();
        return inPlace ? velocity : velocity.zero();
    }
}
