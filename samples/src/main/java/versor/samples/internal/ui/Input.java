package versor.samples.internal.ui;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_WORLD_2;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import versor.window.InputListener;

/**
 * The input of one frame. Events wait in a queue, and a frame takes them up to the first press or release, so that even
 * the quickest click or drag is seen step by step.
 */
public final class Input implements InputListener {
    private static final int NO_BUTTON = -1;
    private static final int COMMAND = GLFW_MOD_CONTROL | GLFW_MOD_SUPER;

    private record Event(Runnable apply, boolean endsFrame) {}

    private final Deque<Event> queue = new ArrayDeque<>();
    private final Set<Integer> held = new HashSet<>();
    private final Set<Integer> pressed = new HashSet<>();
    private final StringBuilder typed = new StringBuilder();
    private final List<String> dropped = new ArrayList<>();
    private float scale = 1;
    private float x = -1;
    private float y = -1;
    private float previousX;
    private float previousY;
    private float scroll;
    private int button = NO_BUTTON;
    private boolean justPressed;
    private int modifiers;

    /** GLFW has no events for gamepads, and is slow to find them, so they are read only for those who ask. */
    Supplier<Gamepad> gamepads = () -> Gamepad.AT_REST;

    boolean hasEvents() {
        return !queue.isEmpty();
    }

    /** Whether the queue holds more than the next frame will take. */
    boolean isBacklogged() {
        return queue.stream().filter(Event::endsFrame).count() > 1;
    }

    /** Starts a frame in which a point is {@code pixelsPerPoint} wide. */
    void advance(float pixelsPerPoint) {
        scale = pixelsPerPoint;
        pressed.clear();
        typed.setLength(0);
        dropped.clear();
        scroll = 0;
        justPressed = false;
        previousX = x;
        previousY = y;
        while (!queue.isEmpty()) {
            if (queue.element().endsFrame() && button != NO_BUTTON && (x != previousX || y != previousY)) {
                // The end of a drag is shown before its release.
                return;
            }
            Event event = queue.remove();
            event.apply().run();
            if (event.endsFrame()) {
                previousX = x;
                previousY = y;
                return;
            }
        }
    }

    @Override
    public void key(int key, boolean down, int modifiers) {
        // Keys that type are followed by their character, which ends the frame.
        boolean command = down && (key > GLFW_KEY_WORLD_2 || (modifiers & COMMAND) != 0);
        queue.add(new Event(
                () -> {
                    if (down) {
                        this.modifiers = modifiers;
                        held.add(key);
                        pressed.add(key);
                    } else {
                        held.remove(key);
                    }
                },
                command));
    }

    @Override
    public void typed(int codePoint) {
        queue.add(new Event(() -> typed.appendCodePoint(codePoint), true));
    }

    /** Returns the characters typed in this frame. */
    public String typed() {
        return typed.toString();
    }

    @Override
    public void pointerMoved(float pixelX, float pixelY) {
        queue.add(new Event(
                () -> {
                    x = pixelX;
                    y = pixelY;
                },
                false));
    }

    @Override
    public void button(int which, boolean down, int modifiers) {
        queue.add(new Event(
                () -> {
                    this.modifiers = modifiers;
                    justPressed = down;
                    button = down ? which : NO_BUTTON;
                },
                true));
    }

    @Override
    public void scrolled(float steps) {
        queue.add(new Event(() -> scroll += steps, false));
    }

    @Override
    public void dropped(List<String> paths) {
        queue.add(new Event(() -> dropped.addAll(paths), false));
    }

    public List<String> dropped() {
        return List.copyOf(dropped);
    }

    @Override
    public void damaged() {
        queue.add(new Event(() -> {}, false));
    }

    /** Returns whether a GLFW key went down, or repeated, in this frame. */
    public boolean pressed(int key) {
        return pressed.contains(key);
    }

    /** Returns whether a character was typed in this frame, in either case and on any keyboard layout. */
    public boolean hit(char character) {
        return typed.length() == 1 && Character.toLowerCase(typed.charAt(0)) == character;
    }

    /** Returns 1 while the first key is down, −1 while the second is, and otherwise 0. */
    public int axis(int positiveKey, int negativeKey) {
        return (isDown(positiveKey) ? 1 : 0) - (isDown(negativeKey) ? 1 : 0);
    }

    /** Returns 1 while W or the up arrow is held, and −1 for S or the down arrow. */
    public int forward() {
        return Integer.signum(axis(GLFW_KEY_W, GLFW_KEY_S) + axis(GLFW_KEY_UP, GLFW_KEY_DOWN));
    }

    /** Returns 1 while A or the left arrow is held, and −1 for D or the right arrow. */
    public int leftward() {
        return Integer.signum(axis(GLFW_KEY_A, GLFW_KEY_D) + axis(GLFW_KEY_LEFT, GLFW_KEY_RIGHT));
    }

    public Gamepad gamepad() {
        return gamepads.get();
    }

    /** Whether a shift key is held. Unlike {@link #shift}, it does not wait for another key's event. */
    public boolean running() {
        return isDown(GLFW_KEY_LEFT_SHIFT) || isDown(GLFW_KEY_RIGHT_SHIFT);
    }

    public boolean isDown(int key) {
        return held.contains(key) || pressed.contains(key);
    }

    /** Returns whether a GLFW key went down in this frame with Ctrl, or Command on a Mac. */
    public boolean commanded(int key) {
        return pressed(key) && (modifiers & COMMAND) != 0;
    }

    public boolean shift() {
        return (modifiers & GLFW_MOD_SHIFT) != 0;
    }

    public float x() {
        return x / scale;
    }

    public float y() {
        return y / scale;
    }

    public float movedX() {
        return (x - previousX) / scale;
    }

    public float movedY() {
        return (y - previousY) / scale;
    }

    public float scroll() {
        return scroll;
    }

    public boolean isButtonDown() {
        return button != NO_BUTTON;
    }

    public boolean isPrimaryDown() {
        return button == GLFW_MOUSE_BUTTON_LEFT;
    }

    public boolean justPressed() {
        return justPressed;
    }
}
