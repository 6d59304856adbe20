package versor.render.internal;

import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** A fragment shader that is run over the whole viewport with the camera's rays (see {@code screen.vert}). */
public final class ScreenProgram implements AutoCloseable {
    public final Program program;
    private final int emptyVertexArray = glGenVertexArrays();
    private final Matrix4f clipToWorld = new Matrix4f();

    public ScreenProgram(String fragmentFile) {
        program = new Program("screen.vert", fragmentFile);
    }

    /** Draws without testing or writing depth, and leaves the depth test off. */
    public void draw(Matrix4fc viewProjection) {
        program.use().set("clipToWorld", viewProjection.invert(clipToWorld));
        glDisable(GL_DEPTH_TEST);
        glBindVertexArray(emptyVertexArray);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    @Override
    public void close() {
        program.close();
        glDeleteVertexArrays(emptyVertexArray);
    }
}
