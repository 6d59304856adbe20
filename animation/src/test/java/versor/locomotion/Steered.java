package versor.locomotion;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.clip.Motion;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.skeleton.Pose;

/** One character as a game runs it. Run as a program, it prints a digest of the logic of some seeded games, and one of their poses. */
final class Steered {
    final Animator animator;
    final Steering steering;
    final RootMotion root;
    final FootPlacement feet;
    final Matrix4f toWorld = new Matrix4f();
    final List<String> events = new ArrayList<>();
    final Vector3f stick = new Vector3f();
    float facing = Float.NaN;
    double frameSeconds = 1 / 60.0;

    Steered(Locomotion moves) {
        this(moves, moves);
    }

    Steered(Locomotion moves, Motion played) {
        animator = new Animator(moves.skeleton()).play(played).onEvent(event -> events.add(event.name()));
        steering = new Steering(animator, moves);
        root = animator.extractRootMotion(0);
        feet = new FootPlacement(moves);
    }

    Pose frame() {
        if (Float.isNaN(facing)) {
            steering.move(toWorld, stick);
        } else {
            steering.move(toWorld, stick, facing);
        }
        animator.update(frameSeconds);
        root.applyTo(toWorld);
        return feet.apply(animator, toWorld, frameSeconds);
    }

    /** Holds the stick for some seconds, and returns the mean velocity. */
    Vector3f hold(float x, float z, double seconds) {
        stick.set(x, 0, z);
        Vector3f start = position();
        for (int frame = 0; frame < Math.round(seconds / frameSeconds); frame++) {
            frame();
        }
        return position().sub(start).div((float) seconds);
    }

    Vector3f position() {
        return toWorld.getTranslation(new Vector3f());
    }

    double headingDegrees() {
        return Math.toDegrees(Math.atan2(toWorld.m20(), toWorld.m22()));
    }

    /** Returns where a joint is in the world, in the animator's present pose. */
    Vector3f joint(String name) {
        Pose pose = animator.pose();
        return pose.modelPosition(pose.skeleton().joint(name), new Vector3f()).mulPosition(toWorld);
    }

    public static void main(String[] arguments) {
        Hiker hiker = new Hiker();
        Locomotion moves = Locomotion.of(List.of(hiker.idle(), hiker.run(), hiker.take(3.4, Hiker::walking)));
        long logic = 0;
        long poses = 0;
        for (int seed = 0; seed < Integer.parseInt(arguments[0]); seed++) {
            Random random = new Random(seed);
            Steered game = new Steered(moves);
            game.feet.setGround((x, y, z) -> 0.1f * x - (float) Math.floor(z) % 2 / 10);
            for (int turn = 0; turn < 12; turn++) {
                int speed = random.nextInt(4);
                game.facing = random.nextInt(3) == 0 ? 6 * random.nextFloat() : Float.NaN;
                game.hold(
                        speed * (2 * random.nextFloat() - 1),
                        speed * (2 * random.nextFloat() - 1),
                        0.1 + random.nextDouble());
                logic = 31 * logic + game.toWorld.hashCode() + game.events.hashCode();
                poses = 31 * poses
                        + game.joint("LeftToeBase").hashCode()
                        + game.joint("RightHand").hashCode();
            }
        }
        System.out.println(Long.toHexString(logic) + " " + Long.toHexString(poses));
    }
}
