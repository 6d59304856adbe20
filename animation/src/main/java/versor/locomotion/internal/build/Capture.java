package versor.locomotion.internal.build;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.locomotion.internal.body.Biped;
import versor.play.internal.root.PortableSampler;
import versor.skeleton.Pose;

/**
 * A clip's body, measured in model space at even steps. A loop is repeated before and after itself, so that whatever is worked
 * out from neighbouring frames is seamless. One that plays in place is given the travel that its feet show.
 */
final class Capture {
    /** Frames a second. Transitions are inertialized and poses come from the clip itself, so more would gain nothing. */
    static final int RATE = 30;

    /** Seconds. A longer clip probably has its times in another unit, and its frames could fill the memory. */
    private static final int LONGEST = 3600;

    /** Seconds of repetition on each side of a loop. They cover the longest look ahead, and the widest smoothing after that. */
    private static final double LOOP_MARGIN = 2.5;

    /** The clip as it was given, and as it is played. They differ if a loop's seam had to be closed. */
    final Clip source;

    final Clip clip;
    final Biped biped;
    final boolean loops;

    /** Seconds between frames. */
    final float step;

    /** The frames of the clip's start and end. */
    final int first;

    final int last;
    final List<BodyFrame> frames;

    /** The travel that has been added to a clip that plays in place, in model units a second. */
    final Vector3fc addedVelocity;

    Capture(Clip source, Biped biped) {
        if (source.duration() > LONGEST) {
            throw new IllegalArgumentException(source + " lasts " + Math.round(source.duration())
                    + " s, and a locomotion takes none longer than " + LONGEST + " s");
        }
        this.source = source;
        clip = Loops.closed(source, biped);
        this.biped = biped;
        // A single pose is held for a second.
        double duration = clip.duration() < 1.5 / RATE ? 1 : clip.duration();
        int steps = (int) Math.round(duration * RATE);
        step = (float) (duration / steps);
        PortableSampler sampler = new PortableSampler(clip);
        Pose pose = new Pose(biped.skeleton);
        List<BodyFrame> own = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> BodyFrame.of(sampler.sample(duration * i / steps, pose), biped))
                .toList();
        addedVelocity = Loops.velocityInPlace(own, step, biped.legLength);
        List<BodyFrame> moving = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> own.get(i).moved(0, addedVelocity.mul(i * step, new Vector3f())))
                .toList();
        loops = Loops.closes(moving, step, biped.legLength);
        first = loops ? steps * (int) Math.ceil(LOOP_MARGIN / duration) : 0;
        last = first + steps;
        frames = loops ? Loops.repeated(moving, first / steps) : moving;
    }

    int size() {
        return frames.size();
    }

    /** Returns a frame, or the nearest that there is. */
    BodyFrame at(int frame) {
        return frames.get(Math.max(0, Math.min(size() - 1, frame)));
    }

    int framesIn(double seconds) {
        return (int) Math.round(seconds / step);
    }

    float[] measure(ToDoubleFunction<BodyFrame> measure) {
        return Series.of(size(), frame -> measure.applyAsDouble(frames.get(frame)));
    }
}
