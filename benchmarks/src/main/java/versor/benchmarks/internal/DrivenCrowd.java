package versor.benchmarks.internal;

import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.locomotion.FootPlacement;
import versor.locomotion.Ground;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.skin.Skin;

/** Characters that are steered as the manual shows, each taken as far as its palette. */
final class DrivenCrowd {
    /** Each character's stick moves once in this many frames: to rest, a walk or a run, in any direction. */
    static final int STICK_FRAMES = 120;

    private record Driven(
            Animator animator,
            Steering steering,
            RootMotion root,
            FootPlacement feet,
            Matrix4f toWorld,
            Vector3f stick) {}

    private final Locomotion moves;
    private final Skin skin;
    private final @Nullable Ground ground;
    private final Driven[] all;
    private final float[][] palettes;
    private final Random random = new Random(1);
    private int frame;

    /** Counted so that the events are really delivered. */
    long footsteps;

    DrivenCrowd(Locomotion moves, Skin skin, @Nullable Ground ground, int count) {
        this.moves = moves;
        this.skin = skin;
        this.ground = ground;
        palettes = new float[count][Skin.MATRIX_FLOATS * skin.size()];
        all = new Driven[count];
        Arrays.setAll(all, index -> {
            Animator animator = new Animator(moves.skeleton()).play(moves).onEvent(event -> footsteps++);
            return new Driven(
                    animator,
                    new Steering(animator, moves),
                    animator.extractRootMotion(0),
                    new FootPlacement(moves).setGround(ground),
                    new Matrix4f().translation(index * moves.legLength(), 0, 0),
                    new Vector3f());
        });
        for (int i = 0; i < STICK_FRAMES; i++) {
            frame();
        }
    }

    /** Returns rows of ridges that are a ramp on one side and stairs on the other. */
    static Ground ridges(float leg) {
        return (x, y, z) -> {
            float along = x / leg - 12 * (float) Math.floor(x / leg / 12);
            return leg * (along < 6 ? along / 3 : (float) Math.floor(5 * (12 - along) / 3) / 5);
        };
    }

    void frame() {
        frame++;
        for (int index = 0; index < all.length; index++) {
            Driven one = all[index];
            if ((frame + index) % STICK_FRAMES == 0) {
                int gait = random.nextInt(5);
                one.stick
                        .set(0, 0, gait == 0 ? 0 : gait < 3 ? moves.walkSpeed() : moves.runSpeed())
                        .rotateY(random.nextFloat(6.283f));
            }
            one.steering.move(one.toWorld, one.stick);
            one.animator.update(Workload.FRAME_SECONDS);
            one.root.applyTo(one.toWorld);
            if (ground != null) {
                one.toWorld.m31(ground.height(one.toWorld.m30(), Float.MAX_VALUE, one.toWorld.m32()));
            }
            skin.palette(one.feet.apply(one.animator, one.toWorld, Workload.FRAME_SECONDS), palettes[index], 0);
        }
    }
}
