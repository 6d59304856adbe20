package versor.render;

import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_BUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_RG32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glTexBuffer;

import versor.render.internal.FloatStream;
import versor.render.internal.TextureUnit;

/** A buffer that shaders read by index. */
final class BufferTexture implements AutoCloseable {
    private final int buffer = glGenBuffers();
    private final int texture = glGenTextures();
    private final TextureUnit unit;
    private final int floatsPerTexel;

    BufferTexture(TextureUnit unit, int floatsPerTexel) {
        this.unit = unit;
        this.floatsPerTexel = floatsPerTexel;
    }

    void upload(FloatStream values) {
        int most = glGetInteger(GL_MAX_TEXTURE_BUFFER_SIZE);
        if (values.size() / floatsPerTexel > most) {
            throw new IllegalStateException("The graphics driver holds " + most + " texels in a buffer, but "
                    + values.size() / floatsPerTexel + " are needed");
        }
        values.upload(GL_TEXTURE_BUFFER, buffer);
        bind();
        glTexBuffer(GL_TEXTURE_BUFFER, floatsPerTexel == 2 ? GL_RG32F : GL_RGBA32F, buffer);
    }

    void bind() {
        unit.bind(texture);
    }

    @Override
    public void close() {
        glDeleteTextures(texture);
        glDeleteBuffers(buffer);
    }
}
