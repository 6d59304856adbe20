package versor.play.internal.motion;

import java.util.List;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.play.internal.events.EventCursor;
import versor.skeleton.Pose;

/** A clip as it plays. */
final class ClipInstance implements BuiltInInstance {
    private final PlaybackInstance playback;
    private final ClipSampler sampler;
    private final EventCursor events = new EventCursor();

    ClipInstance(PlaybackInstance playback, Clip clip) {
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
        events.advance(clip(), from, to, playback.isForward(from, to), playback.loops(), playback);
    }

    @Override
    public void sample(double phase, Pose dest) {
        sampler.sample(phase, playback.loops(), dest);
    }

    @Override
    public void travel(double from, double to, Motion.Travel dest) {
        sampler.travel(from, to, 1, dest);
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
