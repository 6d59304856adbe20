package versor.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.clip.ClipWindow;
import versor.clip.Method;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class AnnotationEditsTest {
    private final Clip clip = Rigs.clip(body(), Rigs.linear(Channel.TRANSLATION, 0, 2, 0, 1, 0, 0, 1, 3))
            .withWindow("left hit", 0.25, 1)
            .withWindow("late", 1.75, 2)
            .withCurve("left grip", new float[] {0, 1, 2}, new float[] {0, 4, 0});

    private static Skeleton body() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("hips", -1, Transform.translation(0, 1, 0));
        builder.addJoint("foot.L", 0, Transform.translation(0.2f, -1, 0));
        builder.addJoint("foot.R", 0, Transform.translation(-0.2f, -1, 0));
        return builder.build();
    }

    @Test
    void aCutShortensWindowsAndShiftsCurves() {
        Clip part = Clips.cut(clip, 0.5, 1.5);
        assertThat(part.windows()).containsExactly(new ClipWindow("left hit", 0, 0.5));
        for (double time = 0; time <= 1; time += 0.125) {
            assertThat((double) part.curves().get(0).sample(time))
                    .isCloseTo(4 - 4 * Math.abs(time - 0.5), within(1e-6));
        }
    }

    @Test
    void aMirrorExchangesTheirSides() {
        Clip mirrored = Clips.mirror(clip);
        assertThat(mirrored.windows()).extracting(ClipWindow::name).containsExactly("right hit", "late");
        assertThat(mirrored.curves()).extracting(ClipCurve::name).containsExactly("right grip");
    }

    @Test
    void otherEditsKeepThem() {
        for (Clip edited : List.of(
                Clips.inPlace(clip), Clips.closeLoop(clip, 0.3), clip.withMethod(Method.NLERP), clip.thinned(2))) {
            assertThat(edited.windows()).hasSize(2).isEqualTo(clip.windows());
            assertThat(edited.curves()).hasSize(1).isEqualTo(clip.curves());
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> clip.withWindow("hit", 1, 1)).hasMessageContaining("must end after it starts");
        assertThatThrownBy(() -> clip.withWindow("hit", 1, 3)).hasMessageContaining("is outside Clip");
        assertThatThrownBy(() -> clip.withCurve("grip", new float[] {1, 0}, new float[2]))
                .hasMessageContaining("go backwards");
        assertThatThrownBy(() -> clip.withCurve("grip", new float[2], new float[1]))
                .hasMessageContaining("values of curve \"grip\"");
    }
}
