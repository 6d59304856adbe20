package versor.retarget.internal.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.retarget.Moves.at;
import static versor.retarget.Moves.pose;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.Retargeter;
import versor.skeleton.Pose;

class RootTravelTest {
    private final Figure person = Figure.person();
    private final Figure rooted = Figure.person().joint("root", null, 0, 0, 0).hang("hips", "root");

    private static Matrix4f driven(Clip clip, String joint) {
        Animator animator = new Animator(clip.skeleton()).play(clip);
        RootMotion motion = animator.extractRootMotion(joint);
        Matrix4f world = new Matrix4f();
        for (int frame = 0; frame < 120; frame++) {
            animator.update(1 / 60.0);
            motion.applyTo(world);
        }
        return world;
    }

    @ParameterizedTest
    @ValueSource(strings = {"root", "hips"})
    void theRootBoneGetsTheTravelOfTheHipsAndEitherGivesRootMotion(String joint) {
        Clip walk = Moves.walk(person);
        float travel = at(pose(walk, 2), "hips").z - at(pose(walk, 0), "hips").z;
        Clip result = Moves.retargeter(person, rooted).apply(walk);
        assertThat(at(pose(result, 2), "root").distance(0, 0, travel)).isLessThan(1e-4f);
        assertThat(at(pose(result, 1.3), "hips").distance(at(pose(walk, 1.3), "hips")))
                .isLessThan(1e-3f);
        assertThat(driven(result, joint).getTranslation(new Vector3f()).distance(0, 0, travel))
                .isLessThan(1e-3f);
    }

    @Test
    void itGetsTheTurnToo() {
        Clip result = Moves.retargeter(person, rooted)
                .apply(Moves.clip(person, 2, key -> key.turn("hips", 'y', 90 * key.ease(0, 2))));
        assertThat(Moves.turned(pose(result, 2), "root")).isCloseTo(90, within(0.01));
    }

    @Test
    void itStaysStillUnderAnIdleThatSwaysAndTwists() {
        Clip idle = Moves.clip(
                person,
                2,
                key -> key.turn("hips", 'y', 30 * Math.sin(Math.PI * key.time))
                        .move(new Vector3f(0.1f * (float) Math.sin(Math.PI * key.time), 0, 0)));
        assertThat(Moves.retargeter(person, rooted).apply(idle).tracks())
                .isNotEmpty()
                .noneMatch(track -> track.target() == rooted.skeleton().joint("root"));
    }

    @Test
    void itFollowsTheSourcesRootBoneInAClipAndLive() {
        Clip lunge = Moves.clip(
                rooted, 2, key -> key.turn("root", 'y', 20 * key.time).move(new Vector3f(0.1f * key.time, 0, 0)));
        Figure small = Figure.person(build -> build.thigh = build.shin = 0.21f)
                .joint("root", null, 0, 0, 0)
                .hang("hips", "root");
        Retargeter retargeter = Moves.retargeter(rooted, small);
        for (Pose pose : List.of(
                pose(retargeter.apply(lunge), 2), retargeter.apply(pose(lunge, 2), new Pose(small.skeleton())))) {
            Rigs.assertNear(at(pose, "root"), 0.1, 0, 0);
            assertThat(Moves.turned(pose, "root")).isCloseTo(40, within(0.01));
        }
    }

    @Test
    void liveItStaysUnderTheHipsOfASourceWithNone() {
        Pose source = pose(Moves.clip(person, 0, key -> key.move(new Vector3f(1, 0.5f, 2))), 0);
        Retargeter retargeter = Moves.retargeter(person, rooted);
        Pose pose = new Pose(rooted.skeleton());
        Rigs.assertAllocatesNothing(() -> retargeter.apply(source, pose));
        Rigs.assertNear(at(pose, "root"), 1, 0, 2);
    }
}
