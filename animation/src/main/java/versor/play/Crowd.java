package versor.play;

import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.internal.Checks;
import versor.play.internal.crowd.CrowdActors;
import versor.play.internal.crowd.CrowdPoser;
import versor.play.internal.crowd.CrowdState;
import versor.play.internal.crowd.CrowdTeam;
import versor.play.internal.motion.PerSkeleton;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/**
 * Many characters of one skeleton, each playing its own clip at its own time, posed together. It is the fastest way to get
 * palettes; a character that needs layers or a state machine wants an {@link Animator}. It belongs to one thread at a time,
 * and allocates only when it meets a new clip, or a character first fades, plays once or reports events.
 */
public final class Crowd {
    private static final PerSkeleton<Pose> SCRATCH = new PerSkeleton<>(Pose::new);

    /** Hears the events of a crowd's clips. */
    @FunctionalInterface
    public interface Listener {
        void heard(int character, ClipEvent event, Clip clip);
    }

    private final List<Skin> skins;
    private final Skeleton skeleton;
    private final CrowdState state;
    private final CrowdActors actors;
    private final CrowdTeam team;

    /** Creates {@code size} characters at rest. Each one's palette holds those of all the skins, in order. */
    public Crowd(List<Skin> skins, int size) {
        if (skins.isEmpty()
                || skins.stream()
                        .anyMatch(skin -> !skin.skeleton().matches(skins.get(0).skeleton()))) {
            throw new IllegalArgumentException("A crowd needs at least one skin, and all of one skeleton");
        }
        this.skins = List.copyOf(skins);
        skeleton = skins.get(0).skeleton();
        if (size < 0) {
            throw new IllegalArgumentException("A crowd's size must not be negative, but is " + size);
        }
        state = new CrowdState(this.skins, size);
        actors = new CrowdActors(state);
        team = new CrowdTeam(new CrowdPoser(state, actors, () -> SCRATCH.get(skeleton)), size);
        update(0);
    }

    public List<Skin> skins() {
        return skins;
    }

    public int size() {
        return state.times.length;
    }

    /** Loops a clip on one character, starting {@code seconds} into it. It shows from the next update. */
    public Crowd play(int character, Clip clip, double seconds) {
        Checks.finite(seconds, "A time");
        state.assign(checked(character), clip.requireSkeleton(skeleton), state.plans[character].mask);
        state.times[character] = seconds;
        Animator animator = actors.of(character);
        if (animator != null) {
            animator.play(clip).seek(seconds);
        }
        return this;
    }

    /** Fades one character to the start of a clip, as {@link Animator#fade(Clip, Repeat, double)} does; at once for 0 seconds. */
    public Crowd fade(int character, Clip clip, Repeat repeat, double seconds) {
        Animator animator = actors.cast(checked(character)).fade(clip, repeat, seconds);
        state.assign(character, clip, state.plans[character].mask);
        state.times[character] = animator.time();
        return this;
    }

    /** Sets one character's rate of play: 1 is as authored, and a negative one plays backwards. */
    public Crowd setSpeed(int character, double speed) {
        state.speeds[checked(character)] = Checks.finite(speed, "A speed");
        Animator animator = actors.of(character);
        if (animator != null) {
            animator.setSpeed(speed);
        }
        return this;
    }

    /** Poses a distant character only once in so many updates, and in the first after it is given a clip. Its time and events still follow every one. */
    public Crowd setUpdateInterval(int character, int updates) {
        if (updates < 1) {
            throw new IllegalArgumentException(
                    "A character can be posed every 1 or more updates, not every " + updates);
        }
        state.intervals[checked(character)] = updates;
        return this;
    }

    /**
     * Animates only some of a distant character's joints and morphs, or all for null. The others stay at rest and cost less.
     *
     * @throws IllegalArgumentException if the mask has a weight other than 0 or 1
     */
    public Crowd setJoints(int character, @Nullable JointMask mask) {
        if (mask != null && (!mask.skeleton.matches(skeleton) || mask.hasFractions)) {
            throw new IllegalArgumentException("A crowd's mask must be of its skeleton, with each weight 0 or 1");
        }
        state.assign(checked(character), clip(character), mask == null ? null : mask.included);
        return this;
    }

    /**
     * Sends each event that a character reaches to {@code listener}, or to none for null. It runs during the update, on the
     * calling thread and in the characters' order, and may do anything to the crowd but update it.
     */
    public Crowd listen(@Nullable Listener listener) {
        actors.listener = listener;
        return this;
    }

    /** Returns whether a character is between two clips. */
    public boolean isFading(int character) {
        Animator animator = actors.of(checked(character));
        return animator != null && animator.fadeProgress() < 1;
    }

    /** Returns whether a character's clip is played {@link Repeat#ONCE}, and has reached its end. */
    public boolean isFinished(int character) {
        Animator animator = actors.of(checked(character));
        return animator != null && animator.isFinished();
    }

    /** Returns a character's clip; before it is given one, an empty clip. */
    public Clip clip(int character) {
        return state.plans[checked(character)].original;
    }

    /** Returns a character's time within its clip, as of the last update. */
    public double time(int character) {
        return state.times[checked(character)];
    }

    /** Advances and poses every character, on this thread. */
    public void update(double seconds) {
        update(seconds, Runnable::run, 1);
    }

    /**
     * As {@link #update(double)}, with identical results, sharing the work among this thread and up to {@code threads − 1}
     * tasks on {@code executor}. It never waits for a task that has not started, so a busy executor only costs speed.
     */
    public void update(double seconds, Executor executor, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A crowd needs at least one thread, not " + threads);
        }
        actors.advance(Checks.notNegative(seconds, "A time step"));
        state.prepare(seconds);
        team.run(executor, threads);
    }

    /** Returns the floats in one character's palette. */
    public int paletteFloats() {
        return state.paletteFloats;
    }

    /** Returns every character's palette in turn, as {@link Skin#palette} lays one out. Each update overwrites this array. */
    public float[] palettes() {
        return state.palettes;
    }

    public float morphWeight(int character, int morph) {
        return state.morphWeights[
                checked(character) * skeleton.morphCount() + Checks.index(morph, skeleton.morphCount(), "morph")];
    }

    private int checked(int character) {
        return Checks.index(character, size(), "character");
    }
}
