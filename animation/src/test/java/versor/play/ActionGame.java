package versor.play;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.clip.Track;
import versor.ik.AimIk;
import versor.ik.TwoBoneIk;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.spring.Spring;
import versor.spring.SpringBones;

/**
 * A third-person character, directed at random, that uses windows, curves, warps, nested machines with layers, IK and springs.
 * Its clips are made with arithmetic that is the same everywhere. Run as a program, it prints two digests of the games of some
 * seeds: one of the states, events and root motion, and one of the poses.
 */
final class ActionGame {
    private static final int KEYS = 12;

    final Skeleton skeleton = Rigs.chain(7);
    final Animator animator = new Animator(skeleton);
    final SpringBones springs =
            new SpringBones(skeleton, List.of(Spring.chain(5, 6).withGravity(new Vector3f(1, 0, 0))));
    final List<Motion> motions = new ArrayList<>();
    final RootMotion rootMotion;
    final Layer extra;
    final Matrix4f world = new Matrix4f();

    /** The states, windows, events, curves and root motion so far. */
    final List<String> logic = new ArrayList<>();

    final List<String> poses = new ArrayList<>();

    private final StateMachine machine;

    private final TwoBoneIk arm = new TwoBoneIk(skeleton, 1, 2, 3);
    private final AimIk gaze = new AimIk(skeleton, 3, 4, new Vector3f(0, 0, 1), 0.8f);

    ActionGame(long seed) {
        Random random = new Random(seed);
        // One game in three has joints that swing past a half-turn.
        double swing = seed % 3 == 0 ? 5 : 0.8;
        IntStream.range(0, 5).forEach(index -> motions.add(clip(index, swing, random)));
        StateMachine onFoot = StateMachine.builder()
                .parameter("speed", 0, 0.1)
                .state(MachineState.of("walk", motions.get(0)).startAt(0.25))
                .state(
                        "run",
                        BlendSpace.along("speed")
                                .with(clip(1), 1)
                                .with(clip(2), 2)
                                .inStep("L", "R"))
                .transition(Transition.between("walk", "run", 0.4)
                        .whenAbove("speed", 1)
                        .keepPhase("L", "R"))
                .transition(Transition.between("run", "walk", 0.3)
                        .whenBelow("speed", 0.8f)
                        .keepPhase())
                .build();
        StateMachine arms = StateMachine.builder()
                .trigger("attack")
                .state(MachineState.empty("rest"))
                .state("aim", clip(4), Repeat.PING_PONG)
                .transition(Transition.between("rest", "aim", 0.2).on("attack").inertial())
                .transition(Transition.between("aim", "rest", 0.3).at(0.9))
                .build();
        machine = StateMachine.builder()
                .parameter("pace", 1)
                .state("on foot", onFoot)
                .state(MachineState.of("jab", clip(3), Repeat.ONCE).speed("pace"))
                .state(MachineState.of("vault", clip(4), Repeat.ONCE).speed(1.5))
                .transition(
                        Transition.between("on foot", "jab", 0.15).on("attack").inertial())
                .transition(Transition.between("jab", "vault", 0.1).on("attack").during("active"))
                .transition(Transition.between("jab", "on foot", 0.3).at(0.6))
                .transition(Transition.between("vault", "on foot", 0.2).at(0.9))
                .layer(
                        "arms",
                        LayerOptions.of(JointMask.branch(skeleton, 3))
                                .inModelSpace()
                                .weight(0.7f),
                        arms)
                .build();
        motions.add(machine);
        extra = animator.addLayer(LayerOptions.of(JointMask.branch(skeleton, 2).withMorph("bulge", 1))
                .keyedOnly());
        rootMotion = animator.extractRootMotion((int) (seed & 1), RootMotion.Axis.values());
        animator.play(machine)
                .onEvent(event -> logic.add(event.name()))
                .onEnter((state, source) -> logic.add("enter " + state))
                .onLeave((state, source) -> logic.add("leave " + state))
                .onWindowStart((window, source) ->
                        logic.add("enter window " + window.name() + Double.toHexString(window.start())))
                .onWindowEnd((window, source) ->
                        logic.add("leave window " + window.name() + Double.toHexString(window.start())));
    }

    private Clip clip(int index) {
        return (Clip) motions.get(index);
    }

