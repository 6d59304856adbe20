package versor.play;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.internal.ClipAccess;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.fade.Moment;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/**
 * The instances of one player and the fade between them. Weights follow from elapsed time alone, never from frame counts, and
 * sum to one: where nothing plays, a silent instance has the weight.
 */
final class Mixer implements Source {
    /** An instance that has faded below this cannot be seen, and is dropped when another fade begins. */
    private static final float INAUDIBLE = 1e-5f;

    private final Player<?> player;

    /** Instances in use come first, oldest first; the rest are spare. */
    private PlaybackInstance[] instances;

    private int count = 1;

    /** The last instance in use, which is fading in or playing alone. */
    PlaybackInstance current;

    /** Seconds since the last fade or seek. */
    private double age;

    private double fadeLength;
    private double fadeLeft;

    /** Whether the fade is between two instances alone, with no inertia. */
    private boolean plainFade;

    /** The last two clips to be compared, and whether no joint of theirs can be a half-turn apart. */
    private @Nullable Clip comparedFrom;

    private @Nullable Clip comparedTo;
    private boolean comparedNear;

    Mixer(Player<?> player) {
        this.player = player;
        current = new PlaybackInstance(player);
        instances = new PlaybackInstance[] {current};
    }

    int count() {
        return count;
    }

    PlaybackInstance instance(int index) {
        return instances[index];
    }

    double fadeLength() {
        return fadeLength;
    }

    double fadeLeft() {
        return fadeLeft;
    }

    /** Returns an instance's weight {@code ahead} seconds from now. */
    float weight(int index, double ahead) {
        float remaining = fadeLeft > 0 && fadeLeft > ahead ? (float) Math.min(1, (fadeLeft - ahead) / fadeLength) : 0;
        return index == count - 1 ? 1 - remaining : instances[index].startWeight * remaining;
    }

    /**
     * Returns a silent instance for the caller to start. It fades in as the others fade out from their present weights; or it
     * replaces them, and takes their inertia along.
     */
    PlaybackInstance fadeIn(double seconds, boolean inertial) {
        makeRoom(count + 1);
        current.leave();
        PlaybackInstance next = instances[count];
        next.reset();
        if (inertial && seconds > 0) {
            // What has only just begun has no past to be measured in.
            next.inertia()
                    .begin(
                            this,
                            age < 2 * Moment.STEP,
                            seconds,
                            player.animator().scratch());
        }
        crossFade(next, inertial ? 0 : seconds);
        return next;
    }

    private void crossFade(PlaybackInstance next, double seconds) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            instances[i].startWeight = weight(i, 0);
            if (seconds > 0 && instances[i].startWeight > INAUDIBLE) {
                swap(i, kept++);
            } else {
                drop(instances[i]);
            }
        }
        swap(count, kept);
        count = kept + 1;
        plainFade = count == 2 && !instances[0].isInertializing();
        fadeLength = seconds;
        fadeLeft = seconds;
        current = next;
        age = 0;
    }

    /** Whether a fade is going on in which the short way round could change sides. Most cannot, and need no {@link HemisphereTracker}. */
    boolean tracksHemispheres() {
        if (count == 1
                || !plainFade
                || player.animator().rootMotion != null
                || instances[0].clipCount != 1
                || current.clipCount != 1) {
            return count > 1;
        }
        Clip from = instances[0].clips[0];
        Clip to = current.clips[0];
        if (from != comparedFrom || to != comparedTo) {
            comparedFrom = from;
            comparedTo = to;
            comparedNear =
                    ClipAccess.get().cones(from).stayNear(ClipAccess.get().cones(to));
        }
        return !comparedNear;
    }

    void seek(double seconds) {
        current.seek(seconds);
        age = 0;
    }

    /** To be called before time passes. */
    void setOff() {
        for (int i = 0; i < count; i++) {
            instances[i].setOff();
        }
    }

    private void drop(PlaybackInstance instance) {
        if (instance.events.fadeOutEvents == EventCursor.FadeOutEvents.TO_THE_END) {
            instance.events.collect(
                    Math.copySign(instance.duration + 1, player.speed), player.eventQueue(), player.index());
        }
    }

    /** Silences the instances that were still to be heard out. */
    void muteFadingEvents() {
        for (int i = 0; i < count; i++) {
            instances[i].events.fadeOutEvents = EventCursor.FadeOutEvents.SILENT;
        }
    }

    private void swap(int first, int second) {
        PlaybackInstance instance = instances[first];
        instances[first] = instances[second];
        instances[second] = instance;
    }

    /** Moves every playhead at the player's speed, and the fade by {@code seconds}. */
    void advance(double seconds) {
        age += seconds;
        for (int i = 0; i < count; i++) {
            if (i == count - 1 || instances[i].events.fadeOutEvents != EventCursor.FadeOutEvents.SILENT) {
                instances[i].events.collect(seconds * player.speed, player.eventQueue(), player.index());
            }
            instances[i].advance(seconds);
        }
        if (fadeLeft > 0) {
            fadeLeft -= seconds;
            if (fadeLeft < 1e-9) {
                for (int i = 0; i < count - 1; i++) {
                    drop(instances[i]);
                }
                swap(0, count - 1);
                count = 1;
                fadeLeft = 0;
            }
        }
    }

    @Override
    public float presence(double ahead) {
        float missing = 0;
        boolean any = false;
        for (int i = 0; i < count; i++) {
            missing += weight(i, ahead) * (1 - instances[i].presence(ahead));
            any |= instances[i].hasPose();
        }
        return any ? Math.max(0, 1 - missing) : 0;
    }

    /** Writes the weighted mean of the instances. Each is blended into those before it, so a new fade changes nothing at once. */
    @Override
    public void evaluate(Moment moment, Pose dest) {
        boolean first = true;
        float gathered = 0;
        for (int i = 0; i < count; i++) {
            PlaybackInstance instance = instances[i];
            if (instance.hasPose()) {
                float weight = weight(i, moment.ahead) * instance.presence(moment.ahead);
                gathered += weight;
                if (first) {
                    instance.evaluate(moment, dest);
                } else {
                    Pose sample = Workspace.of(dest).spare;
                    float share = gathered > 0 ? weight / gathered : 1;
                    instance.evaluate(moment, sample);
                    if (tracksHemispheres()) {
                        instance.hemispheres()
                                .prepare(dest, dest, sample, share, null, moment.ahead, moment == Moment.CHECK);
                    }
                    Poses.mix(dest, sample, share);
                }
                first = false;
            }
        }
        if (first) {
            dest.reset();
        }
    }

    @Override
    public void travel(double from, double to, float share, GroundMove sum) {
        for (int i = 0; i < count; i++) {
            instances[i].travel(from, to, share * weight(i, (from + to) / 2), sum);
        }
    }

    void transfer(StateBuffer buffer) {
        count = buffer.transfer(count);
        makeRoom(count);
        current = instances[count - 1];
        age = buffer.transfer(age);
        plainFade = buffer.transfer(plainFade);
        fadeLength = buffer.transfer(fadeLength);
        fadeLeft = buffer.transfer(fadeLeft);
        for (int i = 0; i < count; i++) {
            instances[i].transfer(buffer);
        }
    }

    private void makeRoom(int needed) {
        while (instances.length < needed) {
            instances = Arrays.copyOf(instances, instances.length + 1);
            instances[instances.length - 1] = new PlaybackInstance(player);
        }
    }
}
