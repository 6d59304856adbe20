package versor.play.internal.motion;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Motion;
import versor.internal.Names;
import versor.play.BlendSpace;
import versor.play.Repeat;
import versor.play.internal.events.EventSink;
import versor.play.internal.events.OpenWindows;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/**
 * One motion that is playing: its instance, its playhead and its view of the parameters. It turns its player's seconds into the
 * instance's phases, and checks what the instance answers. It is used again for later plays.
 */
public final class PlaybackInstance implements Motion.Context, EventSink {
    private static final float[] NO_VALUES = {};

    private final PlayerContext player;
    private final Playhead playhead = new Playhead();
    private Motion motion;
    private final Motion.Instance instance;

    /** The same object as {@link #instance}, if that is one of Versor's own. */
    private final @Nullable BuiltInInstance builtIn;

    /** The same again, if that is a state machine's. A failed test for an interface is too slow for every frame. */
    private final @Nullable NestedMachine machine;

    private List<String> parameters = List.of();

    /** The parameters as the instance sees them, and after those, as they were when time last passed. */
    private float[] values = NO_VALUES;

    /** The state that it plays; null if the game started it. */
    private @Nullable StateSetup state;

    /** The state's factor on the player's speed: now, and when time last passed. */
    private double rate = 1;

    private double playedRate = 1;

    /** A further factor, by which a transition keeps two motions in step. */
    private double syncRate = 1;

    private final StateTree states = new StateTree(this);

    /** Made for the first clip that has any. */
    private @Nullable OpenWindows windows;

    /** Whether its root motion has been warped since it started or jumped. */
    private boolean warped;

    private boolean hasPlayed;
    private boolean fadingOut;
    private boolean muted;

    public PlaybackInstance(PlayerContext player, Motion motion) {
        this.player = player;
        this.motion = motion;
        listParameters();
        instance = Objects.requireNonNull(motion.newInstance(this), "A motion's new instance is null");
        builtIn = instance instanceof BuiltInInstance own ? own : null;
        machine = instance instanceof NestedMachine nested ? nested : null;
    }

    /** Returns the playback instance behind the context that one of Versor's own motions was given. */
    public static PlaybackInstance of(Motion.Context context) {
        if (context instanceof PlaybackInstance playback) {
            return playback;
        }
        throw new IllegalArgumentException(
                "A motion needs the context that an animator gave, not another implementation");
    }

    /** Readies this for another motion if its instance suits that, and returns whether it does. */
    public boolean reuseFor(Motion other) {
        if (other != motion) {
            if (builtIn == null || !isVersors(motion) || !builtIn.reuseFor(other)) {
                return false;
            }
            motion = other;
            listParameters();
        }
        return true;
    }

    /** A game's motion may hand out a clip's instance as its own, which then serves that motion alone. */
    private static boolean isVersors(Motion motion) {
        return motion instanceof Clip || motion instanceof BlendSpace || motion instanceof RestPose;
    }

    private void listParameters() {
        parameters = motion.parameters();
        values = values.length < 2 * parameters.size() ? new float[2 * parameters.size()] : values;
    }

    /** Starts the motion, as a state's if one is given. */
    public void start(Repeat repeat, @Nullable StateSetup setup) {
        state = setup;
        syncRate = 1;
        rate = setup == null ? 1 : setup.speedIn(player);
        playhead.start(repeat, speed() >= 0);
        forgetWindows();
        warped = false;
        states.reset();
        hasPlayed = false;
        fadingOut = false;
        muted = false;
        if (!parameters.isEmpty()) {
            player.parameters().declare(parameters);
        }
        readParameters();
        instance.start();
        readDuration();
        if (setup != null && setup.start() > 0) {
            PlaybackInstance last = innermost();
            last.seekFraction(last.speed() >= 0 ? setup.start() : 1 - setup.start());
        }
    }

    public StateTree states() {
        return states;
    }

    public @Nullable StateSetup state() {
        return state;
    }

    /** Returns the seconds of play to a second of the player's; negative in reverse. */
    public double speed() {
        return player.speed() * rate * syncRate;
    }

    public void setSyncRate(double factor) {
        syncRate = factor;
    }

    /** Returns the seconds of the {@link #innermost} motion's play to a second of the player's, never negative. */
    public double innermostSpeed() {
        return Math.abs(speed()) * (machine != null ? machine.currentState().innermostSpeed() : 1);
    }

    public void seekFraction(double fraction) {
        seek(fraction * playhead.duration());
    }

