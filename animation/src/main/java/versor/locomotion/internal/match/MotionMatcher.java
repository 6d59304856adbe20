package versor.locomotion.internal.match;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.clip.ClipEvent;
import versor.clip.Motion;
import versor.internal.Angles;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Yaw;
import versor.locomotion.internal.data.Database;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.data.Gaits;
import versor.locomotion.internal.data.Take;
import versor.play.Repeat;
import versor.play.internal.motion.BuiltInInstance;
import versor.play.internal.motion.PlaybackInstance;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/**
 * A locomotion as one character plays it. It decides at a fixed rate, and between decisions it moves along an arc, so nothing
 * depends on the frame rate. A phase is a second.
 */
public final class MotionMatcher implements BuiltInInstance {
    /** The names of each foot's event. */
    public static final List<String> FOOTSTEPS = List.of("left foot", "right foot");

    /** The names of each foot's curve. */
    public static final List<String> CONTACTS = List.of("left contact", "right contact");

    private static final List<ClipEvent> FOOTSTEP_EVENTS =
            FOOTSTEPS.stream().map(name -> new ClipEvent(name, 0)).toList();

    /** Seconds between decisions. */
    private static final double TICK = 1 / 30.0;

    /** The database is searched at every so many decisions, and when the stick changes. */
    private static final int TICKS_A_SEARCH = 4;

    /** After a jump it waits for most of the blend, since until then the pose is not the one that the features describe. */
    private static final int TICKS_AFTER_JUMP = 6;

    /** A foot that has been lifted for fewer decisions than this has only been jostled by a jump, and makes no sound. */
    private static final int SHORTEST_STEP = 4;

    /** Seconds; a decision that only rounding holds off is due. */
    private static final double GRACE = 1e-9;

    /** The version of what {@link #transfer} stores. */
    private static final int LAYOUT_VERSION = 1;

    private final Database database;
    private final Motion.Context context;
    private final List<String> parameters;
    private final float[] inputs;
    private final Intent intent;
    private final Playback playback;
    private final Warp warp;

    /** The decisions for which each foot has been lifted. */
    private final int[] lifted = new int[2];

    private int wantedSet;
    private int untilSearch;
    private double sinceTick;

    /** The parameters are the {@link Inputs}, and then the database's tags. */
    public MotionMatcher(Database database, List<String> parameters, Motion.Context context) {
        this.database = database;
        this.parameters = parameters;
        this.context = context;
        inputs = new float[parameters.size()];
        intent = new Intent(database.biped(), inputs);
        playback = new Playback(database);
        warp = new Warp(database.biped());
    }

    @Override
    public double duration() {
        return 1;
    }

    @Override
    public void start() {
        PlaybackInstance playing = PlaybackInstance.of(context);
        if (playing.playhead().repeat() != Repeat.LOOP) {
            throw new IllegalArgumentException("A locomotion has no end, so it can only be played as a loop");
        }
        for (int i = 0; i < CONTACTS.size() + database.curves().size(); i++) {
            playing.player()
                    .parameters()
                    .declareCurve(i < 2 ? CONTACTS.get(i) : database.curves().get(i - 2));
        }
        inputs[Inputs.HEADING] = Float.NaN;
        refresh();
        MatchScratch work = MatchScratch.of(database.biped().skeleton);
        warp.reset();
        intent.start(gaits());
        intent.update(gaits(), 0);
        intent.writeQuery(gaits(), warp.velocity, 0, work);
        playback.start(wantedSet, intent.moving, work);
        Arrays.fill(lifted, 0);
        untilSearch = 0;
        sinceTick = TICK;
    }

    @Override
    public void refresh() {
        float heading = inputs[Inputs.HEADING];
        PlaybackInstance.of(context).copyParameters(inputs);
        if (inputs[Inputs.HEADING] != heading) {
            intent.heading = inputs[Inputs.HEADING] + database.biped().forward;
        }
        int tags = 0;
        for (int i = Inputs.TAGS; i < parameters.size(); i++) {
            tags |= inputs[i] != 0 ? 1 << (i - Inputs.TAGS) : 0;
        }
        wantedSet = database.setFor(tags);
    }

    private Gaits gaits() {
        return database.sets().get(wantedSet).gaits;
    }

    @Override
    public boolean makesDecisions() {
        return true;
    }

    @Override
    public double decide() {
        if (sinceTick > TICK - GRACE) {
            sinceTick = 0;
            MatchScratch work = MatchScratch.of(database.biped().skeleton);
            intent.update(gaits(), (float) TICK);
            boolean standing = playback.isStanding();
            intent.insist(gaits(), standing, (float) TICK);
            if (standing && !intent.moving && !intent.turningInPlace) {
                playback.stand(wantedSet, work);
                untilSearch = 0;
            } else if (--untilSearch <= 0
                    || (intent.changed && untilSearch < TICKS_A_SEARCH)
                    || playback.mustLeave(wantedSet)) {
                intent.writeQuery(gaits(), warp.velocity, warp.yawRate, work);
                untilSearch = playback.search(wantedSet, work) ? TICKS_AFTER_JUMP : TICKS_A_SEARCH;
            }
            warp.update(intent, playback, (float) TICK, work);
            emitFootsteps();
        }
        return TICK - sinceTick;
    }

