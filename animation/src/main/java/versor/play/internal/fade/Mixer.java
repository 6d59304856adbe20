package versor.play.internal.fade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.play.Poses;
import versor.play.Repeat;
import versor.play.internal.motion.PhaseSync;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.motion.RestPose;
import versor.play.internal.motion.RotationBounds;
import versor.play.internal.motion.StateSetup;
import versor.play.internal.motion.WeightSink;
import versor.play.internal.motion.Workspace;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/**
 * The motions of one player and the fade between them. Weights follow from elapsed time alone, never from frame counts, and sum
 * to one: where nothing plays, the {@link RestPose} has the weight.
 */
public final class Mixer implements PoseSource {
    /** An input that has faded below this cannot be seen, and is dropped when another fade begins. */
    private static final float INVISIBLE = 1e-5f;

    /** Seconds; a fade that only rounding keeps from its end is over. */
    private static final double FADE_END = 1e-9;

    /** A fade that keeps two motions in step changes their cadence this many times. Each change is too small to see. */
    private static final int CADENCE_STEPS = 8;

    private final PlayerContext player;
    private final RestPose rest;
    private final InputPool inputs;
    private int count = 1;

    /** The last input in use, which is fading in or playing alone. */
    private MixerInput current;

    /** Whether any input in use may have a choice to make. */
    private boolean makesDecisions;

    /** Seconds since the last fade or seek. */
    private double age;

    private double fadeLength;
    private double fadeLeft;

    /** While the fade keeps the last two inputs in step, the names of their markers; otherwise null. */
    private @Nullable List<String> syncMarkers;

    public Mixer(PlayerContext player) {
        this.player = player;
        inputs = new InputPool(player);
        rest = new RestPose(player.skeleton());
        current = inputs.acquire(rest, 0);
    }

    /** Returns the motion to fade to in order to stop. */
    public Motion rest() {
        return rest;
    }

    /** Returns what is fading in or playing alone. */
    public PlaybackInstance current() {
        return current.playback;
    }

    public int count() {
        return count;
    }

    public double fadeProgress() {
        return fadeLeft > 0
                ? 1 - fadeLeft / fadeLength
                : isInertializing() ? current.inertialization().progress() : 1;
    }

    /** Whether it is in a fade of either kind, or the machine that it plays is. */
    public boolean isFading() {
        return count > 1 || isInertializing() || current.playback.isFadingWithin();
    }

