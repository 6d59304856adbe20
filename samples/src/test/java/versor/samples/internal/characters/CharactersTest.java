package versor.samples.internal.characters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Clip;
import versor.model.Model;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

class CharactersTest {
    private static final Model SCOUT = Bundled.load(Bundled.SCOUT);

    private static Vector3f position(String clip, double time, String joint) {
        return SCOUT.clip(clip)
                .sample(time, new Pose(SCOUT.skeleton()))
                .modelPosition(SCOUT.skeleton().joint(joint), new Vector3f());
    }

    @Test
    void bundledFilesAreWhatTheGeneratorMakes() {
        Generator.characters().forEach((name, made) -> {
            Model bundled = Bundled.load(name);
            assertThat(bundled.clips())
                    .extracting(Clip::name)
                    .isEqualTo(made.clips().stream().map(Clip::name).toList());
            for (Clip clip : made.clips()) {
                assertThat(vertices(bundled, clip.name())).containsExactly(vertices(made, clip.name()), within(1e-4f));
            }
        });
    }

    private static float[] vertices(Model model, String clip) {
        return new Skinner(model.parts().get(0).geometry())
                .positions(model.clip(clip).sample(0.41, new Pose(model.skeleton())));
    }

    @Test
    void theHumanoidHasOneSmoothSkinAndAFace() {
        SkinnedMesh body = SCOUT.parts().get(0).geometry();
        assertThat(SCOUT.parts()).hasSize(1);
        assertThat(body.skin().size()).isGreaterThanOrEqualTo(20);
        assertThat(body.mesh().influences().mostPerVertex()).isEqualTo(4);
        assertThat(SCOUT.skeleton().morphNames()).containsExactly("blink", "smile");
    }

    @ParameterizedTest
    @ValueSource(strings = {"idle", "walk", "run", "jump", "wave", "tumble"})
    void clipsEndWhereTheyStart(String clip) {
        for (String joint : SCOUT.skeleton().jointNames()) {
            assertThat(position(clip, 0, joint).distance(position(clip, 99, joint)))
                    .as(joint)
                    .isLessThan(1e-3f);
        }
    }

    @ParameterizedTest
    @CsvSource({"walk_forward, 0.14, 0.5", "run_forward, 0.067, 0.166"})
    void aPlantedFootDoesNotSlide(String clip, double from, double to) {
        assertThat(position(clip, from, "toe.L").distance(position(clip, to, "toe.L")))
                .isLessThan(0.012f);
    }

    @Test
    void theTumbleTurnsFarBetweenFewKeys() {
        Clip tumble = SCOUT.clip("tumble");
        IntFunction<Quaternionf> hips = key -> tumble.sample(0.6 * key, new Pose(SCOUT.skeleton()))
                .rotation(SCOUT.skeleton().joint("hips"), new Quaternionf());
        assertThat(tumble.tracks()).allMatch(track -> track.keyCount() == 6);
        for (int key = 0; key < 5; key++) {
            assertThat(Math.toDegrees(Quaternions.angleBetween(hips.apply(key), hips.apply(key + 1))))
                    .isBetween(90.0, 170.0);
        }
    }
}
