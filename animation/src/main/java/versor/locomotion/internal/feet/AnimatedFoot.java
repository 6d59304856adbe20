package versor.locomotion.internal.feet;

import org.joml.Vector3f;
import versor.locomotion.internal.body.Leg;
import versor.locomotion.internal.body.LegPoser;
import versor.locomotion.internal.body.Yaw;

/** A foot as the pose has it, in the world's directions and lengths, from the character's origin. */
final class AnimatedFoot {
    final Vector3f heel = new Vector3f();
    final Vector3f ball = new Vector3f();

    /** The unit direction over the ground in which it points, however it is pitched. */
    final Vector3f ahead = new Vector3f();

    /** From the heel to the ball, when it is flat. */
    float length;

    /** The height of the sole's lowest point. */
    float clearance;

    /** How much higher the heel is than the sole under the ball. */
    float heelRise;

    void read(LegPoser poser, Leg leg, FrameState frame) {
        frame.toWorld(poser.heel.mul(frame.scale, heel));
        frame.toWorld(poser.ball.mul(frame.scale, ball));
        poser.ankle.rotation.transformUnit(leg.across(), ahead);
        float flat = Yaw.flatLength(ahead);
        frame.toWorld(flat > 0 ? ahead.set(-ahead.z / flat, 0, ahead.x / flat) : ahead.set(0, 0, 1));
        length = frame.scale * leg.ball().distance(leg.heel());
        heelRise = heel.y - ball.y + frame.scale * leg.ballHeight();
        clearance = heelRise > 0 ? heel.y - heelRise : heel.y;
    }
}
