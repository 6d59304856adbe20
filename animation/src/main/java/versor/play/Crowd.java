package versor.play;

import java.util.List;
import java.util.concurrent.Executor;
import versor.clip.Clip;
import versor.internal.Checks;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/**
 * Many characters of one skeleton, each looping its own clip at its own time, posed together. It is the fastest way to
 * get palettes; a character that needs fades or layers wants an {@link Animator}. It belongs to one thread at a time, and
 * allocates nothing per frame.
 */
public final class Crowd {
    private final List<Skin> skins;
    private final Skeleton skeleton;
    private final CrowdState state;
    private final CrowdTeam team;

    /** Creates {@code size} characters at rest. Each one's palette holds those of all the skins, in order. */
    public Crowd(List<Skin> skins, int size) {
        if (skins.isEmpty()
                || skins.stream()
                        .anyMatch(skin -> skin.skeleton() != skins.get(0).skeleton())) {
            throw new IllegalArgumentException("A crowd needs at least one skin, and all of one skeleton");
        }
        this.skins = List.copyOf(skins);
        skeleton = skins.get(0).skeleton();
        if (size < 0) {
            throw new IllegalArgumentException("A crowd's size must not be negative, but is " + size);
        }
        state = new CrowdState(this.skins, size);
        team = new CrowdTeam(state);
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
        state.times[checked(character)] = Checks.finite(seconds, "A time");
        state.assign(character, clip.requireSkeleton(skeleton));
        return this;
    }

    /** Sets one character's rate of play: 1 is as authored, and a negative one plays backwards. */
    public Crowd setSpeed(int character, double speed) {
        state.speeds[checked(character)] = Checks.finite(speed, "A speed");
        return this;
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
     * Each thread replaces its working poses after a garbage collection, and otherwise allocates nothing.
     */
    public void update(double seconds, Executor executor, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A crowd needs at least one thread, not " + threads);
        }
        state.prepare(Checks.notNegative(seconds, "A time step"));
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
