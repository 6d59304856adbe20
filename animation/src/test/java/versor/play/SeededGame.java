package versor.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * A character that uses all of playback, directed at random through the API of version 0.2.0. Run as a program, it prints the
 * games of the seeds from its first argument up to its second.
 */
final class SeededGame {
    private static final int BEATS = 20;

    private final Skeleton skeleton = Rigs.chain(4);
    private final Random random;
    private final List<Clip> clips = new ArrayList<>();
    private final List<BlendSpace> spaces;
    private final StateMachine machine;
    private final Animator animator = new Animator(skeleton);
    private final List<Player<?>> players = new ArrayList<>(List.of(animator));
    private final RootMotion rootMotion;
    private final Matrix4f world = new Matrix4f();
    private final StringBuilder events = new StringBuilder();

    private SeededGame(int seed) {
        random = new Random(7919L * seed);
        // One game in three has joints that swing past a half-turn.
        double swing = seed % 3 == 0 ? 330 : 50;
        IntStream.range(0, 5).forEach(index -> clips.add(clip(index, swing)));
        BlendSpace line = BlendSpace.along("x")
                .with(clips.get(0), 0)
                .with(clips.get(1), 0.5f)
                .with(clips.get(2), 1);
        spaces = List.of(
                line,
                line.inStep("L", "R"),
                BlendSpace.across("x", "y")
                        .with(clips.get(0), 0, 0)
                        .with(clips.get(3), 1, 0)
                        .with(clips.get(4), 0, 1));
        machine = StateMachine.builder()
                .parameter("y", 0)
                .trigger("go")
                .state("move", pick(spaces))
                .state("act", clips.get(3), Repeat.ONCE)
                .state("sway", clips.get(4), Repeat.PING_PONG)
                .transition(Transition.fromAny("act", 0.2).on("go").inertial())
                .transition(Transition.between("act", "move", 0.3).at(0.7))
                .transition(Transition.between("move", "sway", 0.25).whenAbove("y", 0.7f))
                .transition(Transition.between("sway", "move", 0.4)
                        .whenBelow("y", 0.5f)
                        .at(0.3))
                .build();
        animator.play(machine)
                .listen((event, clip, source) ->
                        events.append(event.name()).append(clip.name()).append(players.indexOf(source)));
        if (random.nextBoolean()) {
            players.add(animator.addLayer(JointMask.branch(skeleton, 2).withJoint(1, pick(List.of(0f, 0.4f)))));
        }
        if (random.nextBoolean()) {
            players.add(animator.addAdditiveLayer(
                    JointMask.all(skeleton), clips.get(1).sample(0, new Pose(skeleton))));
        }
        rootMotion = random.nextInt(4) == 0 ? null : animator.extractRootMotion(0);
    }

    private Clip clip(int index, double swing) {
        float seconds = random.nextFloat(0.6f, 1.5f);
        float pace = index % 4 * random.nextFloat();
        List<Track> tracks = new ArrayList<>(List.of(
                Rigs.linear(Channel.MORPH_WEIGHT, 0, seconds, index, random.nextFloat(), index),
                Rigs.linear(Channel.TRANSLATION, 0, seconds, 0, 0, 0, 0.1f * pace, 0.2f, 0.4f * pace, 0, 0, pace)));
        for (int joint = index % 2; joint < skeleton.jointCount(); joint++) {
            double[] axis = joint == 0 ? new double[] {0.2, 1, 0.1} : Reference.randomRotation(random);
            double start = random.nextDouble(-30, 30);
            double reach = random.nextDouble(swing);
            tracks.add(Rigs.linear(
                    Channel.ROTATION,
                    joint,
                    seconds,
                    Reference.floats(IntStream.rangeClosed(0, 12)
                            .mapToObj(key -> Reference.axisAngle(
                                    axis[0], axis[1], axis[2], start + reach * Math.sin(Math.PI * key / 12)))
                            .toArray(double[][]::new))));
        }
        return new Clip(Character.toString('a' + index), skeleton, tracks)
                .withEvent("L", index == 0 ? 0 : seconds * random.nextDouble(0.2))
                .withEvent("R", seconds * random.nextDouble(0.4, 0.7))
                .withEvent("P", index == 3 ? seconds : seconds * random.nextDouble(0.7, 0.9));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void direct(Player<?> player) {
        Repeat repeat = pick(List.of(Repeat.values()));
        double seconds = random.nextInt(6) == 0 ? 0 : random.nextDouble(0.1, 0.8);
        switch (random.nextInt(16)) {
            case 0, 1 -> player.fade(pick(clips), repeat, seconds);
            case 2 -> player.fade(pick(spaces), seconds);
            case 3, 4 -> player.fade(machine, seconds);
            case 5 ->
                player.fade(pick(clips), Repeat.ONCE, 0.2)
                        .queue(pick(clips), repeat, seconds)
                        .queueStop(0.3);
            case 6 -> player.stop(seconds);
            case 7 -> player.setInertial(random.nextBoolean());
            case 8 -> player.setSpeed(pick(List.of(1.0, 1.7, 0.6, -1.0, 0.0)));
            case 9 -> player.seek(random.nextDouble(3));
            case 10 -> animator.setTimeScale(random.nextDouble(0.5, 2));
            case 11, 12 -> animator.trigger("go", random.nextDouble(0.5));
            default -> {
                if (player instanceof Layer layer) {
                    layer.setWeight(pick(List.of(0f, 0.3f, 0.8f, 1f)));
                } else if (player.machine() != null) {
                    player.enter(pick(List.of("move", "sway")), seconds);
                }
            }
        }
    }

    private String playBeat() {
        events.setLength(0);
        players.forEach(this::direct);
        animator.set("y", random.nextFloat());
        for (int frame = random.nextInt(1, 12); frame > 0; frame--) {
            if (random.nextInt(3) == 0) {
                animator.set("x", random.nextFloat());
            }
            animator.update(random.nextDouble(0.08));
            if (rootMotion != null) {
                rootMotion.applyTo(world);
            }
        }
        Vector3f tip =
                new Vector3f(0.3f, 0.5f, 0.2f).mulPosition(animator.pose().modelMatrix(3, new Matrix4f()));
        Vector3f ahead = new Vector3f(0, 0, 1).mulPosition(world);
        StringBuilder line = new StringBuilder(animator.machine() == null ? "-" : animator.state())
                .append('/')
                .append(animator.clip() == null ? "-" : animator.clip().name())
                .append(animator.isFinished() ? "./" : "/")
                .append(events);
        DoubleStream.of(
                        tip.x,
                        tip.y,
                        tip.z,
                        animator.pose().morphWeight(0),
                        ahead.x,
                        ahead.z,
                        animator.time(),
                        animator.fadeProgress())
                .forEach(number -> line.append(String.format(Locale.ROOT, " %.5f", number)));
        return line.toString();
    }

    /** Returns a line for each beat: the state, clip and events; then the tip, morph, place, time and progress of the fade. */
    static List<String> play(int seed) {
        return Stream.generate(new SeededGame(seed)::playBeat).limit(BEATS).toList();
    }

    public static void main(String[] arguments) {
        IntStream.range(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]))
                .forEach(seed -> play(seed).forEach(System.out::println));
    }
}
