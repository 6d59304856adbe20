package versor.render;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import org.joml.Matrix4fc;
import versor.render.internal.Program;

/** Draws {@link Shapes}. */
final class ShapePasses implements AutoCloseable {
    private final Program surface = new Program("shapes.vert", "shapes.frag");
    private final Program depthOnly = new Program("shapes.vert", "depth.frag");
    private final int vertexArray = glGenVertexArrays();
    private final int buffer = glGenBuffers();

    ShapePasses() {
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        for (int attribute = 0; attribute < 3; attribute++) {
            glVertexAttribPointer(attribute, 3, GL_FLOAT, false, 4 * Shapes.FLOATS_PER_VERTEX, 12L * attribute);
            glEnableVertexAttribArray(attribute);
        }
    }

    void shadows(Shapes shapes, Matrix4fc lightViewProjection) {
        depthOnly.use().set("viewProjection", lightViewProjection);
        draw(shapes);
    }

    void surfaces(Shapes shapes, boolean overlay, Lighting lighting, Matrix4fc viewProjection) {
        lighting.use(surface).set("viewProjection", viewProjection).set("overlay", overlay);
        draw(shapes);
    }

    private void draw(Shapes shapes) {
        if (shapes.vertices.size() > 0) {
            glBindVertexArray(vertexArray);
            shapes.vertices.upload(GL_ARRAY_BUFFER, buffer);
            glDrawArrays(GL_TRIANGLES, 0, shapes.vertices.size() / Shapes.FLOATS_PER_VERTEX);
        }
    }

    @Override
    public void close() {
        surface.close();
        depthOnly.close();
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(buffer);
    }
}
