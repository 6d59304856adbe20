package versor.benchmarks.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.play.Animator;
import versor.play.BlendSpace;
import versor.play.JointMask;
import versor.play.Repeat;
import versor.play.RootMotion;
import versor.play.StateMachine;
import versor.play.Transition;

/** A character as a game drives it: a state machine over a blend space, an upper-body layer, events and root motion. */
final class GameCharacter {
    // Where the gaits stand in the blend space, in metres a second.
    private static final float WALK_SPEED = 1;
    private static final float RUN_SPEED = 3;

    /** The speed stays this far inside the blend space, where two clips always play. */
    private static final float SPEED_MARGIN = 0.1f;

    /** The speed rises and falls in this many frames. Actions have another period, so they start from different gaits. */
    private static final int SPEED_FRAMES = 200;

    /** An action every two seconds, and the return from it, change the state once a second. */
    private static final int ACTION_FRAMES = 120;

    /** In this many frames a character has been in every state. */
    static final int CYCLE_FRAMES = 2 * ACTION_FRAMES;

    /** Each character's input is this far ahead of the last. It is prime to both periods, so all frames cost alike. */
    private static final int STAGGER_FRAMES = 37;

    /** A usual length for a fade, with which a character is fading in a fifth of its frames. */
    private static final double FADE_SECONDS = 0.2;

    // An action is left at this share of its clip or after these seconds, so that it is over before the next is due.
    private static final double EXIT_TIME = 0.8;
    private static final double LONGEST_ACTION_SECONDS = 1;

    /** Below 1, so that the layer must be blended with what lies beneath it. */
    private static final float LAYER_WEIGHT = 0.8f;

    /** Long enough for every combination of speed and action, since both periods divide it. */
    private static final int SUMMARY_FRAMES = 1200;

    /** What all the characters share. */
    record Graph(StateMachine machine, Clip layer, JointMask mask, int root) {
        /** {@code storage} gives a clip the form in which it is played, plain or compressed. */
        static Graph of(GameRoles roles, Function<Clip, Clip> storage) {
            Function<GameRole, Clip> clips = role -> storage.apply(withAnEvent(roles.clip(role)));
            StateMachine.Builder machine = StateMachine.builder()
                    .parameter("speed", 0)
                    .state(
                            "move",
                            BlendSpace.along("speed")
                                    .with(clips.apply(GameRole.IDLE), 0)
                                    .with(clips.apply(GameRole.WALK), WALK_SPEED)
                                    .with(clips.apply(GameRole.RUN), RUN_SPEED));
            for (GameRole role : List.of(GameRole.ACTION1, GameRole.ACTION2)) {
                String action = role.key();
                Clip clip = clips.apply(role);
                machine.trigger(action)
                        .state(action, clip, Repeat.ONCE)
                        .transition(
                                Transition.between("move", action, FADE_SECONDS).on(action))
                        .transition(Transition.between(action, "move", FADE_SECONDS)
                                .at(Math.min(EXIT_TIME, LONGEST_ACTION_SECONDS / clip.duration())));
            }
            Clip layer = clips.apply(GameRole.LAYER);
            return new Graph(
                    machine.build(),
                    layer,
                    JointMask.branch(layer.skeleton(), roles.index(GameRole.MASK)),
                    roles.index(GameRole.ROOT));
        }

        /** Most files hold no events, so such a clip is given one, early enough to come before an exit time. */
        private static Clip withAnEvent(Clip clip) {
            return clip.events().isEmpty()
                    ? clip.withEvent("cue", Math.min(clip.duration(), LONGEST_ACTION_SECONDS) / 4)
                    : clip;
        }
    }

    final Animator animator;
    private final RootMotion motion;
    private final Matrix4f toWorld = new Matrix4f();
    private long frame;
    private long eventsHeard;

    GameCharacter(Graph graph, int character) {
        animator = new Animator(graph.layer().skeleton()).play(graph.machine());
        animator.addLayer(graph.mask())
                .setWeight(LAYER_WEIGHT)
                .play(graph.layer())
                .seek(Workload.phase(character, graph.layer()));
        motion = animator.extractRootMotion(graph.root());
        frame = (long) STAGGER_FRAMES * character;
        animator.onEvent(event -> eventsHeard++);
    }

    /** Gives the animator one frame's input, advances it, and moves the character. */
    void update(float seconds) {
        float effort = Math.abs(2f * (frame % SPEED_FRAMES) / SPEED_FRAMES - 1);
        animator.set("speed", SPEED_MARGIN + effort * (RUN_SPEED - 2 * SPEED_MARGIN));
        if (frame % ACTION_FRAMES == 0) {
            animator.trigger(frame % CYCLE_FRAMES == 0 ? "action1" : "action2");
        }
        frame++;
        animator.update(seconds);
        motion.applyTo(toWorld);
    }

    /** What a character did, which shows whether a model's clips give it all its work. */
    record Activity(double seconds, int stateChanges, long events, double metres) {
        String describe() {
            return String.format(
                    Locale.ROOT,
                    "In %.0f s it changes state %d times, hears %d events and travels %.1f m",
                    seconds,
                    stateChanges,
                    events,
                    metres);
        }
    }

    /** Plays one character, untimed. */
    static Activity observe(Graph graph) {
        GameCharacter character = new GameCharacter(graph, 0);
        int stateChanges = 0;
        double metres = 0;
        for (int frame = 0; frame < SUMMARY_FRAMES; frame++) {
            String state = character.animator.state();
            Vector3f place = character.toWorld.getTranslation(new Vector3f());
            character.update(Workload.FRAME_SECONDS);
            stateChanges += state.equals(character.animator.state()) ? 0 : 1;
            metres += place.distance(character.toWorld.getTranslation(new Vector3f()));
        }
        return new Activity(SUMMARY_FRAMES * Workload.FRAME_SECONDS, stateChanges, character.eventsHeard, metres);
    }
}
