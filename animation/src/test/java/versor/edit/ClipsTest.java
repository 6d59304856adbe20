package versor.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.Walker;
import versor.retarget.internal.rig.RestPoses;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class ClipsTest {
    @Test
    void aCutStartsAtZeroWithItsEvents() {
        Walker walker = new Walker(0);
        Clip whole = walker.step().withEvent("late", 0.9);
        Clip part = Clips.cut(whole, 0.25, 0.75);
        assertThat(part.duration()).isEqualTo(0.5);
        assertThat(part.events()).extracting(ClipEvent::time).containsExactly(0.25);
        for (double time : new double[] {0, 0.21, 0.5}) {
            assertThat(walker.place(part, time, Walker.LEFT_HAND)
                            .distance(walker.place(whole, time + 0.25, Walker.LEFT_HAND)))
                    .isLessThan(1e-5f);
        }
        assertThatThrownBy(() -> Clips.cut(whole, 0.5, 2)).hasMessageContaining("which lasts 1.0 s");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aMirrorExchangesTheSidesWhateverTheAxes(int seed) {
        Walker walker = new Walker(seed);
        Clip mirrored = Clips.mirror(walker.step());
        assertThat(walker.place(mirrored, 0.1, Walker.RIGHT_HAND)
                        .mul(-1, 1, 1)
                        .distance(walker.place(walker.step(), 0.1, Walker.LEFT_HAND)))
                .isLessThan(1e-4f);
        assertThat(mirrored.events()).extracting(ClipEvent::name).containsExactly("right_foot");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void inPlaceEndsWhereItStartsAndKeepsItsHeight(int seed) {
        Walker walker = new Walker(seed);
        Clip still = Clips.inPlace(walker.step());
        assertThat(walker.place(still, 1, 0).distance(walker.place(still, 0, 0)))
                .isLessThan(1e-4f);
        assertThat(walker.place(still, 0.5, 0).y).isCloseTo(1.05f, within(1e-4f));
        assertThat(still.events()).hasSize(1);
    }

    @Test
    void aClosedLoopEndsInItsFirstPoseFurtherOn() {
        Walker walker = new Walker(0);
        Clip loop = Clips.closeLoop(walker.step(), 0.3);
        Vector3f moved = walker.place(loop, 1, Walker.LEFT_HAND).sub(walker.place(loop, 0, Walker.LEFT_HAND));
        assertThat(moved.distance(0, 0, 1.8f * (float) Math.sin(0.4))).isLessThan(1e-4f);
        assertThat(walker.place(loop, 0.6, Walker.LEFT_HAND)
                        .distance(walker.place(walker.step(), 0.6, Walker.LEFT_HAND)))
                .isLessThan(1e-4f);
        assertThat(loop.events()).hasSize(1);
    }

    @Test
    void aModelThatRestsInAFrameIsMirroredByItsBindPose() {
        Figure person = Figure.person();
        Skeleton posed = RestPoses.builder(Moves.pose(
                        Moves.clip(
                                person,
                                0,
                                key -> key.turn("head", 'y', 50)
                                        .turn("thigh_l", 'x', -50)
                                        .turn("hand_r", 'x', 70)),
                        0))
                .build();
        Clip look = RestPoses.moved(
                Moves.clip(person, 1, key -> key.turn("head", 'y', 20).turn("hand_l", 'x', 30)), posed);
        Pose pose = Moves.pose(Clips.mirror(look, person.meshes(posed)), 0.5);
        Vector3f gaze = new Vector3f(0, 0, 1).rotate(pose.modelRotation(posed.joint("head"), new Quaternionf()));
        Rigs.assertNear(gaze, -Math.sin(Math.toRadians(20)), 0, Math.cos(Math.toRadians(20)));
        assertThat(Moves.turned(pose, "hand_r")).isCloseTo(30, within(0.01));
    }
}
