package versor.locomotion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.locomotion.internal.build.DatabaseBuilder;
import versor.locomotion.internal.data.Database;
import versor.locomotion.internal.data.Gaits;
import versor.locomotion.internal.match.Inputs;
import versor.locomotion.internal.match.MotionMatcher;
import versor.skeleton.Skeleton;

/**
 * A motion that walks, runs, turns and stops as it is {@linkplain Steering steered}, by motion matching. It is built from any clips
 * of a humanoid: long takes, short ones, or a few loops, in place or not. They need no labels.
 *
 * <p>It gives root motion, whichever joint that is extracted from; the events "left foot" and "right foot" as each lands; and the
 * curves "left contact" and "right contact", which are 1 while a foot is planted and −1 while it is lifted. It has no end, and
 * plays forwards at any speed. Immutable, and shareable between threads.
 */
public final class Locomotion implements Motion {
    final Database database;

    private final List<String> parameters;
    private final float walkSpeed;
    private final float runSpeed;

    private Locomotion(Database database) {
        this.database = database;
        Gaits untagged = database.sets().get(database.setFor(0)).gaits;
        walkSpeed = untagged.walkSpeed();
        runSpeed = untagged.runSpeed();
        parameters = List.copyOf(
                Stream.concat(Inputs.NAMES.stream(), database.tags().stream()).toList());
    }

    /**
     * Builds from whatever is locomotion in some clips.
     *
     * @throws IllegalArgumentException as {@link Builder#build} does
     */
    public static Locomotion of(List<Clip> clips) {
        return builder().add(clips).build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects clips and options. */
    public static final class Builder {
        private final Map<Set<String>, List<Clip>> byTags = new LinkedHashMap<>();
        private boolean mirrors = true;
        private boolean checksPosture = true;
        private DoubleConsumer progress = share -> {};

        private Builder() {}

        /**
         * Adds clips. Each tag, such as "crouch", becomes a parameter of the animator, and only the clips whose tags are
         * those that are set are searched. If there are none, the nearest are.
         */
        public Builder add(List<Clip> clips, String... tags) {
            for (String tag : tags) {
                if (Inputs.NAMES.contains(tag)) {
                    throw new IllegalArgumentException(
                            "\"" + tag + "\" is a parameter for steering, and cannot be a tag");
                }
            }
            if (clips.isEmpty()) {
                throw new IllegalArgumentException(
                        "A locomotion was given no clips" + (tags.length == 0 ? "" : " for " + List.of(tags)));
            }
            byTags.computeIfAbsent(new TreeSet<>(List.of(tags)), absent -> new ArrayList<>())
                    .addAll(List.copyOf(clips));
            return this;
        }

        /** Chooses whether each clip's mirror image is used too. By default it is, unless the hands are held differently. */
        public Builder mirror(boolean mirror) {
            mirrors = mirror;
            return this;
        }

        /**
         * Chooses whether steps are left out for holding the arms or the hips unlike the other clips. By default they are. Turn
         * this off for clips that you have chosen yourself.
         */
        public Builder checkPosture(boolean check) {
            checksPosture = check;
            return this;
        }

        /** Is told the share that is done, from 0 to 1, on the thread that builds. */
        public Builder onProgress(DoubleConsumer listener) {
            progress = Objects.requireNonNull(listener);
            return this;
        }

        /**
         * Builds the database.
         *
         * @throws IllegalArgumentException naming the cause: if the clips are not all of one humanoid skeleton, or if none of
         *     those with the same tags walks or runs
         */
        public Locomotion build() {
            List<Clip> clips = byTags.values().stream().flatMap(List::stream).toList();
            if (clips.isEmpty()) {
                throw new IllegalArgumentException("A locomotion was given no clips");
            }
            if (byTags.keySet().stream().flatMap(Set::stream).distinct().count() > Integer.SIZE) {
                throw new IllegalArgumentException("A locomotion can have at most " + Integer.SIZE + " tags");
            }
            clips.forEach(clip -> clip.requireSkeleton(clips.get(0).skeleton()));
            return new Locomotion(DatabaseBuilder.build(byTags, mirrors, checksPosture, progress));
        }
    }

    /** Returns what the clips cover and lack, in phrases such as "no sideways steps" and "nothing from 1.5 to 2 m/s". */
    public List<String> coverage() {
        return database.coverage();
    }

    /** Returns a line for each reason why clips or parts of them are not used, with their names. */
    public List<String> leftOut() {
        return database.leftOut();
    }

    /** Returns the clips that it plays some of. If none stands still, the last is a pose that it made. */
    public List<Clip> clips() {
        return database.sets().stream()
                .flatMap(set -> set.takes.stream())
                .map(take -> take.source)
                .distinct()
                .toList();
    }

    /** Returns the speed of the usual walk with no tags set, in model units a second; or of the run, if there is no walk. */
    public float walkSpeed() {
        return walkSpeed;
    }

    /** As {@link #walkSpeed}, for the run. */
    public float runSpeed() {
        return runSpeed;
    }

    /** Returns the length from the hip to the ankle, in model units. */
    public float legLength() {
        return database.biped().legLength;
    }

    /** Returns the way that the model faces at rest, and so in this motion: radians about +Y from its +Z, in quarter turns. */
    public float forward() {
        return database.biped().forward;
    }

    @Override
    public Skeleton skeleton() {
        return database.biped().skeleton;
    }

    /** Returns the names of the parameters that {@link Steering} sets, and then the tags. */
    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public Instance newInstance(Context context) {
        return new MotionMatcher(database, parameters, context);
    }

    @Override
    public String toString() {
        return "Locomotion of " + clips().size() + " clips";
    }
}
