package versor.play;

import java.util.Objects;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.fade.Moment;
import versor.play.internal.motion.Parameters;
import versor.play.internal.motion.SyncGroup;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/** One clip, blend space or silence that is playing, with its own playhead and weight. Instances are pooled and reused. */
final class PlaybackInstance implements Source {
    /** Cycles this close count as the same moment, so that rounding cannot move a boundary into the next frame. */
    static final double SAME_PHASE = 1e-7;

    /** No step goes further, since a double could not count the cycles. */
    private static final double MOST_CYCLES = 0x1p50;

    private final Player<?> player;

    Clip[] clips = new Clip[1];
    float[] shares = new float[1];
    int clipCount;
    Repeat repeat = Repeat.LOOP;

    /** Cycles played, which may be negative or many; within 0 to 1 for {@link Repeat#ONCE}. */
    double phase;

    /** The length of one cycle, at the current shares. */
    double duration;

    /** This instance's weight when the current fade began. */
    float startWeight;

    /** Until it first moves, an event exactly at the playhead is still to come. */
    boolean fresh;

    @Nullable
    BlendSpace space;

    final EventCursor events = new EventCursor(this);

    /** For a blend space, the share of the cycle at which each leg of its {@link SyncGroup} starts. */
    private double[] legStarts = {};

    /** Whether a clip that is played once has been at its end for a while. */
    private boolean holding;

    /** A blend space's parameters, and what they were when time last passed. */
    private final Vector2f place = new Vector2f();

    private final Vector2f playedPlace = new Vector2f();

    private @Nullable HemisphereTracker hemispheres;
    private @Nullable Inertialization inertia;

    PlaybackInstance(Player<?> player) {
        this.player = player;
    }

    /** Falls silent, with the playhead where a clip would start. */
    void reset() {
        clipCount = 0;
        repeat = Repeat.LOOP;
        space = null;
        duration = 0;
        phase = player.speed >= 0 ? 0 : 1;
        fresh = true;
        holding = false;
        events.fadeOutEvents = EventCursor.FadeOutEvents.SILENT;
        forgetHemispheres();
        if (inertia != null) {
            inertia.end();
        }
    }

    void seek(double seconds) {
        phase = 0;
        phase = phaseAfter(seconds);
        fresh = true;
        holding = false;
        events.reset();
        forgetHemispheres();
    }

    /** Returns the tracker between this instance and those before it. */
    HemisphereTracker hemispheres() {
        hemispheres = hemispheres == null ? new HemisphereTracker(player.skeleton) : hemispheres;
        return hemispheres;
    }

    Inertialization inertia() {
        inertia = inertia == null ? new Inertialization(player.skeleton) : inertia;
        return inertia;
    }

    /** Whether it carries the inertia of what it replaced. */
    boolean isInertializing() {
        return inertia != null && inertia.isActive();
    }

    void setOff() {
        if (inertia != null && inertia.isWaiting()) {
            inertia.subtract(this, player.animator().scratch());
        }
    }

    void forgetHemispheres() {
        if (hemispheres != null) {
            hemispheres.forget();
        }
    }

    void start(Clip clip, Repeat how) {
        clips[0] = clip;
        shares[0] = 1;
        clipCount = 1;
        repeat = how;
        space = null;
        duration = clip.duration();
        events.reset();
    }

    void start(BlendSpace blend) {
        Parameters parameters = player.animator().values();
        for (int i = 0; i < blend.layout.parameters.size(); i++) {
            parameters.declare(blend.layout.parameters.get(i));
        }
        clipCount = blend.layout.clips.size();
        makeRoom();
        blend.layout.clips.toArray(clips);
        repeat = Repeat.LOOP;
        space = blend;
        int legs = blend.layout.syncGroup.sections();
        legStarts = legStarts.length <= legs ? new double[legs + 1] : legStarts;
        for (int leg = 0; leg <= legs; leg++) {
            legStarts[leg] = (double) leg / legs;
        }
        weigh(blend, read(blend, parameters));
        playedPlace.set(Float.NaN);
        events.reset();
    }