    public void seek(double seconds) {
        if (machine != null) {
            machine.seekInState(seconds);
            return;
        }
        closeWindows();
        warped = false;
        playhead.seek(seconds);
        instance.start();
        readDuration();
    }

    /** Shows the instance the parameters as they are now. */
    public void refresh() {
        if (state != null) {
            rate = state.speedIn(player);
        }
        if (readParameters()) {
            instance.refresh();
            readDuration();
        }
    }

    /** Returns whether any has changed. */
    public boolean readParameters() {
        boolean changed = false;
        for (int i = 0; i < parameters.size(); i++) {
            float value = player.parameter(parameters.get(i));
            changed |= value != values[i];
            values[i] = value;
        }
        return changed;
    }

    /** Writes all of the motion's parameters in their order, which is quicker than asking for each by name. */
    public void copyParameters(float[] dest) {
        System.arraycopy(values, 0, dest, 0, parameters.size());
    }

    private void readDuration() {
        double seconds = instance.duration();
        if (!(seconds >= 0 && seconds < Double.POSITIVE_INFINITY)) {
            throw new IllegalStateException(
                    "The duration of " + motion + " must be finite and not negative, but is " + seconds);
        }
        playhead.setDuration(seconds);
    }

    /** Goes back to the parameters that were last played. Those that ended a state would otherwise make it jump as it fades. */
    public void beginFadingOut() {
        fadingOut = true;
        rate = hasPlayed ? playedRate : rate;
        if (hasPlayed && !parameters.isEmpty()) {
            System.arraycopy(values, parameters.size(), values, 0, parameters.size());
            instance.refresh();
            readDuration();
        }
    }

    public boolean isFadingOut() {
        return fadingOut || player.isFadingOut();
    }

    public void setMuted(boolean muted) {
        this.muted = muted;
        if (muted) {
            closeWindows();
        }
    }

    OpenWindows windows() {
        windows = windows == null ? new OpenWindows(player::announce) : windows;
        return windows;
    }

    /** Closes its windows, and those of the machines within it. */
    public void closeWindows() {
        if (windows != null) {
            windows.closeAll();
        }
        states.closeNestedWindows();
    }

    private void forgetWindows() {
        if (windows != null) {
            windows.forget();
        }
    }

    public void setWarped() {
        warped = true;
    }

    public boolean isWarped() {
        return warped;
    }

    public boolean isOpen(String window) {
        return (windows != null && windows.isOpen(window)) || states.hasNestedWindowOpen(window);
    }

    public float curve(String name, float fallback) {
        return instance.curve(name, phase(), fallback);
    }

    public boolean isAudible() {
        return !muted && player.isAudible();
    }

    /** Lets some of the player's seconds pass. */
    public void advance(double seconds) {
        double played = seconds * speed();
        if (played != 0) {
            play(played);
        }
        for (int i = 0; i < parameters.size(); i++) {
            values[parameters.size() + i] = values[i];
        }
        playedRate = rate;
        hasPlayed = true;
    }

    /** Plays the rest of a motion that is played once, for its events. */
    public void playToEnd() {
        PlaybackInstance last = innermost();
        last.play(Math.copySign(last.playhead.duration() + 1, last.speed()));
    }

    private void play(double played) {
        double from = playhead.cycles();
        double to = playhead.cyclesAfter(played);
        if (playhead.repeat() == Repeat.PING_PONG) {
            from = PingPong.advanceThroughTurns(instance, playhead, player, from, to);
        }
        instance.advance(playhead.phaseOf(from), playhead.phaseOf(to));
        playhead.advance(played);
        if (windows != null) {
            windows.closeAbandoned();
        }
    }

    /** Makes the instance's choices that are due, and returns the player's seconds until its next. */
    public double decide() {
        double played = instance.decide();
        if (!(played > 0)) {
            throw new IllegalStateException(
                    "The seconds until the next decision of " + motion + " must be positive, but are " + played);
        }
        readDuration();
        return played == Double.POSITIVE_INFINITY ? played : played / Math.abs(speed());
    }

    /** Whether {@link #decide} can do anything. */
    public boolean makesDecisions() {
        return builtIn == null || builtIn.makesDecisions();
    }

    /** Writes the pose at some of the player's seconds from now. */
    public void sample(double ahead, Pose dest) {
        instance.sample(playhead.phaseAt(ahead, speed()), dest);
    }

    /** Adds the root motion between two times from now. */
    public void travel(double from, double to, Motion.Travel dest) {
        instance.travel(playhead.phaseAt(from, speed()), playhead.phaseAt(to, speed()), dest);
    }

