package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Skeleton;

class SyncGroupTest {
    private final Skeleton skeleton = Rigs.chain(1);
    private final StringBuilder heard = new StringBuilder();
    private final Animator animator = new Animator(skeleton).onEvent(event -> heard.append(event.name()));

    /** The morph weight is 0 on a left foot and 1 on a right, and the root goes a metre a second. */
    private Clip gait(float seconds, String feet, double... fractions) {
        int steps = fractions.length;
        float[] times = new float[steps + 2];
        float[] values = new float[steps + 2];
        List<ClipEvent> events = new ArrayList<>();
        for (int i = -1; i <= steps; i++) {
            times[i + 1] = (float) (seconds * (Math.floorDiv(i, steps) + fractions[Math.floorMod(i, steps)]));
            values[i + 1] = feet.charAt(Math.floorMod(i, steps)) == 'L' ? 0 : 1;
        }
        IntStream.range(0, steps)
                .forEach(i -> events.add(new ClipEvent(feet.substring(i, i + 1), seconds * fractions[i])));
        return new Clip(
                        feet,
                        skeleton,
                        List.of(
                                new Track(Channel.MORPH_WEIGHT, 0, Interpolation.LINEAR, times, values),
                                Rigs.linear(Channel.TRANSLATION, 0, seconds, 0, 0, 0, 0, 0, seconds)),
                        seconds)
                .withEvents(events);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1 / 30f})
    void aPoseDoesNotHurryTheClipBesideIt(float seconds) {
        Clip walk = Rigs.clip(skeleton, Rigs.linear(Channel.MORPH_WEIGHT, 0, 2, 0, 1));
        animator.play(BlendSpace.along("speed")
                .with(Rigs.clip(skeleton, Rigs.spin(0, seconds, 5, 5)), 0)
                .with(walk, 1));
        animator.set("speed", 0.02f).update(0.5);
        animator.set("speed", 0).update(0.7);
        assertThat(animator.set("speed", 1).pose().morphWeight(0)).isCloseTo(0.25f, within(1e-6f));
    }

    @Property(seed = "135", tries = 200)
    void feetAlternateHoweverTheLeadingClipChanges(
            @ForAll long seed, @ForAll boolean inStep, @ForAll boolean backwards) {
        Random random = new Random(seed);
        BlendSpace space = BlendSpace.along("speed");
        for (int i = 0; i < 3; i++) {
            double left = random.nextDouble(-0.15, 0.15);
            double right = random.nextDouble(0.4, 0.6);
            space = space.with(left < 0 ? gait(1, "RL", right, left + 1) : gait(1, "LR", left, right), i);
        }
        heard.setLength(0);
        animator.setSpeed(backwards ? -1 : 1).play(inStep ? space.inStep("L", "R") : space);
        for (int step = 0; step < 600; step++) {
            animator.set("speed", random.nextFloat(2)).update(1 / 60.0);
        }
        assertThat(heard.toString()).doesNotContain("LL", "RR");
        if (!inStep) {
            assertThat(heard.length()).isBetween(19, 21);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.3f, 0.5f, 1})
    void clipsInStepPutTheSameFootDownTogether(float speed) {
        animator.play(BlendSpace.along("speed")
                        .with(gait(1, "LR", 0.1, 0.5), 0)
                        .with(gait(1.2f, "RLRL", 0, 0.3, 0.55, 0.7), 1)
                        .inStep("L", "R"))
                .set("speed", speed);
        RootMotion motion = animator.extractRootMotion(0);
        animator.onEvent(event -> {
            heard.append(event.name());
            assertThat(animator.pose().morphWeight(0)).isCloseTo(event.name().equals("L") ? 0 : 1, within(0.006f));
        });
        // Two strides take 2 s in one clip and 1.2 s in the other.
        double seconds = 2 - 0.8 * speed;
        double metres = 0;
        for (int step = 0; step < 2000; step++) {
            animator.update(seconds / 2000);
            metres += motion.translation(new Vector3f()).z;
        }
        assertThat(heard).hasToString("LRLR");
        assertThat(metres).isCloseTo(seconds, within(1e-4));
        float before = animator.pose().morphWeight(0);
        assertThat(animator.set("speed", 1 - speed).pose().morphWeight(0)).isCloseTo(before, within(1e-5f));
    }

    @Test
    void clipsThatCannotKeepStepAreNamed() {
        BlendSpace space =
                BlendSpace.along("speed").with(gait(1, "LR", 0, 0.5), 0).with(gait(1, "LLR", 0, 0.3, 0.6), 1);
        assertThatThrownBy(() -> space.inStep("L", "R")).hasMessageContaining("Clip \"LLR\" cannot be kept in step");
        assertThatThrownBy(() -> space.inStep("l")).hasMessageContaining("nearest: \"L\"");
    }
}