    void refresh(Parameters parameters) {
        if (space != null) {
            moveTo(space, read(space, parameters));
        }
    }

    /** Goes back to the parameters that were last played, since those that end a state would otherwise change it with a jump. */
    void leave() {
        if (space != null && playedPlace.isFinite()) {
            moveTo(space, playedPlace);
        }
    }

    private Vector2fc read(BlendSpace blend, Parameters parameters) {
        return place.set(
                parameters.number(blend.layout.parameters.get(0)),
                blend.layout.parameters.size() > 1 ? parameters.number(blend.layout.parameters.get(1)) : 0);
    }

    /** Changes the shares and the duration. Each clip stays where it is. */
    private void moveTo(BlendSpace blend, Vector2fc point) {
        double leg = blend.layout.syncGroup.sectionAt(phase, legStarts);
        weigh(blend, point);
        phase = Math.floor(phase) + blend.layout.syncGroup.at(leg, legStarts);
        events.followLeader();
    }

    private void weigh(BlendSpace blend, Vector2fc point) {
        blend.weights(point.x(), point.y(), shares);
        duration = blend.layout.syncGroup.pace(shares, legStarts);
    }

    /** Returns the loops of one clip that have been played at a phase. */
    double position(int clip, double atPhase) {
        return space == null ? atPhase : space.layout.syncGroup.phaseOf(clip, atPhase, legStarts);
    }

    /** Returns the phase after some seconds, which are negative in reverse. A clip of no length is over at once. */
    double phaseAfter(double seconds) {
        double cycles = duration > 0 ? seconds / duration : repeat == Repeat.ONCE ? Math.signum(seconds) : 0;
        double next = phase + (Math.abs(cycles) > MOST_CYCLES ? Math.copySign(MOST_CYCLES, cycles) : cycles);
        return repeat != Repeat.ONCE ? next : next < 0 ? 0 : next > 1 ? 1 : next;
    }

    /** Moves the playhead, dropping pairs of cycles once there are so many that they would cost precision. */
    void advance(double seconds) {
        double next = phaseAfter(seconds * player.speed);
        double unplayed = Math.abs(seconds * player.speed) - Math.abs(next - phase) * duration;
        holding = repeat == Repeat.ONCE && (unplayed > 1e-6 || (holding && next == phase));
        phase = next;
        if (Math.abs(phase) > 1e6) {
            phase = phase % 2 + Math.copySign(2, phase);
        }
        fresh &= seconds * player.speed == 0;
        playedPlace.set(place);
        if (hemispheres != null) {
            hemispheres.advance(seconds);
        }
        if (inertia != null) {
            inertia.advance(seconds);
        }
    }

    boolean hasPose() {
        return clipCount > 0 || player instanceof Animator;
    }

    @Override
    public float presence(double ahead) {
        return isInertializing() ? inertia().presence(ahead) : hasPose() ? 1 : 0;
    }

    @Override
    public void travel(double from, double to, float share, GroundMove sum) {
        RootMotion root = player.rootMotion;
        if (root != null && isInertializing()) {
            inertia().travel(from, to, share, sum);
        }
        for (int c = 0; root != null && !(isInertializing() && inertia().isWaiting()) && c < clipCount; c++) {
            if (share * shares[c] > 0) {
                root.add(
                        clips[c], repeat, position(c, phaseAt(from)), position(c, phaseAt(to)), share * shares[c], sum);
            }
        }
    }

    /** Returns the phase at a time from now, which may be just past. */
    private double phaseAt(double ahead) {
        return ahead == 0 || (ahead < 0 && holding) ? phase : phaseAfter(ahead * player.speed);
    }

