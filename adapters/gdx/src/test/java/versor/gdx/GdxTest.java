package versor.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import example.GdxExample;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.adapters.AdapterContract;

class GdxTest extends AdapterContract {
    GdxTest() {
        super(GdxGame.class, GdxExample.class, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scout.glb", "tangle.glb", "many-joints.glb"})
    void aDriverDrawsAPlainInstanceAsVersorDoes(String file) throws Exception {
        assertAlike(shot(file, "driver"), shot(file, "versor"));
    }

    @Test
    void theManualsExamplesCompile(@TempDir Path output) throws IOException {
        assertExamplesCompile("libgdx.md", """
            import com.badlogic.gdx.*; import com.badlogic.gdx.graphics.g3d.*; import versor.gdx.*; import versor.play.*;
            import versor.clip.Clip; import versor.model.Model; import versor.retarget.Retargeter;
            class Examples {
            com.badlogic.gdx.assets.AssetManager assets; com.badlogic.gdx.graphics.Camera camera; ModelBatch batch;
            com.badlogic.gdx.graphics.g3d.Model knight, swordModel; Environment environment; ModelInstance instance;
            VersorInstance hero; versor.skeleton.Skeleton skeleton; Animator animator; RootMotion rootMotion; float seconds;
            """, output);
    }

    @Test
    void saysThatMorphsStayAtRest() throws Exception {
        assertThat(shot("tangle.glb", "game").warnings())
                .singleElement()
                .asString()
                .contains("no morphs", "j0");
    }
}
