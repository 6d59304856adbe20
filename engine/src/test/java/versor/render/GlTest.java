package versor.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.glGetError;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import versor.window.OffscreenContext;

/** Gives each test class a real OpenGL context, and fails any test that leaves an OpenGL error. */
abstract class GlTest {
    private static OffscreenContext context;

    @BeforeAll
    static void openContext() {
        context = new OffscreenContext();
    }

    @AfterAll
    static void closeContext() {
        context.close();
    }

    @AfterEach
    void leavesNoError() {
        assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
    }
}
