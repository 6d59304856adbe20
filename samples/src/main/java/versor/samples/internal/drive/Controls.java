package versor.samples.internal.drive;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;

import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import versor.samples.internal.ui.Gamepad;
import versor.samples.internal.ui.Input;
import versor.samples.internal.ui.Shortcut;

/** Turns the keys and a gamepad, which point as the camera sees it, into a {@link Stick}. */
public final class Controls {
    public static final List<Shortcut> STEERING_KEYS = Shortcut.list(
            "W A S D", "Move; or arrows, or left stick",
            "Shift", "Run",
            "Hold E", "Strafe; the right stick faces");
    public static final List<Shortcut> VIEWING_KEYS = Shortcut.list(
            "F", "Foot placement on or off",
            "Drag", "Orbit; scroll to zoom");

    /** A gamepad's stick walks at this tilt, and runs at its rim. */
    private static final float WALKING_TILT = 0.6f;

    private final float walkSpeed;
    private final float runSpeed;
    private float heldFacing = Float.NaN;

    /** The speeds are metres a second. */
    public Controls(float walkSpeed, float runSpeed) {
        this.walkSpeed = walkSpeed;
        this.runSpeed = runSpeed;
    }

    /** The camera's azimuth and the character's present facing are radians about +Y. */
    public Stick read(Input input, float azimuth, float facing) {
        heldFacing = !input.isDown(GLFW_KEY_E) ? Float.NaN : Float.isNaN(heldFacing) ? facing : heldFacing;
        Gamepad pad = input.gamepad();
        Vector2f keys = new Vector2f(-input.leftward(), input.forward());
        return stick(
                keys.lengthSquared() == 0
                        ? pad
                        : new Gamepad(keys.normalize(input.running() ? 1 : WALKING_TILT), pad.right()),
                azimuth);
    }

    Stick stick(Gamepad pad, float azimuth) {
        float tilt = pad.left().length();
        float speed = tilt < WALKING_TILT
                ? walkSpeed * tilt / WALKING_TILT
                : walkSpeed + (runSpeed - walkSpeed) * (tilt - WALKING_TILT) / (1 - WALKING_TILT);
        Vector3f velocity = inWorld(pad.left(), azimuth).mul(tilt > 0 ? speed / tilt : 0);
        Vector3f aim = inWorld(pad.right(), azimuth);
        return new Stick(
                velocity.x, velocity.z, aim.lengthSquared() > 0 ? (float) Math.atan2(aim.x, aim.z) : heldFacing);
    }

    /** At azimuth 0 the camera looks along −Z, with +X to its right. */
    private static Vector3f inWorld(Vector2fc onScreen, float azimuth) {
        return new Vector3f(onScreen.x(), 0, -onScreen.y()).rotateY(azimuth);
    }
}
