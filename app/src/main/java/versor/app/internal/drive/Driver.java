package versor.app.internal.drive;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.locomotion.FootPlacement;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.samples.internal.drive.CharacterController;
import versor.samples.internal.drive.GroundMesh;
import versor.samples.internal.drive.Stick;
import versor.skeleton.Pose;

/** One steered character in a world of metres. It starts at the origin, facing +Z. */
final class Driver {
    final Locomotion moves;
    final Animator animator;
    final Steering steering;
    final FootPlacement feet;
    final CharacterController controller;
    final Matrix4f toWorld;
    private final RootMotion rootMotion;

    Driver(Locomotion moves, @Nullable GroundMesh ground) {
        this.moves = moves;
        animator = new Animator(moves.skeleton()).play(moves);
        rootMotion = animator.extractRootMotion(0);
        steering = new Steering(animator, moves);
        feet = new FootPlacement(moves);
        if (ground != null) {
            feet.setGround(ground::height);
        }
        float scale = Units.metresPerUnit(moves.legLength());
        toWorld = new Matrix4f().rotationY(-moves.forward()).scale(scale);
        controller = new CharacterController(ground, scale * moves.legLength(), toWorld);
    }

    /** Advances, and returns the animator's pose. */
    Pose step(Stick stick, double seconds, boolean placingFeet) {
        Vector3f velocity = controller.limit(stick.velocity());
        if (stick.strafes()) {
            steering.move(toWorld, velocity, stick.facing());
        } else {
            steering.move(toWorld, velocity);
        }
        animator.update(seconds);
        rootMotion.applyTo(toWorld);
        controller.follow(toWorld, seconds);
        if (placingFeet) {
            return feet.apply(animator, toWorld, seconds);
        }
        feet.reset();
        return animator.pose();
    }

    /** Returns the turn from the model's axes to the world's, in radians about +Y. */
    float yaw() {
        return (float) Math.atan2(toWorld.m20(), toWorld.m22());
    }

    /** Returns the way that the character faces, in radians about +Y from the world's +Z. */
    float facing() {
        return yaw() + moves.forward();
    }
}
