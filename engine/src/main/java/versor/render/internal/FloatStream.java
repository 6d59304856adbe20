package versor.render.internal;

import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.lwjgl.BufferUtils;

/** Floats that are rebuilt each frame and sent to a buffer object. Its memory is reused, and only ever grows. */
public final class FloatStream {
    private float[] values = new float[0];
    private FloatBuffer staging = BufferUtils.createFloatBuffer(0);
    private int size;

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    /** Makes room for {@code count} more floats, and returns the index of the first in {@link #array()}. */
    public int extend(int count) {
        if (size + count > values.length) {
            values = Arrays.copyOf(values, Math.max(size + count, 2 * values.length));
        }
        size += count;
        return size - count;
    }

    /** Returns the backing array, which {@link #extend} may replace. */
    public float[] array() {
        return values;
    }

    public void add(float x, float y, float z) {
        int at = extend(3);
        values[at] = x;
        values[at + 1] = y;
        values[at + 2] = z;
    }

    public void upload(int target, int buffer) {
        if (staging.capacity() < size) {
            staging = BufferUtils.createFloatBuffer(values.length);
        }
        glBindBuffer(target, buffer);
        glBufferData(target, staging.clear().put(values, 0, size).flip(), GL_STREAM_DRAW);
    }
}
