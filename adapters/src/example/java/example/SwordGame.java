package example;

import java.util.ArrayList;
import java.util.List;
import org.joml.Intersectionf;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.locomotion.FootPlacement;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.model.Model;
import versor.play.Animator;
import versor.play.JointMask;
import versor.play.Layer;
import versor.play.LayerOptions;
import versor.play.Repeat;
import versor.skeleton.Skeleton;

/** The game that both examples play: Scout walks by motion matching, and knocks pumpkins off posts. It knows neither engine. */
final class SwordGame {
    static final String MODEL = "models/scout.glb";
    static final String HAND = "hand.R";

    /** Where the sword's grip is in the hand's space, in metres. Its blade points along +Z. */
    static final Vector3fc GRIP = new Vector3f(-0.045f, -0.075f, 0);

    static final float BLADE_LENGTH = 0.7f;
    static final float POST_HEIGHT = 0.85f;
    static final float PUMPKIN_RADIUS = 0.17f;

    /** How near to a post the character can come, and how near the middle of the blade must pass to a pumpkin. */
    private static final float KEEP_OFF = 0.6f;

    private static final float HIT_RANGE = 0.55f;

    private static final int PUMPKINS = 6;
    private static final float RING_RADIUS = 3;
    private static final float GRAVITY = 9.8f;
    private static final float SECONDS_BETWEEN_ROUNDS = 3;

    static final class Pumpkin {
        final Vector3f post = new Vector3f();
        final Vector3f position = new Vector3f();
        final Vector3f velocity = new Vector3f();
        boolean down;
    }

    final List<Pumpkin> pumpkins = new ArrayList<>();

    private final Animator animator;
    private final Locomotion moves;
    private final Steering steering;
    private final FootPlacement feet;
    private final Layer arms;
    private final Clip slash;
    private final Vector3f lastBlade = new Vector3f();
    private boolean cutEnded;
    private int score;
    private float sinceRound;

    SwordGame(Model scout, Animator animator) {
        this.animator = animator;
        moves = Locomotion.of(
                scout.withOnlyClips("idle", "walk_forward", "run_forward").clips());
        steering = new Steering(animator.play(moves), moves);
        feet = new FootPlacement(moves);
        arms = animator.addLayer(
                LayerOptions.of(JointMask.branch(scout.skeleton(), "spine")).keyedOnly());
        slash = slash(scout.skeleton());
        // In a long frame the window can open and close unseen.
        animator.onWindowEnd((window, player) -> cutEnded = true);
        for (int i = 0; i < PUMPKINS; i++) {
            Pumpkin pumpkin = new Pumpkin();
            pumpkin.post.set(0, 0, RING_RADIUS).rotateY((float) (2 * Math.PI * i / PUMPKINS));
            pumpkins.add(pumpkin);
        }
        newRound();
    }

    /** Scout has no clip for a sword, so this keys a backhand cut. She rests with her arms 40° below level. */
    private static Clip slash(Skeleton skeleton) {
        Vector3f up = new Vector3f(0, 1, 0);
        Vector3f elbow =
                new Vector3f(-1, 0, 0).rotateZ((float) Math.toRadians(40)).cross(0, 0, 1);
        Quaternionf level = new Quaternionf().rotationZ((float) Math.toRadians(-28));
        List<Track> tracks = List.of(
                turn(skeleton.joint("chest"), up, new Quaternionf(), 10, 35, 0, -35, -20),
                turn(skeleton.joint("head"), up, new Quaternionf(), -8, -28, 0, 28, 16),
                turn(skeleton.joint("upper_arm.R"), up, level, 70, 105, 85, 30, 25),
                turn(skeleton.joint("forearm.R"), elbow, new Quaternionf(), 40, 60, 15, 5, 20),
                turn(skeleton.joint(HAND), elbow, new Quaternionf(), -20, -25, -55, -60, -45));
        return new Clip("slash", skeleton, tracks).withWindow("hit", 0.18, 0.4);
    }