    private Clip clip(int index, double swing, Random random) {
        float seconds = 0.6f + random.nextFloat();
        float pace = 2 * random.nextFloat();
        float rise = index == 4 ? 0.8f : 0;
        List<Track> tracks = new ArrayList<>(List.of(
                Rigs.linear(Channel.MORPH_WEIGHT, 0, seconds, index, random.nextFloat(), index),
                Rigs.linear(Channel.TRANSLATION, 0, seconds, 0, 0, 0, 0.1f, 0.2f, 0.4f * pace, 0, rise, pace)));
        for (int joint = 0; joint < skeleton.jointCount(); joint += 1 + index % 2) {
            double reach = (joint == 0 ? 0.5 : swing) * random.nextDouble();
            float x = joint == 0 ? 0.1f : random.nextFloat();
            float[] keys = new float[4 * (KEYS + 1)];
            for (int key = 0; key <= KEYS; key++) {
                double half = reach * StrictMath.sin(Math.PI * key / KEYS) / 2 + (joint == 0 ? 0.02 * index * key : 0);
                float sine = (float) StrictMath.sin(half);
                System.arraycopy(
                        new float[] {x * sine, sine, 0.1f * sine, (float) StrictMath.cos(half)}, 0, keys, 4 * key, 4);
            }
            tracks.add(Rigs.linear(Channel.ROTATION, joint, seconds, keys));
        }
        return new Clip("clip " + index, skeleton, tracks)
                .withEvent("L", seconds * 0.2 * random.nextDouble())
                .withEvent("R", seconds * (0.4 + 0.3 * random.nextDouble()))
                .withWindow("active", seconds * 0.3 * random.nextDouble(), seconds * (0.5 + 0.3 * random.nextDouble()))
                .withCurve("grip " + index % 2, new float[] {0, seconds}, new float[] {index, random.nextFloat()});
    }

    /** Makes one call that a game might. */
    void direct(Random random) {
        Player<?> player = random.nextBoolean() ? animator : extra;
        Clip clip = clip(random.nextInt(5));
        double seconds = 0.5 * random.nextInt(4) * random.nextDouble();
        switch (random.nextInt(16)) {
            case 0 -> player.fade(clip, Repeat.ONCE, seconds).queueStop(0.2);
            case 1 -> animator.queue(machine, Repeat.LOOP, seconds);
            case 2 -> animator.fade(machine, seconds);
            case 3 -> extra.fade(clip, List.of(Repeat.values()).get(random.nextInt(3)), seconds);
            case 4 -> player.setInertial(random.nextBoolean());
            case 5 -> player.setSpeed(List.of(1.0, 1.0, 1.6, -1.0, 0.0).get(random.nextInt(5)));
            case 6 -> player.seek(seconds);
            case 7 -> extra.setWeight(random.nextInt(3) / 2f);
            case 8 -> animator.fadeFrom(clip.sample(seconds, new Pose(skeleton)), seconds);
            case 9 -> animator.set("pace", 2 * random.nextFloat());
            case 10 ->
                rootMotion.warpTo(
                        "active", world, world.transformPosition(new Vector3f(0.5f, 0.3f, 1)), (float) seconds);
            case 11, 12 -> animator.set("speed", 2 * random.nextFloat());
            default -> animator.trigger("attack", seconds);
        }
    }

    void step(double seconds) {
        animator.update(seconds);
        rootMotion.applyTo(world);
        logic.add(bits(world, animator.time(), animator.curve("grip 0"), animator.isOpen("active") ? 1 : 0));
        Pose pose = new Pose(skeleton).set(animator.pose());
        arm.solve(pose, new Vector3f(0.5f, 2, 0.5f), new Vector3f(0, 0, 3), 0.5f);
        gaze.solve(pose, new Vector3f(3, 3, 1), 1);
        springs.update(pose, world, seconds);
        poses.add(bits(pose.modelMatrix(6, new Matrix4f()), pose.morphWeight(0)));
    }

    /** Decimals would not do, since Java 19 prints some differently. */
    private static String bits(Matrix4f matrix, double... more) {
        return DoubleStream.concat(
                        IntStream.range(0, 16).mapToDouble(i -> matrix.get(i / 4, i % 4)), DoubleStream.of(more))
                .mapToObj(Double::toHexString)
                .collect(Collectors.joining(" "));
    }

    /** Forgets what has been seen, and plays on. */
    ActionGame play(long seed, int frames) {
        Random random = new Random(seed);
        logic.clear();
        poses.clear();
        for (int frame = 0; frame < frames; frame++) {
            if (random.nextInt(3) == 0) {
                direct(random);
            }
            step(0.06 * random.nextDouble());
        }
        return this;
    }

    /** Returns the two digests of the first games. */
    static String digests(int games) {
        CRC32 logic = new CRC32();
        CRC32 poses = new CRC32();
        for (int seed = 0; seed < games; seed++) {
            ActionGame game = new ActionGame(seed).play(seed, 300);
            logic.update(game.logic.toString().getBytes(StandardCharsets.UTF_8));
            poses.update(game.poses.toString().getBytes(StandardCharsets.UTF_8));
        }
        return Long.toHexString(logic.getValue()) + " " + Long.toHexString(poses.getValue());
    }

    public static void main(String[] arguments) {
        System.out.println(digests(Integer.parseInt(arguments[0])));
    }
}