    public boolean addBounds(List<RotationBounds> dest) {
        return builtIn != null && builtIn.addBounds(dest);
    }

    public boolean travelsExactly() {
        return builtIn != null && builtIn.travelsExactly();
    }

    /** Returns the player's seconds until the playhead is at a fraction of its cycle; infinite while paused. */
    public double secondsUntil(double point) {
        PlaybackInstance last = innermost();
        double played = last.playhead.secondsUntil(point, last.speed() >= 0);
        return played == 0 ? 0 : played / innermostSpeed();
    }

    /** Returns this; or for a nested state machine, what its current state plays. */
    public PlaybackInstance innermost() {
        return machine != null ? machine.currentState().innermost() : this;
    }

    public boolean isMachine() {
        return machine != null;
    }

    /** As {@link NestedMachine#followToExitTime}; false for any other motion. */
    public boolean followToExitTime() {
        return machine != null && machine.followToExitTime();
    }

    /** Returns how much of a pose there is. It is below 1 only while a machine in a layer is in an empty state, or fading. */
    public float presence(double ahead) {
        return machine != null ? machine.presence(playhead.phaseAt(ahead, speed())) : 1;
    }

    /** Whether it is a machine that is fading between its own states. */
    public boolean isFadingWithin() {
        return machine != null && machine.isFading();
    }

    /** As {@link NestedMachine#checkInterval}; infinite for any other motion. */
    public double checkIntervalWithin() {
        return machine == null ? Double.POSITIVE_INFINITY : machine.checkInterval();
    }

    public boolean isRest() {
        return motion instanceof RestPose;
    }

    public @Nullable Clip clip() {
        return builtIn == null ? null : builtIn.clip();
    }

    /** As {@link BuiltInInstance#clipPhase}. */
    double clipPhase(double phase) {
        return builtIn == null ? phase : builtIn.clipPhase(phase);
    }

    /** As {@link BuiltInInstance#phaseAtClip}. */
    double phaseAtClip(double clipPhase) {
        return builtIn == null ? clipPhase : builtIn.phaseAtClip(clipPhase);
    }

    public Motion motion() {
        return motion;
    }

    public Motion.Instance instance() {
        return instance;
    }

    public Playhead playhead() {
        return playhead;
    }

    public PlayerContext player() {
        return player;
    }

    boolean loops() {
        return playhead.repeat() == Repeat.LOOP;
    }

    /** Returns the direction of a step, which for a motion of no length only the speed shows. */
    boolean isForward(double from, double to) {
        return from == to ? speed() >= 0 : to > from;
    }

    @Override
    public double phase() {
        return playhead.phase();
    }

    @Override
    public float parameter(String name) {
        return values[Names.indexOf("parameter of the motion", name, parameters)];
    }

    @Override
    public boolean wantsEvents() {
        return !muted && player.wantsEvents();
    }

    @Override
    public void emit(ClipEvent event, Clip clip) {
        Objects.requireNonNull(event, "The event is null");
        Objects.requireNonNull(clip, "An event needs a clip as its source; an empty one will do");
        if (wantsEvents()) {
            player.emit(event, clip);
        }
    }

    @Override
    public Motion.Instance instanceOf(Clip clip) {
        return new ClipInstance(this, clip.requireSkeleton(player.skeleton()), null);
    }

    @Override
    public Motion.Instance instanceOf(Clip clip, boolean loops) {
        return new ClipInstance(this, clip.requireSkeleton(player.skeleton()), loops ? Repeat.LOOP : Repeat.ONCE);
    }

    public void transfer(StateBuffer buffer) {
        playhead.transfer(buffer);
        state = buffer.transferNullable(state);
        rate = buffer.transfer(rate);
        playedRate = buffer.transfer(playedRate);
        syncRate = buffer.transfer(syncRate);
        warped = buffer.transfer(warped);
        states.transfer(buffer);
        hasPlayed = buffer.transfer(hasPlayed);
        fadingOut = buffer.transfer(fadingOut);
        muted = buffer.transfer(muted);
        for (int i = 0; i < 2 * parameters.size(); i++) {
            values[i] = buffer.transfer(values[i]);
        }
        if (buffer.transfer(windows != null)) {
            windows().transfer(buffer);
        } else {
            forgetWindows();
        }
        buffer.transfer(instance, motion);
        // Stored bytes may be older than a change to the clip.
        if (motion instanceof Clip) {
            readDuration();
        }
    }
}
