package versor.play;

import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.Checks;
import versor.play.internal.events.EventQueue;
import versor.play.internal.fade.CheckClock;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Skeleton;

/**
 * The verbs that an {@link Animator} and its {@link Layer}s share. Time left over from one clip carries into the next, so
 * results do not depend on the frame rate.
 *
 * @param <P> the type that calls return, for chaining
 */
public abstract class Player<P extends Player<P>> {
    final Skeleton skeleton;
    final Mixer mixer;
    double speed = 1;
    boolean inertial;

    /** Only an animator has any. */
    @Nullable
    RootMotion rootMotion;

    /** One of the two below, or null while only the game starts clips. */
    private @Nullable Script script;

    private @Nullable MotionQueue motionQueue;
    private @Nullable MachineRun run;

    Player(Skeleton skeleton) {
        this.skeleton = skeleton;
        mixer = new Mixer(this);
    }

    abstract Animator animator();

    /** Returns this player's place among its animator's. */
    abstract int index();

    /** Returns where its events go, if anywhere. */
    abstract @Nullable EventQueue eventQueue();

    /** Notes that the pose is out of date, and returns this player. */
    abstract P changed();

    /** Loops a clip, at once. */
    public P play(Clip clip) {
        return fade(clip, Repeat.LOOP, 0);
    }

    /** Plays a clip at once: from its start, or from its end if the speed is negative. */
    public P play(Clip clip, Repeat repeat) {
        return fade(clip, repeat, 0);
    }

    /** Loops a blend space, at once. Its parameters can be set from then on. */
    public P play(BlendSpace space) {
        return fade(space, 0);
    }

    /** Hands control to a state machine, in its first state, until the next play, fade or stop. */
    public P play(StateMachine states) {
        return fade(states, 0);
    }

    /** Fades to a looping clip. */
    public P fade(Clip clip, double seconds) {
        return fade(clip, Repeat.LOOP, seconds);
    }

    /** Fades to a clip. What was playing keeps playing as it fades out, even if it was itself still fading in. */
    public P fade(Clip clip, Repeat repeat, double seconds) {
        clip.requireSkeleton(skeleton);
        takeOver(seconds);
        fadeIn(seconds, inertial).start(clip, repeat);
        return changed();
    }

    /** Fades to a blend space. */
    public P fade(BlendSpace space, double seconds) {
        space.skeleton();
        space.layout.clips.get(0).requireSkeleton(skeleton);
        takeOver(seconds);
        fadeIn(seconds, inertial).start(space);
        return changed();
    }

    /** Fades into a state machine's first state, and hands control to the machine. */
    public P fade(StateMachine states, double seconds) {
        states.requireSkeleton(skeleton);
        takeOver(seconds);
        follow(states).start(seconds);
        return changed();
    }

    /**
     * Fades to a state of the machine that is playing, whether or not a transition leads there.
     *
     * @throws IllegalStateException if no state machine is playing
     */
    public P enter(String state, double fadeSeconds) {
        MachineRun playing = requireMachine();
        int index = playing.machine.indexOf(state);
        takeOver(fadeSeconds);
        script = playing;
        playing.enter(index, fadeSeconds, inertial);
        return changed();
    }

    /** Fades out to nothing: the rest pose for an animator, and what lies beneath for a layer. */
    public P stop(double fadeSeconds) {
        takeOver(fadeSeconds);
        fadeIn(fadeSeconds, false);
        return changed();
    }

    /** Plays a clip after those before it, fading so as to take over just as the last ends, or ends its current loop. */
    public P queue(Clip clip, Repeat repeat, double fadeSeconds) {
        return enqueue(clip.requireSkeleton(skeleton), repeat, fadeSeconds);
    }

    /** Queues a {@link #stop}. */
    public P queueStop(double fadeSeconds) {
        return enqueue(null, Repeat.ONCE, fadeSeconds);
    }

    /**
     * Makes later calls to {@code fade} and {@code enter} inertial, or cross-fades again. An inertial fade samples only the
     * new clip, and lets the difference in pose and velocity die away. Queued clips and stops always cross-fade.
     */
    public P setInertial(boolean inertial) {
        this.inertial = inertial;
        return changed();
    }

    /** Sets the rate of play: 1 is as authored, 0 pauses, and a negative one plays backwards. Fades keep their own pace. */
    public P setSpeed(double speed) {
        this.speed = Checks.finite(speed, "A speed");
        return changed();
    }

    public double speed() {
        return speed;
    }

    /** Jumps to a time in the current clip, with no events and no root motion on the way. */
    public P seek(double seconds) {
        Checks.finite(seconds, "A time");
        mixer.seek(seconds);
        jumped();
        return changed();
    }

    /** Returns the time within the current clip. */
    public double time() {
        return mixer.current.fraction() * mixer.current.duration;
    }

    /** Returns how far the current clip, or a blend space's cycle, has been played: 0 at its start and 1 at its end. */
    public double normalizedTime() {
        return mixer.current.clipCount == 0 ? 0 : mixer.current.fraction();
    }

