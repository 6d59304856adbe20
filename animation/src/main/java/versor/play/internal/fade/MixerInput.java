package versor.play.internal.fade;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.play.Repeat;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.StateSetup;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/** A playback instance, with what a {@link Mixer} needs to fade it in and out. */
final class MixerInput implements PoseSource, Motion.Travel {
    final PlaybackInstance playback;

    /** Its weight when the current fade began. */
    float startWeight;

    /** Whether its remaining events are sent as it is dropped. */
    boolean playsToEnd;

    private final boolean restIsPose;
    private @Nullable HemisphereTracker hemispheres;
    private @Nullable Inertialization inertialization;

    // Where the motion's root motion goes during a call to travel, and its weight there.
    private @Nullable GroundMove travelSum;
    private float travelShare;

    MixerInput(PlaybackInstance playback) {
        this.playback = playback;
        restIsPose = playback.player().restIsPose();
    }

    void start(Repeat repeat, @Nullable StateSetup state) {
        playsToEnd = false;
        forgetHemispheres();
        endInertialization();
        playback.start(repeat, state);
    }

    void advance(double seconds) {
        playback.advance(seconds);
        if (hemispheres != null) {
            hemispheres.advance(seconds);
        }
        if (inertialization != null) {
            inertialization.advance(seconds);
        }
    }

    /** Returns the tracker between this input and the mix of those before it. */
    private HemisphereTracker hemispheres() {
        hemispheres =
                hemispheres == null ? new HemisphereTracker(playback.player().skeleton()) : hemispheres;
        return hemispheres;
    }

    HemisphereTracker.Tracking tracking() {
        return hemispheres == null ? HemisphereTracker.Tracking.NOTHING : hemispheres.tracking();
    }

    /** As {@link HemisphereTracker#prepare}, for a blend of this input's sample into the mix of those before it. */
    void prepareBlend(Pose mix, Pose sample, float share, double ahead, boolean check) {
        if (check || hemispheres != null) {
            hemispheres().prepare(mix, mix, sample, share, null, ahead, check);
        }
    }

    void forgetHemispheres() {
        if (hemispheres != null) {
            hemispheres.forget();
        }
    }

    Inertialization inertialization() {
        inertialization =
                inertialization == null ? new Inertialization(playback.player().skeleton()) : inertialization;
        return inertialization;
    }

    boolean isInertializing() {
        return inertialization != null && inertialization.isActive();
    }

    /** Whether it still shows what it replaced, since no time has passed. */
    boolean awaitsTarget() {
        return inertialization != null && inertialization.awaitsTarget();
    }

    private void endInertialization() {
        if (inertialization != null) {
            inertialization.end();
        }
    }

    boolean hasPose() {
        return restIsPose || !playback.isRest();
    }

    @Override
    public float presence(double ahead) {
        float own = restIsPose ? 1 : hasPose() ? playback.presence(ahead) : 0;
        return isInertializing() ? inertialization().presence(own, ahead) : own;
    }

    @Override
    public void sample(double ahead, Pose dest) {
        playback.sample(ahead, dest);
        if (isInertializing()) {
            inertialization().applyTo(dest, ahead);
        }
    }

    @Override
    public float curve(String name, float fallback) {
        float own = playback.curve(name, fallback);
        return isInertializing() ? inertialization().curve(name, own, fallback) : own;
    }

    /** Ends its play. What it had open closes, after any events that it must still send. */
    void drop() {
        if (playsToEnd) {
            playback.playToEnd();
        }
        playback.closeWindows();
    }

    @Override
    public void travel(double from, double to, float share, GroundMove sum) {
        if (isInertializing()) {
            inertialization().travel(from, to, share, sum);
        }
        if (share > 0 && !awaitsTarget()) {
            travelSum = sum;
            travelShare = share;
            playback.travel(from, to, this);
        }
    }

    @Override
    public void add(double x, double z, double yaw) {
        if (!Double.isFinite(x + z + yaw)) {
            throw new IllegalArgumentException("The root motion of " + playback.motion() + " must be finite, but is x "
                    + x + ", z " + z + " and yaw " + yaw);
        }
        Objects.requireNonNull(travelSum).add(travelShare * x, travelShare * z, travelShare * yaw);
    }

    @Override
    public void rise(double y) {
        if (!Double.isFinite(y)) {
            throw new IllegalArgumentException("The rise of " + playback.motion() + " must be finite, but is " + y);
        }
        Objects.requireNonNull(travelSum).y += travelShare * y;
    }

    void transfer(StateBuffer buffer) {
        playback.transfer(buffer);
        startWeight = buffer.transfer(startWeight);
        playsToEnd = buffer.transfer(playsToEnd);
        if (buffer.transfer(hemispheres != null)) {
            hemispheres().transfer(buffer);
        } else {
            forgetHemispheres();
        }
        if (buffer.transfer(isInertializing())) {
            inertialization().transfer(buffer);
        } else {
            endInertialization();
        }
    }
}
