package versor.play;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.internal.Checks;
import versor.play.internal.fade.FadeCause;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.fade.Mixer;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.motion.Playhead;
import versor.play.internal.motion.RotationBounds;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * The methods for playing that an {@link Animator} and its {@link Layer}s share. They take any {@link Motion}: a clip, a
 * blend space, a state machine or your own. Time left over from one motion carries into the next, so results do not depend
 * on the frame rate.
 *
 * @param <P> the type that calls return, for chaining
 */
public abstract class Player<P extends Player<P>> {
    final Skeleton skeleton;
    final Mixer mixer;
    double speed = 1;
    private boolean inertial;

    /** Made for the first state machine or queued motion. */
    private @Nullable Sequencer sequencer;

    Player(Skeleton skeleton) {
        this.skeleton = skeleton;
        mixer = new Mixer(new PlayerView(this));
    }

    abstract Animator animator();

    /** Returns this player's place among its animator's. */
    abstract int index();

    /** As {@link PlayerContext#isAudible}. */
    boolean isAudible() {
        return true;
    }

    /** Fails if this player, unlike an animator, cannot be given a motion. */
    void requireAccepted(Motion motion) {}

    /** As {@link PlayerContext#unkeyedValues}. */
    @Nullable
    Pose unkeyedValues() {
        return null;
    }

    /** As {@link PlayerContext#updateUnkeyedValues}. */
    void updateUnkeyedValues() {}

    /** As {@link PlayerContext#root}. */
    abstract @Nullable RootSetup root();

    /** As {@link PlayerContext#mask}. */
    abstract @Nullable BitSet includedJoints();

    /** Notes that the pose is out of date, and returns this player. */
    abstract P changed();

    /** Loops a motion, at once. Its parameters can be set from then on. */
    public P play(Motion motion) {
        return fade(motion, Repeat.LOOP, 0);
    }

    /** Plays a motion at once: from its start, or from its end if the speed is negative. */
    public P play(Motion motion, Repeat repeat) {
        return fade(motion, repeat, 0);
    }

    /** Loops a clip, at once. */
    public P play(Clip clip) {
        return fade(clip, Repeat.LOOP, 0);
    }

    /** As {@link #play(Motion, Repeat)}. */
    public P play(Clip clip, Repeat repeat) {
        return fade(clip, repeat, 0);
    }

    /** As {@link #play(Motion)}. */
    public P play(BlendSpace space) {
        return fade(space, 0);
    }

    /**
     * Hands control to a state machine, in its first state. It runs until the next play, fade or stop, or until a {@linkplain
     * #queue(Motion, Repeat, double) queued} motion's turn comes.
     */
    public P play(StateMachine states) {
        return fade(states, 0);
    }

    /** Fades to a looping motion. */
    public P fade(Motion motion, double seconds) {
        return fade(motion, Repeat.LOOP, seconds);
    }

    /**
     * Fades to a motion. What was playing keeps playing as it fades out, even if it was itself still fading in.
     *
     * @throws IllegalArgumentException if the motion is for another skeleton, or is a state machine that is not to loop
     */
    public P fade(Motion motion, Repeat repeat, double seconds) {
        Motions.requirePlayable(motion, repeat, skeleton);
        return start(motion, repeat, seconds, inertial);
    }

    /** Fades to a looping clip. */
    public P fade(Clip clip, double seconds) {
        return fade(clip, Repeat.LOOP, seconds);
    }

    /** As {@link #fade(Motion, Repeat, double)}. */
    public P fade(Clip clip, Repeat repeat, double seconds) {
        return fade((Motion) clip, repeat, seconds);
    }

    /** As {@link #fade(Motion, double)}. */
    public P fade(BlendSpace space, double seconds) {
        return fade(space, Repeat.LOOP, seconds);
    }

    /** Fades into a state machine's first state, and hands control to the machine. */
    public P fade(StateMachine states, double seconds) {
        return fade(states, Repeat.LOOP, seconds);
    }

    /**
     * Fades to a state of the machine that is playing, whether or not a transition leads there.
     *
     * @throws IllegalStateException if no state machine is playing
     */
    public P enter(String state, double fadeSeconds) {
        sequencer().enter(requireMachine(), state, checkFade(fadeSeconds), inertial);
        animator().refreshIfChanged();
        return changed();
    }

    /** As {@link #enter(String, double)}, for a state of a nested machine. The path names the states, outermost first. */
    public P enter(List<String> path, double fadeSeconds) {
        sequencer().enter(requireMachine(), path, checkFade(fadeSeconds), inertial);
        animator().refreshIfChanged();
        return changed();
    }

    /** Fades out to nothing: the rest pose for an animator, and what lies beneath for a layer. */
    public P stop(double fadeSeconds) {
        return start(mixer.rest(), Repeat.LOOP, fadeSeconds, false);
    }

    private P start(Motion motion, Repeat repeat, double fadeSeconds, boolean withInertia) {
        checkFade(fadeSeconds);
        requireAccepted(motion);
        if (sequencer != null || motion instanceof StateMachine) {
            sequencer().play(motion, repeat, fadeSeconds, withInertia);
        } else {
            mixer.fadeIn(motion, repeat, fadeSeconds, withInertia, FadeCause.GAME);
        }
        animator().refreshIfChanged();
        return changed();
    }

