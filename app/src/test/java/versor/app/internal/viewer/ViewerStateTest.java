package versor.app.internal.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.Clip;
import versor.clip.Method;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Models;
import versor.samples.internal.characters.Bundled;
import versor.samples.internal.ui.Projector;
import versor.samples.internal.ui.Rect;
import versor.skeleton.Pose;

class ViewerStateTest {
    private static final Model SCOUT = Bundled.load(Bundled.SCOUT);

    private final ViewerState state =
            new ViewerState(new Study(new Version(SCOUT), SCOUT.clip("tumble")), Runnable::run);
    private final Documents documents =
            new Documents(state, new Recipe(null, List.of(), List.of(), LoadOptions.ISOLATED));

    @TempDir
    Path folder;

    private Path save(String name, String... clips) {
        Path file = folder.resolve(name);
        Models.save(SCOUT.withClips(Arrays.stream(clips).map(SCOUT::clip).toList()), file);
        return file;
    }

    private void drop(Path file) {
        documents.drop(file);
        documents.pump();
    }

    private List<String> clipNames() {
        return state.study().model().clips().stream().map(Clip::name).toList();
    }

    @Test
    void aDroppedFolderAddsItsClipsButNotTheOpenModels() {
        drop(save("hero.glb", "idle"));
        save("b.glb", "walk");
        save("a.glb", "run", "jump");
        drop(folder);
        assertThat(clipNames()).containsExactly("idle", "run", "jump", "walk");
        assertThat(state.study().version().borrowed().stream().map(Borrowed::clipNames))
                .containsExactly(List.of("run", "jump"), List.of("walk"));
    }

    @Test
    void searchNarrowsTheListThatTheArrowsWalk() {
        state.clipSearch.text = "FORW ";
        state.stepClip(1);
        assertThat(state.study().clip().name()).isEqualTo("walk_forward");
        state.stepClip(-1);
        assertThat(state.study().clip().name()).isEqualTo("run_forward");
        assertThat(Study.showpiece(SCOUT).name()).isEqualTo("run");
    }

    @Test
    void thinningDropsTheSelectedJointsKeys() {
        state.selectClip(0);
        state.study().setEvery(10);
        assertThat(state.study().allKeys()).hasSize(31);
        assertThat(state.study().keptKeys()).containsExactly(0, 1 / 3f, 2 / 3f, 1);
    }

    @Test
    void selectingAJointUnfoldsTheTreeDownToIt() {
        JointTree tree = state.study().tree;
        int hand = SCOUT.skeleton().joint("hand.L");
        tree.toggle(SCOUT.skeleton().joint("chest"));
        assertThat(tree.rows()).noneMatch(row -> row.joint() == hand);
        state.study().select(hand);
        assertThat(tree.rows()).anyMatch(row -> row.joint() == hand && row.depth() == 7);
    }

    @Test
    void theWorstMomentIsInTheWidestTurnAndTheFactFollowsThePlayhead() {
        state.flip(Method.SLERP);
        assertThat(state.methods()).containsExactly(Method.SLERP);
        state.flip(Method.NLERP);
        WorstMoment.jumpTo(state);
        state.jobs.finish();
        assertThat(state.study().jointLabel()).isEqualTo("hips");
        assertThat(state.transport.time()).isBetween(2.4, 3.0);
        assertThat(state.transport.isPlaying()).isFalse();
        state.transport.pauseAt(2.7);
        // cos²(165° / 2) = 0.0170.
        assertThat(new LerpFact(state).sentence()).contains("165.0° apart", "keeps 1.7%");
    }

    @Test
    void aSecondDropAddsClipsAndABadOneKeepsTheModel() throws IOException {
        drop(save("hero.glb", "idle"));
        drop(save("moves.glb", "jump", "idle"));
        assertThat(clipNames()).containsExactly("idle", "jump", "moves_idle");
        assertThat(state.study().clip().name()).isEqualTo("jump");
        drop(Files.writeString(folder.resolve("broken.gltf"), "{"));
        assertThat(state.notice.text()).contains("broken.gltf: invalid JSON");
        assertThat(clipNames()).hasSize(3);
        drop(Path.of("../models/octopus.glb"));
        assertThat(clipNames()).containsExactly("drift", "swim");
    }

    @Test
    void aSavedFileReloadsAtTheSameTimeAndCamera() {
        drop(save("hero.glb", "idle", "wave"));
        state.selectClip(1);
        state.transport.pauseAt(1.25);
        save("hero.glb", "jump", "idle", "wave");
        documents.checkForChanges();
        documents.checkForChanges();
        documents.pump();
        assertThat(clipNames()).hasSize(3);
        assertThat(state.study().clip().name()).isEqualTo("wave");
        assertThat(state.transport.time()).isEqualTo(1.25);
        assertThat(state.autoFraming).isFalse();
    }

    @Test
    void aClickPicksTheNearestJoint() {
        Pose pose = new Pose(SCOUT.skeleton());
        Projector view = new Projector(state.camera, new Rect(0, 0, 800, 800));
        int knee = SCOUT.skeleton().joint("shin.L");
        Vector2f at = view.project(pose.modelPosition(knee, new Vector3f()));
        assertThat(JointMarks.pick(view, pose, at.x + 4, at.y - 3)).isEqualTo(knee);
        assertThat(JointMarks.pick(view, pose, 5, 5)).isEqualTo(Study.NO_JOINT);
    }

    @Test
    void viewKeysGlideAndFramingFindsTheSelection() {
        state.lookFrom(0, 0);
        state.view.update(9);
        state.lookFrom(90, 0);
        state.view.update(0.25);
        assertThat(state.view
                        .view(new Matrix4f())
                        .positiveZ(new Vector3f())
                        .distance(new Vector3f(1, 0, 1).normalize()))
                .isLessThan(1e-5f);
        int hand = SCOUT.skeleton().joint("hand.L");
        state.study().select(hand);
        state.frameSelection();
        assertThat(state.camera.target())
                .isEqualTo(SCOUT.clip("tumble")
                        .sample(0, new Pose(SCOUT.skeleton()))
                        .modelPosition(hand, new Vector3f()));
    }
}