    /** Returns the clip that is playing or fading in, the heaviest of a blend space, or null if there is none. */
    public @Nullable Clip clip() {
        return mixer.current.clipCount == 0 ? null : mixer.current.clips[mixer.current.leader()];
    }

    /** Returns how far the last fade has come, from 0 as it starts to 1 once it is over. */
    public double fadeProgress() {
        return mixer.fadeLeft() > 0
                ? 1 - mixer.fadeLeft() / mixer.fadeLength()
                : mixer.current.isInertializing() ? mixer.current.inertia().progress() : 1;
    }

    /** Returns the state machine that is playing, or null. */
    public @Nullable StateMachine machine() {
        return script instanceof MachineRun playing ? playing.machine : null;
    }

    /** Returns whether a clip played {@link Repeat#ONCE} has reached the end it was heading for, or a stop has faded out. */
    public boolean isFinished() {
        PlaybackInstance instance = mixer.current;
        return instance.clipCount == 0
                ? mixer.count() == 1
                : instance.repeat == Repeat.ONCE && instance.secondsUntil(1, speed >= 0) == 0;
    }

    /**
     * Returns the name of the state machine's current state.
     *
     * @throws IllegalStateException if no state machine is playing
     */
    public String state() {
        return requireMachine().stateName();
    }

    private MachineRun requireMachine() {
        if (script instanceof MachineRun playing) {
            return playing;
        }
        throw new IllegalStateException("No state machine is playing");
    }

    private P enqueue(@Nullable Clip clip, Repeat repeat, double fadeSeconds) {
        Checks.notNegative(fadeSeconds, "A fade's length");
        followQueue().add(clip, repeat, fadeSeconds);
        return changed();
    }

    private MotionQueue followQueue() {
        motionQueue = motionQueue == null ? new MotionQueue(this) : motionQueue;
        script = motionQueue;
        return motionQueue;
    }

    private MachineRun follow(StateMachine states) {
        run = run == null ? new MachineRun(this, states) : run;
        run.machine = states;
        script = run;
        return run;
    }

    private void takeOver(double fadeSeconds) {
        Checks.notNegative(fadeSeconds, "A fade's length");
        script = null;
        mixer.muteFadingEvents();
        if (motionQueue != null) {
            motionQueue.clear();
        }
    }

    /** Returns a silent instance that fades in, for the caller to start. */
    final PlaybackInstance fadeIn(double seconds, boolean withInertia) {
        if (seconds == 0) {
            jumped();
        }
        animator().requestCheck();
        return mixer.fadeIn(seconds, withInertia);
    }

    /** Notes that the pose has been cut to another, so that the layers from here up take the short way afresh. */
    private void jumped() {
        Animator animator = animator();
        for (int i = index(); i < animator.playerCount(); i++) {
            if (animator.player(i) instanceof Layer layer) {
                layer.hemispheres.forget();
            }
        }
        animator.requestCheck();
    }

    boolean isAdditive() {
        return false;
    }

    /** Whether any joint is part of the way between two poses that have a {@link HemisphereTracker}. */
    boolean isBlending() {
        return mixer.tracksHemispheres();
    }

    /** Returns the longest that this player's hemispheres can go unchecked. */
    double checkInterval() {
        return CheckClock.intervalAt(speed);
    }

    /** Whether time can pass with nothing to decide: no queue and no state machine. */
    final boolean isUnscripted() {
        return script == null;
    }

    /** Starts whatever is due, and returns the seconds until something changes: a fade ends, or the script moves on. */
    final double decide() {
        double untilNext = script == null ? Double.POSITIVE_INFINITY : script.follow();
        return mixer.fadeLeft() > 0 ? Math.min(untilNext, mixer.fadeLeft()) : untilNext;
    }

    /** Lets time pass in which nothing is decided. */
    void advance(double seconds) {
        mixer.advance(seconds);
    }

    /** Lets a clip that is played once be heard out, since it gives way as was planned. */
    final void handOver(EventCursor.FadeOutEvents fadeOutEvents) {
        mixer.current.events.fadeOutEvents =
                mixer.current.repeat == Repeat.ONCE ? fadeOutEvents : EventCursor.FadeOutEvents.SILENT;
    }

    /** Returns the real seconds until the current instance is at a point of its cycle; infinite while paused. */
    final double secondsUntil(double point) {
        double played = mixer.current.secondsUntil(point, speed >= 0);
        return played == 0 ? 0 : played / Math.abs(speed);
    }

    void transfer(StateBuffer buffer) {
        speed = buffer.transfer(speed);
        inertial = buffer.transfer(inertial);
        mixer.transfer(buffer);
        StateMachine states = buffer.transferNullable(machine());
        if (states != null) {
            follow(states).transfer(buffer);
        } else if (buffer.transfer(script instanceof MotionQueue)) {
            followQueue().transfer(buffer);
        } else {
            script = null;
        }
        if (motionQueue != null && script != motionQueue) {
            motionQueue.clear();
        }
    }
}
