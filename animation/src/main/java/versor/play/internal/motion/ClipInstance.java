package versor.play.internal.motion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.play.Repeat;
import versor.play.internal.events.EventCursor;
import versor.play.internal.events.WindowCursor;
import versor.skeleton.Pose;

/** A clip as it plays. */
final class ClipInstance implements BuiltInInstance, WindowCursor.Events {
    private final PlaybackInstance playback;
    private final ClipSampler sampler;
    private final EventCursor events = new EventCursor();

    /** Null to repeat as the motion that plays it does. */
    private final @Nullable Repeat repeat;

    ClipInstance(PlaybackInstance playback, Clip clip, @Nullable Repeat repeat) {
        this.repeat = repeat;
        this.playback = playback;
        sampler = new ClipSampler(playback.player(), clip);
    }

    @Override
    public boolean reuseFor(Motion motion) {
        if (motion instanceof Clip clip) {
            sampler.setClip(clip);
        }
        return motion instanceof Clip;
    }

    @Override
    public Clip clip() {
        return sampler.clip();
    }

    @Override
    public double duration() {
        return clip().duration();
    }

    @Override
    public void start() {
        events.reset();
    }

    @Override
    public void advance(double from, double to) {
        boolean forward = playback.isForward(from, to);
        if (held(from) == held(to) && (held(from) != from || held(to) != to)) {
            // Until the phase has entered the clip, an event at its edge is still to come.
            return;
        }
        if (clip().windows().isEmpty() || !playback.isAudible()) {
            events.advance(clip(), held(from), held(to), forward, loops(), playback);
        } else {
            WindowCursor.advance(clip(), held(from), held(to), forward, loops(), playback.windows(), this);
        }
    }

    @Override
    public void advanceInClip(double from, double to) {
        events.advance(clip(), from, to, playback.isForward(from, to), loops(), playback);
    }

    @Override
    public float curve(String name, double phase, float fallback) {
        return sampler.curve(name, held(phase), loops(), fallback);
    }

    @Override
    public void sample(double phase, Pose dest) {
        sampler.sample(held(phase), loops(), dest);
    }

    @Override
    public void travel(double from, double to, Motion.Travel dest) {
        sampler.travel(held(from), held(to), loops(), 1, dest);
    }

    @Override
    public boolean forEachClip(double phase, ClipSink dest) {
        dest.add(clip(), 1, ClipSampler.fraction(held(phase), loops()));
        return true;
    }

    private boolean loops() {
        return repeat == null ? playback.loops() : repeat == Repeat.LOOP;
    }

    /** A game's motion may give any phase. */
    private double held(double phase) {
        return loops() ? phase : phase < 0 ? 0 : phase > 1 ? 1 : phase;
    }

    @Override
    public boolean travelsExactly() {
        return true;
    }

    @Override
    public boolean addBounds(List<RotationBounds> dest) {
        dest.add(sampler.bounds());
        return true;
    }

    @Override
    public void transfer(Motion.Archive archive) {
        events.transfer(archive);
    }
}
