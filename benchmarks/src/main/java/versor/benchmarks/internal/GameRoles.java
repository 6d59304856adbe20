package versor.benchmarks.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.model.Model;

/** Which of a model's clips and joints the game character uses. */
final class GameRoles {
    private final Model model;

    /** The index of each role's clip or joint. A role that the model cannot fill is absent. */
    private final Map<GameRole, Integer> indices = new EnumMap<>(GameRole.class);

    private GameRoles(Model model) {
        this.model = model;
    }

    /** Takes the roles that the user has {@code named}, then those that names suggest, then any clips that are left. */
    static GameRoles choose(Model model, Map<String, String> named) {
        GameRoles roles = new GameRoles(model);
        named.forEach((key, name) -> roles.assign(GameRole.withKey(key), name));
        for (GameRole role : roles.unfilled(false)) {
            roles.guess(role, roles::isSpare);
        }
        for (GameRole role : roles.unfilled(false)) {
            IntStream.range(0, model.clips().size())
                    .filter(roles::isSpare)
                    .findFirst()
                    .ifPresent(clip -> roles.indices.put(role, clip));
        }
        // A root bone that the clips leave still gives no root motion, so the hips are better then.
        roles.guess(GameRole.ROOT, roles::isTranslated);
        for (GameRole role : roles.unfilled(true)) {
            roles.guess(role, joint -> true);
        }
        return roles;
    }

    /** Reads the result of {@link #encode}. */
    static GameRoles decode(Model model, String text) {
        GameRoles roles = new GameRoles(model);
        Stream.of(text.split(","))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> roles.indices.put(GameRole.withKey(pair[0]), Integer.parseInt(pair[1])));
        return roles;
    }

    /** Returns the choice for another JVM, by index because names may repeat. */
    String encode() {
        return indices.entrySet().stream()
                .map(entry -> entry.getKey().key() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
    }

    private void assign(GameRole role, String name) {
        int index = Lookup.byNameOrIndex(role.isJoint() ? "joint" : "clip", name, names(role));
        if (!role.isJoint() && !hasLength(index)) {
            throw new IllegalArgumentException(
                    "Clip \"" + name + "\" is a single pose, and " + role.key() + " needs a clip with a length");
        }
        indices.put(role, index);
    }

    private void guess(GameRole role, IntPredicate allowed) {
        Lookup.byHints(role.hints, names(role), allowed).ifPresent(index -> indices.putIfAbsent(role, index));
    }

    private List<String> names(GameRole role) {
        return role.isJoint()
                ? model.skeleton().jointNames()
                : model.clips().stream().map(Clip::name).toList();
    }

    private List<GameRole> unfilled(boolean joints) {
        return Stream.of(GameRole.values())
                .filter(role -> role.isJoint() == joints && !indices.containsKey(role))
                .toList();
    }

    private IntStream chosenClips() {
        return indices.keySet().stream().filter(role -> !role.isJoint()).mapToInt(this::index);
    }

    private boolean hasLength(int clip) {
        return model.clips().get(clip).duration() >= Workload.FRAME_SECONDS;
    }

    private boolean isSpare(int clip) {
        return hasLength(clip) && chosenClips().noneMatch(chosen -> chosen == clip);
    }

    private boolean isTranslated(int joint) {
        return chosenClips()
                .mapToObj(model.clips()::get)
                .flatMap(clip -> clip.tracks().stream())
                .filter(track -> track.channel() == Channel.TRANSLATION && track.target() == joint)
                .map(Track::values)
                .anyMatch(xyz -> IntStream.range(3, xyz.length).anyMatch(i -> xyz[i] != xyz[i - 3]));
    }

    boolean isComplete() {
        return indices.size() == GameRole.values().length;
    }

    int index(GameRole role) {
        return Objects.requireNonNull(indices.get(role), role.key());
    }

    Clip clip(GameRole role) {
        return model.clips().get(index(role));
    }

    /** Returns the choice as {@code --game} takes it, or else what the model lacks. */
    String describe() {
        if (isComplete()) {
            return "Game character: "
                    + indices.keySet().stream()
                            .map(role -> role.key() + "=" + names(role).get(index(role)))
                            .collect(Collectors.joining(","));
        }
        return "No game character is timed." + lack("too few clips, and none is left", unfilled(false))
                + lack("no joint with a usual name", unfilled(true))
                + " Name them with --game ROLE=NAME; a clip may take several roles.";
    }

    private static String lack(String what, List<GameRole> roles) {
        return roles.isEmpty()
                ? ""
                : roles.stream()
                        .map(GameRole::key)
                        .collect(Collectors.joining(", ", " The model has " + what + " for: ", "."));
    }
}