    @Override
    public void evaluate(Moment moment, Pose dest) {
        blendClips(phaseAt(moment.ahead), dest);
        if (isInertializing()) {
            inertia().applyTo(dest, moment.ahead);
        }
    }

    private void blendClips(double at, Pose dest) {
        int inputs = 0;
        for (int c = 0; c < clipCount; c++) {
            inputs += shares[c] > 0 ? 1 : 0;
        }
        // One or two clips, by far the usual cases, go straight into dest.
        float gathered = 0;
        for (int c = 0; c < clipCount; c++) {
            if (shares[c] > 0) {
                Pose sample = inputs > 2 || gathered == 0 ? dest : Workspace.of(dest).spare;
                sample(clips[c], repeat.fraction(position(c, at)), sample);
                gathered += shares[c];
                if (inputs > 2) {
                    Workspace.of(dest).blender.add(sample, shares[c]);
                } else if (sample != dest) {
                    Poses.mix(dest, sample, shares[c] / gathered);
                }
            }
        }
        if (inputs > 2) {
            Workspace.of(dest).blender.blend(dest);
        } else if (inputs == 0) {
            dest.reset();
        }
    }

    private void sample(Clip clip, double fraction, Pose dest) {
        clip.sample(fraction * clip.duration(), dest);
        RootMotion root = player.isAdditive() ? null : player.animator().rootMotion;
        if (root != null) {
            root.removeFrom(dest, clip, fraction);
        }
    }

    /** Returns how far through its clips the playhead is, from 0 to 1. */
    double fraction() {
        return repeat.fraction(phase);
    }

    /** Returns the index of the heaviest clip. */
    int leader() {
        int heaviest = 0;
        for (int i = 1; i < clipCount; i++) {
            heaviest = shares[i] > shares[heaviest] ? i : heaviest;
        }
        return heaviest;
    }

    /** Returns the seconds of play until the playhead is {@code point} cycles into a cycle, in its direction of travel. */
    double secondsUntil(double point, boolean forward) {
        double travelled = forward ? phase : 1 - phase;
        double cycles = Math.ceil(travelled - point - SAME_PHASE);
        // The start of the first cycle is not the end of one before it.
        double goal = repeat == Repeat.ONCE ? point : point + (travelled < -SAME_PHASE ? cycles : Math.max(0, cycles));
        return goal - travelled < SAME_PHASE ? 0 : (goal - travelled) * duration;
    }

    void transfer(StateBuffer buffer) {
        space = buffer.transferNullable(space);
        clipCount = buffer.transfer(clipCount);
        makeRoom();
        for (int c = 0; c < clipCount; c++) {
            clips[c] = Objects.requireNonNull(buffer.transferNullable(clips[c]));
            shares[c] = buffer.transfer(shares[c]);
        }
        int count = space == null ? 0 : space.layout.syncGroup.sections() + 1;
        legStarts = legStarts.length < count ? new double[count] : legStarts;
        for (int i = 0; i < count; i++) {
            legStarts[i] = buffer.transfer(legStarts[i]);
        }
        repeat = buffer.transferObject(repeat);
        phase = buffer.transfer(phase);
        duration = buffer.transfer(duration);
        startWeight = buffer.transfer(startWeight);
        fresh = buffer.transfer(fresh);
        holding = buffer.transfer(holding);
        place.set(buffer.transfer(place.x), buffer.transfer(place.y));
        playedPlace.set(buffer.transfer(playedPlace.x), buffer.transfer(playedPlace.y));
        events.transfer(buffer);
        if (buffer.transfer(hemispheres != null)) {
            hemispheres().transfer(buffer);
        } else {
            forgetHemispheres();
        }
        if (buffer.transfer(isInertializing())) {
            inertia().transfer(buffer);
        } else if (inertia != null) {
            inertia.end();
        }
    }

    private void makeRoom() {
        if (clips.length < clipCount) {
            clips = new Clip[clipCount];
            shares = new float[clipCount];
        }
    }
}
