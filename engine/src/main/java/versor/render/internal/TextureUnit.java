package versor.render.internal;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindTexture;

/** Each sampler in the shaders has a texture unit of its own. */
public enum TextureUnit {
    BASE(0, "baseTexture", GL_TEXTURE_2D),
    SHADOW(1, "shadowMap", GL_TEXTURE_2D),
    INSTANCES(2, "instances", GL_TEXTURE_BUFFER),
    INFLUENCES(3, "influences", GL_TEXTURE_BUFFER),
    MORPHS(4, "morphOffsets", GL_TEXTURE_BUFFER);

    final int number;
    final String sampler;
    private final int target;

    TextureUnit(int number, String sampler, int target) {
        this.number = number;
        this.sampler = sampler;
        this.target = target;
    }

    @SuppressWarnings("UnsafeFinalization") // The fields are plain numbers, not handles that a finalizer frees.
    public void bind(int texture) {
        glActiveTexture(GL_TEXTURE0 + number);
        glBindTexture(target, texture);
    }
}
