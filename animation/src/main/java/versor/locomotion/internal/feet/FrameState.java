package versor.locomotion.internal.feet;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.locomotion.Ground;

/** The character in the frame that is being placed. Lengths are the world's, and heights are from the character's origin. */
final class FrameState {
    final Vector3f origin = new Vector3f();

    /** How far the origin has moved since the last frame. */
    final Vector3f move = new Vector3f();

    float seconds;

    /** The world's units to one of the model's. */
    float scale;

    float leg;

    /** Legs a second, over the ground. */
    float speed;

    /** From 0 at a walk to 1 at a run. */
    float running;

    /** The direction of the model's +Z over the ground. */
    float sine;

    float cosine;

    /** Null while the floor is level at the origin. */
    @Nullable
    Ground ground;

    /** Turns a direction in the world to the model's axes, and returns it. */
    Vector3f toModel(Vector3f vector) {
        return vector.set(cosine * vector.x - sine * vector.z, vector.y, cosine * vector.z + sine * vector.x);
    }

    Vector3f toWorld(Vector3f vector) {
        return vector.set(cosine * vector.x + sine * vector.z, vector.y, cosine * vector.z - sine * vector.x);
    }
}
