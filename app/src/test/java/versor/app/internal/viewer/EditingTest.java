package versor.app.internal.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Models;
import versor.rotation.Quaternions;
import versor.samples.internal.characters.Bundled;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class EditingTest {
    private static final Model SCOUT = Bundled.load(Bundled.SCOUT);

    private final ViewerState state = new ViewerState(new Study(new Version(ViewerState.NOTHING), null), Runnable::run);
    private final Documents documents =
            new Documents(state, new Recipe(null, List.of(), List.of(), LoadOptions.DEFAULT));
    private final Saver saver = new Saver(state, documents);

    @TempDir
    Path folder;

    private Path hero;

    @BeforeEach
    void open() {
        hero = folder.resolve("hero.glb");
        Models.save(SCOUT.withOnlyClips("wave", "tumble"), hero);
        documents.open(hero);
        documents.pump();
    }

    private void answer(String label, String text) {
        state.prompts.element().field.text = text;
        answer(label);
    }

    private void answer(String label) {
        assertThat(state.prompts.element().choices).containsKey(label);
        state.answer(label);
        documents.pump();
    }

    private void addEvent(String name, double time) {
        state.transport.pauseAt(time);
        state.editor.askForEvent();
        answer("Add", name);
    }

    @Test
    void eventsAreAddedMovedAndRemovedAndEachStepIsUndone() {
        addEvent("a", 0.5);
        addEvent("b", 1);
        state.editor.moveEvent(0, 2);
        assertThat(state.study().clip().events()).containsExactly(new ClipEvent("b", 1), new ClipEvent("a", 2));
        state.editor.removeEvent();
        assertThat(state.study().clip().events()).containsExactly(new ClipEvent("b", 1));
        IntStream.range(0, 5).forEach(step -> state.editor.undo());
        assertThat(state.editor.hasUnsavedEdits()).isFalse();
        state.editor.redo();
        assertThat(state.study().clip().events()).containsExactly(new ClipEvent("a", 0.5));
        assertThat(state.editor.hasUnsavedEdits()).isTrue();
    }

    @Test
    void aCutIsANewClipAndSavingNeverReplacesAFileUnasked() throws IOException {
        byte[] before = Files.readAllBytes(hero);
        addEvent("hello", 1);
        state.transport.pauseAt(0.5);
        state.transport.markIn();
        state.transport.pauseAt(1.5);
        state.transport.markOut();
        state.editor.askToCut();
        answer("Cut", "short");

        saver.askToSave(() -> {});
        answer("Save", "hero");
        assertThat(state.prompts.element().question).contains("that you have open");
        answer("Cancel");
        saver.askToSave(() -> {});
        answer("Save", "no/such/folder.glb");
        assertThat(state.notice.text()).contains("cannot write");
        assertThat(hero).hasBinaryContent(before);
        assertThat(state.editor.hasUnsavedEdits()).isTrue();

        saver.askToSave(() -> {});
        answer("Save", "hero.glb");
        answer("Replace");
        assertThat(state.editor.hasUnsavedEdits()).isFalse();
        Model saved = Models.load(hero);
        assertThat(saved.clips()).extracting(Clip::name).containsExactly("wave", "short", "tumble");
        assertThat(saved.clip("short").duration()).isEqualTo(1);
        assertThat(saved.clip("short").events()).containsExactly(new ClipEvent("hello", 0.5));
    }

    @Test
    void reloadingAndOpeningAskBeforeLosingEdits() {
        addEvent("keep", 1);
        Models.save(SCOUT.withOnlyClips("idle"), hero);
        documents.checkForChanges();
        documents.checkForChanges();
        documents.pump();
        answer("Keep my edits");
        assertThat(state.study().clip().events()).hasSize(1);
        documents.open(Path.of("../models/octopus.glb"));
        documents.pump();
        assertThat(state.study().clip().name()).isEqualTo("wave");
        answer("Open");
        assertThat(documents.name()).isEqualTo("octopus.glb");
        assertThat(state.editor.canUndo()).isFalse();
    }

    @Test
    void aHiddenPartIsNotShownOrSaved() {
        state.editor.flipPart("scout");
        assertThat(state.study().shown().parts()).isEmpty();
        saver.askToSave(() -> {});
        answer("Save", "bare");
        assertThat(Models.load(folder.resolve("bare.glb")).parts()).isEmpty();
        state.editor.undo();
        assertThat(state.study().shown().parts()).isNotEmpty();
    }

    @Test
    void aCorrectedPairRetargetsTheClipAndKeepsItsEvents() {
        Models.save(SCOUT.withOnlyClips("walk"), folder.resolve("moves.glb"));
        documents.addClips(folder.resolve("moves.glb"));
        documents.pump();
        assertThat(state.editor.hasUnsavedEdits()).isFalse();
        addEvent("mine", 0.25);
        Skeleton skeleton = state.study().model().skeleton();
        int tail = skeleton.joint("ponytail");
        int shin = skeleton.joint("shin.L");
        Supplier<Quaternionf> tailNow =
                () -> state.study().clip().sample(0.7, new Pose(skeleton)).modelRotation(tail, new Quaternionf());
        Quaternionf before = tailNow.get();
        state.editor.correctPair(state.study().version().borrowed().get(0), shin, tail);
        documents.pump();
        assertThat(state.study().version().borrowed().get(0).sources()).containsEntry(tail, shin);
        assertThat(Quaternions.angleBetween(before, tailNow.get())).isGreaterThan(0.1);
        assertThat(state.study().clip().events()).contains(new ClipEvent("mine", 0.25));
        state.editor.undo();
        assertThat(tailNow.get()).isEqualTo(before);
    }

    @Test
    void aFadesPreviewGoesFromThePlayheadToTheOtherClip() {
        Model model = state.study().model();
        int hand = model.skeleton().joint("hand.R");
        BiFunction<Clip, Double, Vector3f> handIn =
                (clip, time) -> clip.sample(time, new Pose(model.skeleton())).modelPosition(hand, new Vector3f());
        state.transport.pauseAt(1);
        state.startFade();
        Clip preview = state.study().clip();
        assertThat(handIn.apply(preview, Fade.MARGIN).distance(handIn.apply(model.clip("wave"), 1.0)))
                .isLessThan(1e-4f);
        assertThat(handIn.apply(preview, Fade.MARGIN + 0.5).distance(handIn.apply(model.clip("tumble"), 0.5)))
                .isLessThan(1e-4f);
        state.endFade();
        assertThat(state.study().clip()).isSameAs(model.clip("wave"));
        assertThat(state.transport.time()).isEqualTo(1);
    }
}