    /** Returns the longest that the hemispheres of a blend with this mixer's pose can go unchecked. */
    public double checkInterval() {
        double interval = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            PlaybackInstance playback = input(i).playback;
            double atSpeedOne = Math.min(CheckClock.INTERVAL, playback.checkIntervalWithin());
            interval = Math.min(interval, CheckClock.atSpeed(atSpeedOne, playback.speed()));
        }
        // Where little is left of a layer, a clip that fades in takes over its pose much sooner than the fade ends.
        boolean takingOver = fadeLeft > 0 && !player.restIsPose() && !current.playback.isRest();
        return takingOver
                ? Math.min(interval, Math.max(CheckClock.SHORTEST_INTERVAL, presence(0) * fadeLength / 2))
                : interval;
    }

    /** Passes each input with its weight, oldest first. */
    public void forEachInput(WeightSink dest) {
        for (int i = 0; i < count; i++) {
            dest.add(input(i).playback, weight(i, 0));
        }
    }

    public boolean isInertializing() {
        return current.isInertializing();
    }

    /** Most updates need only the current input, and in a crowd a visit to the pool is a cache miss. */
    private MixerInput input(int index) {
        return index == count - 1 ? current : inputs.get(index);
    }

    private float weight(int index, double ahead) {
        float remaining = fadeLeft > 0 && fadeLeft > ahead ? (float) Math.min(1, (fadeLeft - ahead) / fadeLength) : 0;
        return index == count - 1 ? 1 - remaining : inputs.get(index).startWeight * remaining;
    }

    /**
     * Starts a motion. It fades in as the others fade out from their present weights; or if {@code inertial}, it replaces them
     * at once and takes over their pose and velocity.
     */
    public void fadeIn(Motion motion, Repeat repeat, double seconds, boolean inertial, FadeCause cause) {
        takeOver(start(motion, repeat, null), seconds, inertial, cause);
    }

    /** As {@link #fadeIn}, for a state. Unless {@code markers} is null, it keeps the phase as {@link PhaseSync} says. */
    public void enter(
            StateSetup state, double seconds, boolean inertial, FadeCause cause, @Nullable List<String> markers) {
        PlaybackInstance previous = current.playback;
        MixerInput next = start(state.motion(), state.repeat(), state);
        if (markers != null) {
            PhaseSync.align(previous, next.playback, markers);
        }
        takeOver(next, seconds, inertial, cause);
        syncMarkers = count > 1 && inputs.get(count - 2).playback == previous ? markers : null;
    }

    /** This comes before any change to the others, so that a motion which fails to start leaves them playing. */
    private MixerInput start(Motion motion, Repeat repeat, @Nullable StateSetup state) {
        MixerInput next = inputs.acquire(motion, count);
        next.start(repeat, state);
        return next;
    }

    private void takeOver(MixerInput next, double seconds, boolean wantsInertia, FadeCause cause) {
        // An empty state has no pose to carry the old movement into.
        boolean inertial = wantsInertia && !next.playback.innermost().isRest();
        PlaybackInstance previous = current.playback;
        beginFadingOut(cause);
        if (inertial && seconds > 0) {
            player.updateUnkeyedValues();
            // What has only just begun has no past to measure its velocity in.
            next.inertialization()
                    .begin(
                            this,
                            age < 2 * PoseVelocity.STEP,
                            seconds,
                            player.parameters().curves());
        }
        crossFade(inertial ? 0 : seconds);
        previous.states().leave();
        next.playback.states().enter();
        player.blendChanged(seconds == 0);
    }

    private void beginFadingOut(FadeCause cause) {
        for (int i = cause == FadeCause.GAME ? 0 : count - 1; i < count; i++) {
            MixerInput input = inputs.get(i);
            boolean heard = (cause == FadeCause.EXIT_TIME || cause == FadeCause.QUEUE)
                    && input.playback.innermost().playhead().repeat() == Repeat.ONCE;
            input.playback.setMuted(!heard);
            input.playsToEnd = heard && cause == FadeCause.QUEUE;
        }
        current.playback.beginFadingOut();
    }

    /** Fades to the input just after those in use. */
    private void crossFade(double seconds) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            MixerInput input = inputs.get(i);
            input.startWeight = weight(i, 0);
            if (seconds > 0 && input.startWeight > INVISIBLE) {
                inputs.moveDown(i, kept++);
            } else {
                input.drop();
            }
        }
        inputs.moveDown(count, kept);
        use(kept + 1);
        fadeLength = seconds;
        fadeLeft = seconds;
        syncMarkers = null;
        age = 0;
    }

    private void use(int inUse) {
        count = inUse;
        current = inputs.get(count - 1);
        makesDecisions = false;
        for (int i = 0; i < count; i++) {
            makesDecisions |= inputs.get(i).playback.makesDecisions();
        }
    }

    public void seek(double seconds) {
        current.playback.seek(seconds);
        current.forgetHemispheres();
        age = 0;
        player.blendChanged(true);
    }

    public void forgetHemispheres() {
        for (int i = 0; i < count; i++) {
            inputs.get(i).forgetHemispheres();
        }
    }

    public HemisphereTracker.Tracking tracking() {
        HemisphereTracker.Tracking most = HemisphereTracker.Tracking.NOTHING;
        // The first input is blended into nothing, so what its tracker remembers no longer counts.
        for (int i = 1; i < count; i++) {
            most = most.or(inputs.get(i).tracking());
        }
        return most;
    }

    /** Adds the bounds of every clip that can show in the pose. Returns false if something else can too. */
    public boolean addBounds(List<RotationBounds> dest) {
        for (int i = 0; i < count; i++) {
            MixerInput input = inputs.get(i);
            if (input.isInertializing() || (input.hasPose() && !input.playback.addBounds(dest))) {
                return false;
            }
        }
        return true;
    }

    public boolean makesDecisions() {
        return makesDecisions;
    }

    /** Makes the motions' choices that are due, and returns the seconds until their next or until the fade ends. */
    public double decide() {
        double untilNext =
                syncMarkers != null ? keepInStep(syncMarkers) : fadeLeft > 0 ? fadeLeft : Double.POSITIVE_INFINITY;
        for (int i = 0; makesDecisions && i < count; i++) {
            untilNext = Math.min(untilNext, inputs.get(i).playback.decide());
        }
        return untilNext;
    }

    /** Sets the cadence for this part of the fade, and returns the seconds that are left of the part. */
    private double keepInStep(List<String> markers) {
        double part = fadeLength / CADENCE_STEPS;
        double later = Math.max(0, Math.floor((fadeLeft - FADE_END) / part));
        PhaseSync.pace(inputs.get(count - 2).playback, current.playback, markers, 1 - (later + 0.5) / CADENCE_STEPS);
        return fadeLeft - later * part;
    }

    /** To be called before time passes. Until then the game may still seek or set a motion that it has faded to inertially. */
    public void measureInertialTargets() {
        for (int i = 0; i < count; i++) {
            MixerInput input = input(i);
            if (input.awaitsTarget()) {
                player.updateUnkeyedValues();
                input.inertialization().subtract(input);
            }
        }
    }

    /** Moves every playhead at the player's speed, and the fade by {@code seconds}. */
    public void advance(double seconds) {
        age += seconds;
        for (int i = 0; i < count; i++) {
            input(i).advance(seconds);
        }
        if (fadeLeft > 0) {
            fadeLeft -= seconds;
            if (fadeLeft < FADE_END) {
                endFade();
            }
        }
    }

    private void endFade() {
        for (int i = 0; i < count - 1; i++) {
            inputs.get(i).drop();
        }
        inputs.moveDown(count - 1, 0);
        use(1);
        fadeLeft = 0;
        syncMarkers = null;
        current.playback.setSyncRate(1);
    }

    @Override
    public float presence(double ahead) {
        if (count == 1) {
            return current.presence(ahead);
        }
        float missing = 0;
        boolean any = false;
        for (int i = 0; i < count; i++) {
            missing += weight(i, ahead) * (1 - inputs.get(i).presence(ahead));
            any |= inputs.get(i).hasPose();
        }
        return any ? Math.max(0, 1 - missing) : 0;
    }

    @Override
    public float curve(String name, float fallback) {
        if (count == 1) {
            return current.curve(name, fallback);
        }
        float sum = fallback;
        for (int i = 0; i < count; i++) {
            sum += weight(i, 0) * (input(i).curve(name, fallback) - fallback);
        }
        return sum;
    }

    public boolean isOpen(String window) {
        boolean open = false;
        for (int i = 0; i < count; i++) {
            open |= input(i).playback.isOpen(window);
        }
        return open;
    }

    public void closeWindows() {
        for (int i = 0; i < count; i++) {
            input(i).playback.closeWindows();
        }
    }

    @Override
    public void sample(double ahead, Pose dest) {
        evaluate(ahead, false, dest);
    }

    /** Writes the pose. With {@code check}, the {@link HemisphereTracker}s also bring their memory up to date. */
    public void evaluate(double ahead, boolean check, Pose dest) {
        if (count == 1) {
            current.sample(ahead, dest);
        } else {
            blend(ahead, check, dest);
        }
    }

    /** Each input is blended into those before it, so a new fade changes nothing at once. */
    private void blend(double ahead, boolean check, Pose dest) {
        boolean first = true;
        float gathered = 0;
        for (int i = 0; i < count; i++) {
            MixerInput input = inputs.get(i);
            if (input.hasPose()) {
                float weight = weight(i, ahead) * input.presence(ahead);
                gathered += weight;
                if (first) {
                    input.sample(ahead, dest);
                } else {
                    blendIn(input, gathered > 0 ? weight / gathered : 1, ahead, check, dest);
                }
                first = false;
            }
        }
        if (first) {
            dest.reset();
        }
    }

    private void blendIn(MixerInput input, float share, double ahead, boolean check, Pose dest) {
        Workspace workspace = Workspace.of(dest.skeleton());
        Pose sample = workspace.borrow();
        try {
            input.sample(ahead, sample);
            input.prepareBlend(dest, sample, share, ahead, check);
            Poses.mix(dest, sample, share);
        } finally {
            workspace.giveBack();
        }
    }

    @Override
    public void travel(double from, double to, float share, GroundMove sum) {
        for (int i = 0; i < count; i++) {
            input(i).travel(from, to, share * weight(i, (from + to) / 2), sum);
        }
    }

    /** Whether {@link #travel} is exact over a step of any length. */
    public boolean travelsExactly() {
        return count == 1 && !isInertializing() && current.playback.travelsExactly();
    }

    public void transfer(StateBuffer buffer) {
        int inUse = buffer.transfer(count);
        age = buffer.transfer(age);
        fadeLength = buffer.transfer(fadeLength);
        fadeLeft = buffer.transfer(fadeLeft);
        syncMarkers = buffer.transferNullable(syncMarkers);
        for (int i = 0; i < inUse; i++) {
            Motion motion = buffer.transferObject(
                    buffer.isSaving() ? inputs.get(i).playback.motion() : null);
            inputs.acquire(motion, i).transfer(buffer);
        }
        use(inUse);
    }
}