    private static Track turn(int joint, Vector3fc axis, Quaternionf first, float... degrees) {
        float[] keys = new float[4 * degrees.length];
        for (int key = 0; key < degrees.length; key++) {
            Quaternionf q =
                    new Quaternionf().fromAxisAngleDeg(axis, degrees[key]).mul(first);
            System.arraycopy(new float[] {q.x, q.y, q.z, q.w}, 0, keys, 4 * key, 4);
        }
        return new Track(
                Channel.ROTATION, joint, Interpolation.LINEAR, new float[] {0, 0.16f, 0.27f, 0.4f, 0.6f}, keys);
    }

    /** Takes the way to go in the world, which is zero for a stop. Call it before the animator's update. */
    void steer(Matrix4f toWorld, float x, float z, boolean running) {
        Vector3f velocity = new Vector3f(x, 0, z);
        if (x != 0 || z != 0) {
            velocity.normalize(running ? moves.runSpeed() : moves.walkSpeed());
        }
        steering.move(toWorld, velocity);
    }

    void swing() {
        if (!animator.isOpen("hit")) {
            arms.fade(slash, Repeat.ONCE, 0.12).queueStop(0.25);
        }
    }

    /** Changes the animator's pose, so it belongs in {@code editPose}. */
    void placeFeet(Matrix4f toWorld, float seconds) {
        feet.apply(animator, toWorld, seconds);
    }

    /** Returns the move that takes a character out of any post. */
    Vector3f pushFromPosts(Matrix4f toWorld) {
        for (Pumpkin pumpkin : pumpkins) {
            Vector3f away = toWorld.getTranslation(new Vector3f()).sub(pumpkin.post);
            if (away.length() < KEEP_OFF && away.length() > 0) {
                return away.normalize(KEEP_OFF - away.length());
            }
        }
        return new Vector3f();
    }

    /** Takes the middle of the blade in the world, as the engine has placed it. */
    void movePumpkins(Vector3f blade, float seconds) {
        for (Pumpkin pumpkin : pumpkins) {
            if (pumpkin.down) {
                fly(pumpkin, seconds);
            } else if ((cutEnded || animator.isOpen("hit")) && isSwept(pumpkin.position, blade)) {
                pumpkin.down = true;
                pumpkin.position.sub(lastBlade, pumpkin.velocity).mul(1, 0, 1).normalize(2.5f).y = 3;
                System.out.println("Pumpkin " + ++score);
            }
        }
        lastBlade.set(blade);
        cutEnded = false;
        sinceRound += pumpkins.stream().allMatch(pumpkin -> pumpkin.down) ? seconds : 0;
        if (sinceRound > SECONDS_BETWEEN_ROUNDS) {
            newRound();
        }
    }

    /** A blade can cross a pumpkin within one frame, so this tests its whole path. */
    private boolean isSwept(Vector3f point, Vector3f blade) {
        Vector3f nearest = Intersectionf.findClosestPointOnLineSegment(
                lastBlade.x,
                lastBlade.y,
                lastBlade.z,
                blade.x,
                blade.y,
                blade.z,
                point.x,
                point.y,
                point.z,
                new Vector3f());
        return nearest.distance(point) < HIT_RANGE;
    }

    private static void fly(Pumpkin pumpkin, float seconds) {
        pumpkin.velocity.y -= GRAVITY * seconds;
        pumpkin.position.fma(seconds, pumpkin.velocity);
        if (pumpkin.position.y < PUMPKIN_RADIUS) {
            // Each bounce takes about half of its speed.
            pumpkin.position.y = PUMPKIN_RADIUS;
            pumpkin.velocity.mul(0.6f, -0.4f, 0.6f);
        }
    }

    private void newRound() {
        sinceRound = 0;
        for (Pumpkin pumpkin : pumpkins) {
            pumpkin.down = false;
            pumpkin.position.set(pumpkin.post).y = POST_HEIGHT + 0.9f * PUMPKIN_RADIUS;
        }
    }

    String status() {
        return "Pumpkins: " + score + "      W A S D to walk, Shift to run, Space to swing";
    }
}