    /**
     * Plays a motion after those before it, fading so as to take over just as the last ends, or ends its current loop. A state
     * machine runs on until its state ends in that way or comes to an exit time, and then gives way.
     */
    public P queue(Motion motion, Repeat repeat, double fadeSeconds) {
        Motions.requirePlayable(motion, repeat, skeleton);
        requireAccepted(motion);
        sequencer().queue(motion, repeat, checkFade(fadeSeconds));
        Motions.declare(motion, animator().values());
        animator().refreshIfChanged();
        return changed();
    }

    /** As {@link #queue(Motion, Repeat, double)}. */
    public P queue(Clip clip, Repeat repeat, double fadeSeconds) {
        return queue((Motion) clip, repeat, fadeSeconds);
    }

    /** Queues a {@link #stop}. */
    public P queueStop(double fadeSeconds) {
        return queue(mixer.rest(), Repeat.LOOP, fadeSeconds);
    }

    private static double checkFade(double seconds) {
        return Checks.notNegative(seconds, "A fade's length");
    }

    /**
     * Makes later calls to {@code fade} and {@code enter} inertial, or cross-fades again. An inertial fade samples only the
     * new motion, and lets the difference in pose and velocity die away. Queued motions and stops always cross-fade.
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

    /** Jumps to a time in the current motion, or in a machine's current state, with no events and no root motion on the way. */
    public P seek(double seconds) {
        mixer.seek(Checks.finite(seconds, "A time"));
        return changed();
    }

    /** Returns the time within the current motion, or within a machine's current state. */
    public double time() {
        Playhead playhead = playing().playhead();
        return playhead.fraction() * playhead.duration();
    }

    /** Returns how far that motion's cycle has been played: 0 at its start and 1 at its end. */
    public double normalizedTime() {
        return playing().isRest() ? 0 : playing().playhead().fraction();
    }

    /** Returns the motion that is playing or fading in, or null if there is none. While a state machine runs, it is the machine. */
    public @Nullable Motion motion() {
        StateMachine machine = machine();
        return machine != null
                ? machine
                : playing().isRest() ? null : mixer.current().motion();
    }

    /** Returns the clip that is playing or fading in, the heaviest of a blend space, or null if there is none. */
    public @Nullable Clip clip() {
        return playing().clip();
    }

    /** Returns how far the last fade has come, from 0 as it starts to 1 once it is over. */
    public double fadeProgress() {
        return mixer.fadeProgress();
    }

    /** Returns the state machine that is playing, or null. */
    public @Nullable StateMachine machine() {
        return sequencer == null ? null : sequencer.machine();
    }

    /** Returns whether a motion played {@link Repeat#ONCE} has reached the end it was heading for, or a stop has faded out. */
    public boolean isFinished() {
        return playing().isRest()
                ? mixer.count() == 1
                : playing().playhead().repeat() == Repeat.ONCE && playing().secondsUntil(1) == 0;
    }

    /**
     * Returns the name of the state machine's current state.
     *
     * @throws IllegalStateException if no state machine is playing
     */
    public String state() {
        return sequencer().state(requireMachine());
    }

    /** Returns whether a state of this name is current, in the machine or in one nested in it. It is false with no machine. */
    public boolean isIn(String state) {
        return mixer.current().states().isIn(state);
    }

    /**
     * Returns all that has a share of this player's pose, oldest first; the weights sum to one. An inertial fade has only its
     * new motion. This allocates, so it suits tools better than every frame.
     */
    public List<MotionWeight> weights() {
        return MotionWeight.listOf(mixer);
    }

    private PlaybackInstance playing() {
        return mixer.current().innermost();
    }

    private StateMachine requireMachine() {
        StateMachine machine = machine();
        if (machine == null) {
            throw new IllegalStateException("No state machine is playing");
        }
        return machine;
    }

    private Sequencer sequencer() {
        sequencer = sequencer == null ? new Sequencer(this) : sequencer;
        return sequencer;
    }

    /** Whether any joint is part of the way between two poses, and so may need its hemisphere tracked. */
    boolean isBlending() {
        return mixer.count() > 1;
    }

    /** Returns the longest that this player's hemispheres can go unchecked. */
    double checkInterval() {
        return mixer.checkInterval();
    }

    /** As {@link Mixer#addBounds}. */
    boolean addBounds(List<RotationBounds> dest) {
        return mixer.addBounds(dest);
    }

    HemisphereTracker.Tracking tracking() {
        return mixer.tracking();
    }

    void forgetHemispheres() {
        mixer.forgetHemispheres();
    }

    /** Whether anything but the game can start a motion or make a choice. */
    final boolean makesDecisions() {
        return mixer.makesDecisions() || (sequencer != null && !sequencer.isIdle());
    }

    /** Starts whatever is due, and returns the seconds until something changes: a fade ends, or another motion starts. */
    final double decide() {
        double untilNext = sequencer == null ? Double.POSITIVE_INFINITY : sequencer.follow();
        return Math.min(untilNext, mixer.decide());
    }

    /** Lets time pass in which nothing is decided. */
    void advance(double seconds) {
        mixer.advance(seconds);
    }

    void transfer(StateBuffer buffer) {
        speed = buffer.transfer(speed);
        inertial = buffer.transfer(inertial);
        mixer.transfer(buffer);
        if (buffer.transfer(sequencer != null)) {
            sequencer().transfer(buffer);
        } else if (sequencer != null) {
            sequencer.clear();
        }
    }
}
