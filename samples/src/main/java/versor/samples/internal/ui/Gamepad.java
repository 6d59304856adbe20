package versor.samples.internal.ui;

import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_RIGHT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_RIGHT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_1;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_LAST;
import static org.lwjgl.glfw.GLFW.glfwGetGamepadState;

import java.nio.FloatBuffer;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** A gamepad's two sticks, with x to the right and y away from the player. Each is at most 1 long. */
public record Gamepad(Vector2fc left, Vector2fc right) {
    public static final Gamepad AT_REST = new Gamepad(new Vector2f(), new Vector2f());

    /** A worn stick rests up to this far from its centre. */
    private static final float DEAD_ZONE = 0.2f;

    /** Reads the first gamepad that is in use. GLFW must be running. */
    static Gamepad poll() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.malloc(stack);
            for (int joystick = GLFW_JOYSTICK_1; joystick <= GLFW_JOYSTICK_LAST; joystick++) {
                Gamepad pad = glfwGetGamepadState(joystick, state) ? of(state.axes()) : AT_REST;
                if (!pad.equals(AT_REST)) {
                    return pad;
                }
            }
            return AT_REST;
        }
    }

    /** Takes GLFW's axes, whose y is towards the player. */
    static Gamepad of(FloatBuffer axes) {
        return new Gamepad(
                beyondDeadZone(axes.get(GLFW_GAMEPAD_AXIS_LEFT_X), -axes.get(GLFW_GAMEPAD_AXIS_LEFT_Y)),
                beyondDeadZone(axes.get(GLFW_GAMEPAD_AXIS_RIGHT_X), -axes.get(GLFW_GAMEPAD_AXIS_RIGHT_Y)));
    }

    /** The zone is round, so directions do not snap to the axes, and the length rises from 0 at its rim. */
    private static Vector2f beyondDeadZone(float x, float y) {
        float length = Vector2f.length(x, y);
        return length > DEAD_ZONE
                ? new Vector2f(x, y).normalize(Math.min(1, (length - DEAD_ZONE) / (1 - DEAD_ZONE)))
                : new Vector2f();
    }
}
