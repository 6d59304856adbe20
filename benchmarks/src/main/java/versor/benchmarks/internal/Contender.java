package versor.benchmarks.internal;

import java.util.List;
import java.util.concurrent.ForkJoinPool;

/** Everything that is timed. The key is its name in the JSON, under its group. */
public enum Contender {
    CROWD("pose", "versor", "Versor, Crowd"),
    SINGLE("pose", "versor-single", "Versor, one Animator at a time"),
    SCALAR("pose", "versor-scalar", "Versor, Animator, scalar kernel"),
    JOML("pose", "joml", "JOML loop"),
    JME("pose", "jme", "jMonkeyEngine"),
    GDX("pose", "libgdx", "libGDX"),
    SKIN("skin", "versor", "Versor"),
    SKIN_SCALAR("skin", "versor-scalar", "Versor, scalar kernel"),
    SKIN_JOML("skin", "joml", "JOML loop"),
    SKIN_JME("skin", "jme", "jMonkeyEngine"),
    FADE("variations", "cross-fade", "Animator, fading between two clips"),
    OWN_POSES("variations", "own-poses", "Animator, each with its own Pose"),
    SHARED_POSE("variations", "shared-pose", "Animator, all sharing one Pose"),
    COMPRESSED("variations", "compressed", "Animator, compressed to 0.1 mm"),
    CROWD_COMPRESSED("variations", "crowd-compressed", "Crowd, compressed to 0.1 mm"),
    TWO_THREADS("variations", "two-threads", "Crowd, two threads, ForkJoinPool"),
    TWO_THREADS_AWAKE("variations", "two-threads-awake", "Crowd, two threads, spinning worker"),
    TEN_THOUSAND("variations", "ten-thousand", "Crowd of 10,000"),
    MIXED("variations", "mixed-clips", "Crowd, all the model's clips"),
    REDUCED("variations", "reduced-keys", "Crowd, keys reduced to 1 mm"),
    ONE_CLIP("game", "one-clip", "One clip"),
    GAME("game", "character", "Game character"),
    ONE_CLIP_COMPRESSED("game", "one-clip-compressed", "One clip, compressed"),
    GAME_COMPRESSED("game", "character-compressed", "Game character, compressed");

    final String group;
    final String key;
    final String label;

    Contender(String group, String key, String label) {
        this.group = group;
        this.key = key;
        this.label = label;
    }

    boolean skins() {
        return group.equals("skin");
    }

    /** Whether the model has what this one needs. */
    boolean canRun(Workload work) {
        return skins() ? !work.meshes.isEmpty() : !group.equals("game") || work.roles.isComplete();
    }

    /** Vector code is slow until it is compiled, and so needs a longer warm-up. */
    boolean usesVectors() {
        return switch (this) {
            case SCALAR, SKIN_SCALAR, JOML, JME, GDX, SKIN_JOML, SKIN_JME -> false;
            default -> true;
        };
    }

    boolean isScalar() {
        return this == SCALAR || this == SKIN_SCALAR;
    }

    /** How many characters one timed operation covers. */
    int characters() {
        return skins() ? 1 : this == TEN_THOUSAND ? 10_000 : 1000;
    }

    /** What this one's time is compared with. */
    Contender baseline() {
        return switch (group) {
            case "skin" -> SKIN_JOML;
            case "pose" -> JOML;
            case "game" -> ONE_CLIP;
            default -> label.startsWith("Animator") ? SINGLE : CROWD;
        };
    }

    Poser poser(Workload work, int characters) {
        return switch (this) {
            case JOML -> new JomlPoser(work, characters);
            case JME -> new JmePoser(work, characters);
            case GDX -> new GdxPoser(work, characters);
            case SINGLE, SCALAR, OWN_POSES, SHARED_POSE ->
                new AnimatorPoser(work.versorSkin, work.versorClip, characters, this != SHARED_POSE);
            case COMPRESSED -> new AnimatorPoser(work.versorSkin, work.compressedClip(), characters, true);
            case FADE ->
                new AnimatorPoser(work.versorSkin, work.versorClip, characters, true).fadingTo(work.fadeTarget());
            case ONE_CLIP -> new AnimatorPoser(work.loadedSkin, work.roles.clip(GameRole.RUN), characters, true);
            case ONE_CLIP_COMPRESSED ->
                new AnimatorPoser(work.loadedSkin, work.compress(work.roles.clip(GameRole.RUN)), characters, true);
            case GAME -> new GamePoser(work.loadedSkin, GameCharacter.Graph.of(work.roles, clip -> clip), characters);
            case GAME_COMPRESSED ->
                new GamePoser(work.loadedSkin, GameCharacter.Graph.of(work.roles, work::compress), characters);
            case CROWD_COMPRESSED -> new CrowdPoser(work, List.of(work.compressedClip()), characters, null);
            case MIXED -> new CrowdPoser(work, work.allClips(), characters, null);
            case REDUCED -> new CrowdPoser(work, List.of(work.reducedClip(0.001)), characters, null);
            case TWO_THREADS -> new CrowdPoser(work, List.of(work.versorClip), characters, new ForkJoinPool(1));
            case TWO_THREADS_AWAKE ->
                new CrowdPoser(work, List.of(work.versorClip), characters, CrowdPoser.spinningWorker());
            default -> new CrowdPoser(work, List.of(work.versorClip), characters, null);
        };
    }

    /** Returns the operation that is timed. */
    Runnable frame(Workload work) {
        if (skins()) {
            return skinner(work)::skin;
        }
        Poser poser = poser(work, characters());
        return () -> poser.pose(Workload.FRAME_SECONDS);
    }

    MeshSkinner skinner(Workload work) {
        return this == SKIN_JOML
                ? new JomlSkinner(work)
                : this == SKIN_JME ? new JmeSkinner(work) : new VersorSkinner(work);
    }
}
