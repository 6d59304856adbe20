package versor.window;

import java.util.List;

/**
 * Hears a window's input. Keys, buttons and modifiers are GLFW's constants. Positions are in framebuffer pixels from the
 * top left.
 */
public interface InputListener {
    /** Called again and again with {@code down} true while a key repeats. */
    default void key(int key, boolean down, int modifiers) {}

    default void typed(int codePoint) {}

    default void pointerMoved(float x, float y) {}

    default void button(int button, boolean down, int modifiers) {}

    /** Positive steps are away from the user. */
    default void scrolled(float steps) {}

    default void dropped(List<String> paths) {}

    /** The window was resized or uncovered, and must be drawn again. */
    default void damaged() {}
}