    /** These follow the contacts and not the clips' times, so that a jump neither skips a step nor repeats one. */
    private void emitFootsteps() {
        for (int side = 0; side < 2; side++) {
            boolean planted = contact(side, 0) > 0;
            if (planted && lifted[side] >= SHORTEST_STEP) {
                context.emit(FOOTSTEP_EVENTS.get(side), playback.take().source);
            }
            lifted[side] = planted ? 0 : lifted[side] + 1;
        }
    }

    private float contact(int side, double ahead) {
        return playback.take().read(playback.time() + ahead, Features.CONTACTS + side);
    }

    /** A locomotion cannot be played backwards, so time goes on whichever way the phase does. */
    @Override
    public void advance(double from, double to) {
        double seconds = Math.abs(to - from);
        emitClipEvents(seconds * warp.rate());
        playback.advance(seconds * warp.rate());
        intent.heading = Angles.wrapped(intent.heading + seconds * warp.yawRate);
        sinceTick += seconds;
    }

    private void emitClipEvents(double seconds) {
        Take take = playback.take();
        List<ClipEvent> events = take.clip.events();
        for (int i = 0; i < events.size(); i++) {
            double until = events.get(i).time() - take.start - playback.time();
            until = take.loops ? take.within(until) : until;
            if (until >= 0
                    && until < seconds
                    && !FOOTSTEPS.contains(events.get(i).name())) {
                context.emit(events.get(i), take.source);
            }
        }
    }

    @Override
    public void sample(double phase, Pose dest) {
        double ahead = phase - context.phase();
        playback.sample(ahead * warp.rate(), dest);
        float fraction = Numbers.clamp((float) ((sinceTick + ahead) / TICK), 0, 1);
        warp.applyTo(Backing.dataOf(dest), fraction, MatchScratch.of(database.biped().skeleton));
    }

    @Override
    public void travel(double from, double to, Motion.Travel dest) {
        double seconds = Math.abs(to - from);
        double yaw = seconds * warp.yawRate;
        // The step is the chord of the arc.
        double chord = seconds * (1 - yaw * yaw / 24);
        dest.add(chord * warp.modelVelocity.x, chord * warp.modelVelocity.z, yaw);
    }

    @Override
    public boolean travelsExactly() {
        return true;
    }

    @Override
    public float curve(String name, double phase, float fallback) {
        double ahead = (phase - context.phase()) * warp.rate();
        int side = CONTACTS.indexOf(name);
        if (side >= 0) {
            return contact(side, ahead);
        }
        Take take = playback.take();
        List<ClipCurve> curves = take.clip.curves();
        for (int i = 0; i < curves.size(); i++) {
            if (curves.get(i).name().equals(name)) {
                return curves.get(i).sample(take.start + take.within(playback.time() + ahead));
            }
        }
        return fallback;
    }

    /** The body stays over the origin. At most, hips that rest there are lifted by a leg. */
    @Override
    public float reachBeyondRest() {
        return database.biped().legLength;
    }

    @Override
    public Clip clip() {
        return playback.take().source;
    }

    /** Returns the seconds into {@link #clip}. */
    public double clipTime() {
        return playback.take().start + playback.time();
    }

    public boolean isMirrored() {
        return playback.take().mirrored;
    }

    /** Returns the way to where the character is wanted after some seconds, in model space. */
    public Vector3f wantedTravel(float seconds, Vector3f dest) {
        return Yaw.turn(intent.wantedTravel(seconds, dest), database.biped().forward - intent.heading);
    }

    /** As {@link #wantedTravel}, for where the playing frames lead at their present pace. */
    public Vector3f matchedTravel(float seconds, Vector3f dest) {
        float[] row = MatchScratch.of(database.biped().skeleton).row;
        playback.take().read(playback.time(), Features.PATH, Features.FACINGS, row);
        Playback.alongPath(row, Features.PATH, seconds, dest).mul(warp.rate());
        return Yaw.turn(warp.warped(dest), database.biped().forward);
    }

    @Override
    public void transfer(Motion.Archive archive) {
        if (archive.transfer(LAYOUT_VERSION) != LAYOUT_VERSION) {
            throw new IllegalArgumentException("The snapshot's locomotion was saved by a later release of Versor");
        }
        archive.transfer(inputs);
        intent.transfer(archive);
        playback.transfer(archive);
        warp.transfer(archive);
        lifted[0] = archive.transfer(lifted[0]);
        lifted[1] = archive.transfer(lifted[1]);
        wantedSet = archive.transfer(wantedSet);
        untilSearch = archive.transfer(untilSearch);
        sinceTick = archive.transfer(sinceTick);
    }
}
