package versor.retarget.internal.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Clip;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class GroundTest {
    private static final Vector3fc Y = new Vector3f(0, 1, 0);

    private final Figure person = Figure.person();

    private static Ground ground(Rig rig, Clip clip) {
        return new Ground(rig.body, clip == null ? List.of() : Measures.poses(rig.adopt(clip), 60));
    }

    /** A capture rig has no skin, and rests with its hips at the origin. */
    private Ground captured(Clip clip) {
        Skeleton hanging = RestPoses.builder(new Pose(person.skeleton()).setTranslation(0, new Vector3f()))
                .build();
        Clip moved = RestPoses.moved(clip, hanging);
        return ground(Rig.of(hanging, List.of(), moved), moved);
    }

    private Clip asleep() {
        return Moves.clip(
                person,
                1,
                key -> key.turn("hips", 'x', -90)
                        .pin("foot_l", person.rest("foot_l"))
                        .land());
    }

    @Test
    void aClipThatMostlyOrAlwaysLiesKeepsTheUpOfItsRestPose() {
        for (Clip clip : List.of(Moves.fall(person), asleep())) {
            for (Ground ground : List.of(ground(Rig.of(person.skeleton(), List.of(), clip), clip), captured(clip))) {
                assertThat(ground.up.equals(Y, 0)).isTrue();
                assertThat(ground.upIsGuessed).isFalse();
                assertThat(ground.floor).isCloseTo(0, within(1e-5f));
            }
        }
    }

    @Test
    void aCaptureThatWalksAboutWithZUpIsGuessedToHaveIt() {
        Ground ground = captured(Moves.clip(
                person, 1, key -> key.turn("hips", 'x', 90).pin("hips", new Vector3f(0, -2 * key.time, 0.97f))));
        Rigs.assertNear(ground.up, 0, 0, 1);
        assertThat(ground.upIsGuessed).isTrue();
        assertThat(ground.origin.z()).isCloseTo(0.08f, within(1e-5f));
    }

    @Test
    void theFloorIsWhereTheSoleOfTheMeshIs() {
        Figure booted = Figure.person().joint("boot_#", "foot_#", 0.09f, 0, 0).box(0.05f, -0.3f, -0.1f, 0.13f, 0, 0.1f);
        assertThat(ground(Rig.of(booted.skeleton(), booted.meshes(), null), null).floor)
                .isCloseTo(-0.3f, within(1e-5f));
    }

    @Test
    void aCaptureOnARaisedFloorStandsOnThat() {
        Ground ground = captured(Moves.clip(person, 1, key -> key.move(new Vector3f(0, 2, 0))));
        assertThat(ground.origin.y()).isCloseTo(2.08f, within(1e-5f));
        assertThat(ground.floor).isCloseTo(2, within(0.02f));
    }

    @Test
    void aModelThatRestsInMidJumpStandsInItsBindPose() {
        Pose jump = Moves.pose(
                Moves.clip(
                        person,
                        1,
                        key -> key.turn("hips", 'x', 30)
                                .turn("thigh_l", 'x', -80)
                                .turn("shin_#", 'x', 70)
                                .move(new Vector3f(0, 0.4f, 0))),
                0);
        Skeleton posed = RestPoses.builder(jump).build();
        Rig rig = Rig.of(posed, person.meshes(posed), null);

        assertThat(Moves.at(new Pose(rig.skeleton), "toe_l").distance(person.rest("toe_l")))
                .isLessThan(1e-5f);
        assertThat(ground(rig, null).floor).isCloseTo(0, within(1e-5f));
        assertThat(ground(Rig.of(posed, List.of(), null), null).floor).isZero();
    }

    @Test
    void aRestPoseWithZUpGivesWayToAClipThatStandsAlongY() {
        Skeleton lying = RestPoses.builder(new Pose(person.skeleton())
                        .setRotation(0, new Quaternionf().rotationX((float) Math.PI / 2)))
                .build();
        Clip clip = RestPoses.moved(Moves.walk(person), lying);
        Ground ground = ground(Rig.of(lying, List.of(), clip), clip);
        assertThat(ground.up.equals(Y, 0)).isTrue();
        assertThat(ground.upIsGuessed).isFalse();
    }

    @Test
    void aSwimmerKeepsYUpAndItsHeight() {
        Ground ground = captured(Moves.clip(
                person, 1, key -> key.turn("hips", 'x', 90).move(new Vector3f(0, key.time, 3 + key.time))));
        assertThat(ground.up.equals(Y, 0)).isTrue();
        assertThat(ground.floor).isZero();
    }

    @Test
    void aClipThatMovesAboutTheHipsOriginHasItsFloorBelowThat() {
        Clip clip = Moves.clip(person, 1, key -> key.pin("hips", new Vector3f()));
        assertThat(ground(Rig.of(person.skeleton(), person.meshes(), clip), clip).floor)
                .isCloseTo(-0.97f, within(1e-5f));
    }
}
