package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Clip;
import versor.play.Animator;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class StateMachineFileTest {
    private final Skeleton skeleton = skeleton();
    private final Model model = new Model(
            skeleton,
            List.of(),
            List.of(
                    clip("idle", 1),
                    clip("walk", 1).withEvent("step", 0),
                    clip("run", 0.5).withEvent("step", 0.1),
                    clip("jump", 1)),
            List.of());

    private static Skeleton skeleton() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("root", -1, Transform.IDENTITY);
        builder.addMorph("blink", 0, 0);
        return builder.build();
    }

    private Clip clip(String name, double seconds) {
        return new Clip(name, skeleton, List.of(), seconds);
    }

    private static String stored(int version) throws IOException {
        try (InputStream in = StateMachineFileTest.class.getResourceAsStream("/stored/machine-" + version + ".json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void aFileOfVersion1PlaysAsItSays(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("hero.json"), stored(1).replace("\n", "\r\n"), Charset.forName(encoding));
        Animator animator = new Animator(skeleton).play(Models.loadStateMachine(model, file));
        animator.set("speed", 3).update(1);
        assertThat(animator.state()).isEqualTo("idle");
        animator.set("tired", false).update(0.125);
        assertThat(animator.clip()).isSameAs(model.clip("run"));
        assertThat(new double[] {animator.fadeProgress(), animator.normalizedTime()})
                .containsExactly(0.5, 0.25);
        animator.set("speed", 0).trigger("jump").update(0.75);
        assertThat(animator.state()).isEqualTo("jump");
        animator.set("x", 1).set("z", 1).update(0.125);
        assertThat(animator.state()).isEqualTo("strafe");
        assertThat(animator.clip()).isSameAs(model.clip("walk"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'clip': 'run' | 'clip': 'rnu' | states[1].clips[1].clip: No clip is named 'rnu'; nearest: 'run'",
                "'to': 'move' | 'to': 'mvoe' | transitions[0].to: No state is named 'mvoe'; nearest: 'move'",
                "'fade': 0.25 | 'fdae': 0.25 | transitions[0].fdae: No field is named 'fdae'; nearest: 'fade'",
                "'fade': 0.25 | 'fade': -1 | transitions[0]: A fade",
                "'fade': 0.25 | 'to': 'idle' | line 12, column 40: Duplicate field",
                "'tired': false | 'tried': false | transitions[0].when: No parameter is named 'tried'; nearest: 'tired'",
                "'tired': false | 'tired': 0 | transitions[0].when.tired must be true, false",
                "'on': 'jump' | 'on': 'jmp' | transitions[1].on: No trigger is named 'jmp'; nearest: 'jump'",
                "'on': 'jump' | 'on': [] | transitions[1] needs",
                "'below': 9 | 'below': 0 | transitions[0].when.speed can never hold",
                "'once' | 'onec' | states[2].repeat: No way to repeat is named 'onec'; nearest: 'once'",
                "['step'] | ['stpe'] | states[1].inStep: No event is named 'stpe'; nearest: 'step'",
                "'at': 3 | 'at': [3, 1] | states[1].clips[1].at needs a number for each of 'speed'",
                "'name': 'jump' | 'name': 'idle' | states[2]: Two states are named 'idle'",
                "'version': 1 | 'version': 3 | version 3, and this Versor reads up to 2",
                "'repeat': 'once' | 'speed': 2 | states[2].speed needs 'version': 2",
                ", 'clip': 'idle', 'repeat': 'ping-pong'} | } | states[0].clip is missing",
                "'version': 1, | `` | version is missing",
                "'version': 1, | 'version': 1} { | more follows the end",
                "'triggers': | 'triggers' | invalid JSON at line 4"
            })
    void aMistakeIsPlacedAndTheNearestNameGiven(String right, String wrong, String message) throws IOException {
        assertRefused(1, right, wrong, message);
    }

    @Test
    void aFileOfVersion2PlaysAsItSays() throws IOException {
        Animator animator = new Animator(skeleton)
                .play(Models.loadStateMachine(model, stored(2).getBytes(StandardCharsets.UTF_8), "hero.json"));
        assertThat(animator.normalizedTime()).isEqualTo(0.25);
        animator.set("speed", 4).update(0.125);
        assertThat(animator.parameter("speed")).isCloseTo(2, within(1e-6f));
        animator.update(0.125);
        assertThat(animator.isIn("run")).isTrue();
        assertThat(animator.layer("arms").weights().get(0).motion()).isNull();

        animator.trigger("attack").update(0.125);
        assertThat(List.of(animator.state(), animator.layer("arms").state())).containsExactly("swing", "wave");
        assertThat(animator.time()).isEqualTo(0.25);
        assertThat(animator.layer("arms").weight()).isEqualTo(0.5f);
        assertThat(animator.layer("face").time()).isCloseTo(0.1875, within(1e-9));
        animator.trigger("attack").update(0.0625);
        assertThat(animator.state()).isEqualTo("swing");
        animator.update(0.125);
        assertThat(animator.state()).isEqualTo("on foot");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'halfLife': 0.125 | 'halflife': 1 | parameters.speed.halflife: No field is named 'halflife'",
                "'halfLife': 0.125 | 'halfLife': -1 | parameters.speed.halfLife: A half-life",
                "'speed': 'pace' | 'speed': 'pase' | states[1].speed: No parameter is named 'pase'; nearest: 'pace'",
                "'startAt': 0.25 | 'startAt': 2 | states[0].states[0].startAt: A start offset",
                "'to': 'run' | 'to': 'swing' | states[0].transitions[0].to: No state is named 'swing'",
                "'keepPhase': 'step' | 'keepPhase': 'stpe' | No event of state 'walk' is named 'stpe'; nearest: 'step'",
                "'during': 'chain' | 'during': 'chian' | No window of state 'swing' is named 'chian'; nearest: 'chain'",
                "'end': 0.9 | 'end': 9 | states[1].windows[0]: Window 'chain'",
                "{'name': 'rest'} | {'name': 'rest', 'clpi': 'idle'} | layers[0].states[0].clpi: No field",
                "{'name': 'rest'} | {'name': 'rest', 'speed': 2} | layers[0].states[0].clip is missing",
                "'mask': 'root' | 'mask': 'rot' | layers[0].mask: No joint is named 'rot'; nearest: 'root'",
                "'mask': 'root' | 'mask': ['root'] | layers[0].mask must be a joint",
                "'mask': 'root' | 'mask': {'joints': {'root': 0}} | layers[0].mask selects nothing",
                "'blink': 1 | 'blink': 2 | layers[1].mask.morphs.blink: A mask",
                "'name': 'face' | 'name': 'arms' | layers[1]: Two layers are named 'arms'"
            })
    void soIsOneInVersion2(String right, String wrong, String message) throws IOException {
        assertRefused(2, right, wrong, message);
    }

    private void assertRefused(int version, String right, String wrong, String message) throws IOException {
        byte[] broken = stored(version)
                .replace(right.replace('\'', '"'), wrong.replace('\'', '"'))
                .getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Models.loadStateMachine(model, broken, "hero.json"))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("hero.json: ")
                .hasMessageContaining(message.replace('\'', '"'));
    }
}
