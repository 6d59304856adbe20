package versor.benchmarks.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import versor.internal.Names;

/** What the game character needs of a model: six clips and two joints. */
enum GameRole {
    // A gait that is called "forward" travels, where its namesake often plays in place.
    IDLE("idle", "stand"),
    WALK("walk forward", "walk"),
    RUN("run forward", "run", "jog", "sprint"),
    ACTION1("dodge forward", "dodge", "roll", "jump"),
    ACTION2("spin", "tumble", "kick", "hit", "jump"),
    LAYER("chop", "wave", "shoot", "punch", "attack", "throw"),
    MASK("chest", "spine 2", "spine", "torso"),
    ROOT("root", "hip", "pelvis");

    /** The words that suit the role in a name, best first. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> hints;

    GameRole(String... hints) {
        this.hints = List.of(hints);
    }

    static GameRole withKey(String key) {
        return values()[
                Names.indexOf(
                        "role", key, Stream.of(values()).map(GameRole::key).toList())];
    }

    /** Returns the role's name on the command line. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isJoint() {
        return this == MASK || this == ROOT;
    }
}
