package versor.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import example.GdxExample;
import org.junit.jupiter.api.Test;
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
    void saysThatMorphsStayAtRest() throws Exception {
        assertThat(shot("tangle.glb", "game").warnings())
                .singleElement()
                .asString()
                .contains("no morphs", "j0");
    }
}
