package versor.clip;

import java.util.List;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Whatever makes a pose over time: a {@link Clip}, a blend space, a state machine, or your own. An animator can play, fade,
 * queue or layer any motion, and a state machine can have any as a state.
 *
 * <p>A motion is immutable, and shared by all that play it. Each of them makes an {@link Instance} of it. The animator keeps the
 * time, so an instance with no state of its own needs only a duration and a pose for each phase.
 */
public interface Motion {
    /** Returns the skeleton that it poses. */
    Skeleton skeleton();

    /** Returns the names of the animator's parameters that it reads, always the same. One that is new starts at 0. */
    default List<String> parameters() {
        return List.of();
    }

    /** Returns a new instance, which the animator starts, and may start again for a later play. */
    Instance newInstance(Context context);

    /**
     * A motion as one character plays it. It is called on its animator's thread, and must not call that animator.
     *
     * <p>A <em>phase</em> counts cycles. In a loop it goes on past 1, or below 0 in reverse, and may drop by an even number after
     * a million cycles. A motion that is played once stops at 1, and a ping-pong goes from 0 to 1 and back.
     */
    interface Instance {
        /** Returns the seconds of one cycle at speed 1. It is asked after {@link #start}, {@link #refresh} and {@link #decide}. */
        double duration();

        /**
         * Overwrites all of {@code dest} with the pose at a phase, in place: travel over the ground belongs in {@link #travel}.
         * The phase may be a millisecond from the present one, to measure velocities, so this must change no state.
         */
        void sample(double phase, Pose dest);

        /**
         * Adds the root motion between two phases, which are usually 1/480 s apart. A whole step is covered in this way before
         * {@link #advance} is called, so state that affects the result must be carried forward from {@link Context#phase}. This
         * must change no state.
         */
        default void travel(double from, double to, Travel dest) {}

        /**
         * Returns a named curve's value at a phase, blended as the pose is. A clip that has no such curve gives {@code fallback}.
         * This must change no state.
         */
        default float curve(String name, double phase, float fallback) {
            return fallback;
        }

        /** Begins afresh at {@link Context#phase}, as the motion is played and after a seek. */
        default void start() {}

        /** Notes that one of the motion's parameters has changed. */
        default void refresh() {}

        /** Lets time pass from one phase to another. This is the place to change state and to emit events. */
        default void advance(double from, double to) {}

        /**
         * Makes any choice that is due, and returns the seconds at speed 1 until the next, which must be positive. The animator
         * stops there and asks again, so a choice does not depend on the frame rate. It may also ask sooner.
         */
        default double decide() {
            return Double.POSITIVE_INFINITY;
        }

        /** Passes each field that changes through a snapshot, in the same order every time: {@code x = archive.transfer(x)}. */
        default void transfer(Archive archive) {}
    }

    /** What an instance can ask of the animator that plays it. The animator implements this. */
    interface Context {
        /** Returns the present phase. During {@link Instance#advance} it is that at the start of the animator's step. */
        double phase();

        /**
         * Returns one of the motion's {@linkplain Motion#parameters parameters}. While the motion fades out, this is the value
         * that it last played.
         *
         * @throws IllegalArgumentException if the motion does not list the name
         */
        float parameter(String name);

        /**
         * Sends an event to the animator's listener, unless the motion is fading out. The listener is told of a clip as the
         * source, so a motion that has none can keep an empty one with its own name.
         */
        void emit(ClipEvent event, Clip clip);

        /** Returns an instance of a clip that loops when this motion does, for a motion that passes on its own phase. */
        Instance instanceOf(Clip clip);

        /**
         * Returns an instance of a clip, for a motion that gives it phases of its own. Unless it {@code loops}, it holds its
         * first and last pose outside the phases from 0 to 1.
         */
        Instance instanceOf(Clip clip, boolean loops);
    }

    /** Collects root motion. The animator implements this. */
    interface Travel {
        /**
         * Adds a step over the ground and a turn. For a short step these are just the velocities times its length.
         *
         * @param x model units along the character's +X, as it faces halfway through the turn
         * @param z the same along its +Z
         * @param yaw radians about +Y
         */
        void add(double x, double z, double yaw);

        /** Adds a rise along +Y in model units. It moves the character only if the game takes height as root motion. */
        default void rise(double y) {}
    }

    /**
     * A snapshot that is being saved or restored. When saving, each method stores its argument and returns it; when restoring, it
     * returns what was stored. The animator implements this.
     */
    interface Archive {
        double transfer(double value);

        float transfer(float value);

        int transfer(int value);

        boolean transfer(boolean value);

        /** Saves or overwrites a whole array, whose length must not change. */
        void transfer(float[] values);
    }
}
