package versor.retarget.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.clip.Clip;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.roles.Humanoid;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class StanceTest {
    private final Figure person = Figure.person().withFingers();

    /** Every joint of a figure has the reference body's axes, so the axes that are found should be no rotation. */
    private void assertAxes(Stance stance, double degrees, String... joints) {
        for (String joint : joints) {
            assertThat(Math.toDegrees(Quaternions.angleBetween(
                            stance.axes(person.skeleton().joint(joint)), new Quaternionf())))
                    .as(joint)
                    .isLessThan(degrees);
        }
    }

    private Stance resting(Consumer<Moves.Key> pose, Clip motion) {
        Skeleton skeleton =
                RestPoses.builder(Moves.pose(Moves.clip(person, 0, pose), 0)).build();
        Clip moved = motion == null ? null : RestPoses.moved(motion, skeleton);
        return new Stance(
                Humanoid.find(skeleton, moved, Map.of()).orElseThrow(),
                moved == null ? List.of() : Measures.poses(moved, 60));
    }

    @Test
    void bentElbowsAndTurnedPalmsAtRestShowTheirOwnAxes() {
        Stance stance = resting(
                key -> key.turn("upperarm_#", 'x', 30)
                        .turn("upperarm_#", 'z', -50)
                        .turn("forearm_#", 'y', -40)
                        .turn("hand_#", 'x', -70)
                        .turn("index1_#", 'z', -30),
                null);
        assertThat(stance.stands).isTrue();
        assertAxes(stance, 0.1, "upperarm_l", "forearm_r", "hand_l", "hand_r", "index1_l", "index2_r");
    }

    @Test
    void aRestPoseThatIsNoBodyIsIgnoredForTheMotion() {
        Clip walk = Moves.walk(person);
        Clip motion = Moves.clip(
                person,
                2,
                key -> walk.sample(key.time, key.pose)
                        .setRotation(person.skeleton().joint("forearm_l"), new Quaternionf().rotationY(-1)));
        Stance stance = resting(
                key -> key.turn("thigh_l", 'z', 180)
                        .turn("spine", 'x', 50)
                        .turn("upperarm_r", 'y', 70)
                        .turn("index2_l", 'z', 60),
                motion);
        assertThat(stance.stands).isFalse();
        assertAxes(
                stance, 1, "hips", "chest", "head", "thigh_l", "shin_r", "foot_l", "upperarm_l", "hand_l", "index2_l");
    }

    @Test
    void twoRigsShareTheirAxesUnlessALimbOrTheHipsAreTurned() {
        Humanoid body = Humanoid.find(person.skeleton(), null, Map.of()).orElseThrow();
        assertThat(new Alignment(body, body, List.of(), Map.of()).shareAxes()).isTrue();
        for (String joint : List.of("hips", "forearm_l", "thigh_l")) {
            Pose pose = new Pose(person.skeleton());
            int turned = person.skeleton().joint(joint);
            Quaternionf turn = new Quaternionf().rotationY(1.5f);
            pose.setRotation(turned, turn);
            IntStream.range(0, person.skeleton().jointCount())
                    .filter(child -> person.skeleton().parent(child) == turned)
                    .forEach(child -> pose.setRotation(child, turn.conjugate(new Quaternionf()))
                            .setTranslation(child, turn.transformInverse(pose.translation(child, new Vector3f()))));
            Humanoid other = Humanoid.find(RestPoses.builder(pose).build(), null, Map.of())
                    .orElseThrow();
            assertThat(new Alignment(body, other, List.of(), Map.of()).shareAxes())
                    .as(joint)
                    .isFalse();
        }
    }
}
