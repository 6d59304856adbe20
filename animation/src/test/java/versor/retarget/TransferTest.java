package versor.retarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.retarget.internal.Transfer;
import versor.retarget.internal.contacts.Contacts;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

class TransferTest {
    private final Walker plain = new Walker(0);

    private static Transfer.Result bring(Clip clip, Skeleton target) {
        return new Transfer(List.of(clip), List.of(), target, List.of(), null, Contacts.Kept.ALL).apply(clip);
    }

    private static void assertSameMotion(Walker from, Walker to) {
        Transfer.Result result = bring(from.step(), to.skeleton);
        assertThat(result.faults()).isEmpty();
        assertThat(result.clip().events()).hasSize(1);
        Clip expected = to.step();
        for (double time : new double[] {0, 0.3, 0.5, 1}) {
            for (int joint = 0; joint < Walker.COUNT; joint++) {
                assertThat(to.place(result.clip(), time, joint).distance(to.place(expected, time, joint)))
                        .as("joint %d at %s s", joint, time)
                        .isLessThan(0.002f);
            }
        }
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDisguisedBodyGivesAndTakesTheSameMotion(int seed) {
        assertSameMotion(new Walker(seed), plain);
        assertSameMotion(plain, new Walker(seed));
    }

    @Test
    void theGentlestWayIsChosen() {
        assertThat(bring(plain.step(), new Walker(0).skeleton).way()).isEqualTo(Transfer.Way.COPIED);
        assertThat(bring(plain.step(), new Walker(2).skeleton).way()).isEqualTo(Transfer.Way.ADAPTED);
        assertThat(bring(plain.step(), new Walker(4).skeleton).way()).isEqualTo(Transfer.Way.RETARGETED);
    }

    @Test
    void aPlantedFootStaysUnderLegsOfOtherProportions() {
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < Walker.COUNT; joint++) {
            String name = plain.skeleton.name(joint);
            float drop = name.endsWith("UpLeg")
                    ? 0
                    : name.endsWith("Leg") ? 0.25f : name.endsWith("Foot") ? 0.15f : joint == 0 ? -0.4f : 0;
            builder.addJoint(
                    name,
                    Walker.PARENTS[joint],
                    Transform.of(new Matrix4f()
                            .translation(plain.skeleton.rest(joint).translation())
                            .translate(0, drop, 0)));
        }
        Skeleton stocky = builder.build();
        Clip clip = bring(plain.step(), stocky).clip();
        Vector3f start = clip.sample(0, new Pose(stocky)).modelPosition(Walker.LEFT_FOOT, new Vector3f());
        assertThat(start.y).isCloseTo(0.1f, within(0.01f));
        for (double time = 0.1; time < 1; time += 0.1) {
            assertThat(clip.sample(time, new Pose(stocky))
                            .modelPosition(Walker.LEFT_FOOT, new Vector3f())
                            .distance(start))
                    .isLessThan(0.01f);
        }
    }

    @Test
    void aSecondRigThatIsLeftBehindIsReported() {
        Skeleton.Builder builder = Skeleton.builder();
        IntStream.range(0, Walker.COUNT)
                .forEach(joint -> builder.addJoint(
                        plain.skeleton.name(joint), Walker.PARENTS[joint], plain.skeleton.rest(joint)));
        IntStream.range(0, 12)
                .forEach(joint -> builder.addJoint(
                        "other" + joint,
                        joint == 0 ? -1 : Walker.COUNT + joint - 1,
                        Transform.of(new Matrix4f().translation(0, 0.1f, 0))));
        Skeleton two = builder.build();
        Skin other = new Skin(
                two,
                IntStream.range(Walker.COUNT, Walker.COUNT + 12).toArray(),
                Collections.nCopies(12, new Matrix4f()));
        Clip clip = new Walker(2).step();
        assertThat(new Transfer(
                                List.of(clip),
                                List.of(),
                                two,
                                List.of(new SkinnedMesh(
                                        Mesh.builder(new float[9]).build(), other, 0)),
                                null,
                                Contacts.Kept.ALL)
                        .apply(clip)
                        .faults())
                .containsExactly("the model has more than one rig, and the one with \"other0\" does not follow");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void shortToesShowWhichWayANamelessBodyFaces(int degrees) {
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < Walker.COUNT; joint++) {
            Matrix4f local = new Matrix4f()
                    .translation(plain.skeleton.rest(joint).translation())
                    .translate(0, 0, plain.skeleton.name(joint).endsWith("ToeBase") ? -0.12f : 0)
                    .rotateY(joint == 0 ? (float) Math.toRadians(degrees) : 0);
            builder.addJoint("n" + joint, Walker.PARENTS[joint], Transform.of(local));
        }
        assertThat(Humanoid.find(builder.build(), null, Map.of()).orElseThrow().roles())
                .containsEntry("leftHand", Walker.LEFT_HAND)
                .containsEntry("leftFoot", Walker.LEFT_FOOT);
    }

    private static Transfer.Result bring(Clip clip, Figure source, Figure target) {
        return new Transfer(List.of(clip), source.meshes(), target.skeleton(), target.meshes(), null, Contacts.Kept.ALL)
                .apply(clip);
    }

    @Test
    void aClipOfTheSameRigIsCopiedButThisModelsSkinIsChecked() {
        Figure person = Figure.person();
        Transfer.Result result = bring(Moves.fall(person), person, Figure.person(build -> build.trunk = 0.3f));
        assertThat(result.way()).isEqualTo(Transfer.Way.COPIED);
        assertThat(result.faults()).singleElement().asString().contains("is under the floor by 1");
        assertThat(bring(Moves.fall(person), person, Figure.person()).faults()).isEmpty();
    }

    private static Figure snake(float... lengths) {
        Figure snake = new Figure().joint("armature", null, 0, 0, 0).joint("v0", "armature", 0, 0.1f, 0);
        float z = 0;
        for (int i = 0; i < lengths.length; i++) {
            snake.box(-0.1f, 0, z, 0.1f, 0.2f, z + lengths[i]);
            z += lengths[i];
            snake.joint("v" + (i + 1), "v" + i, 0, 0.1f, z);
        }
        return snake;
    }

    @Test
    void anAnimalsClipIsCopiedToALargerOneAndAdaptedToOtherProportions() {
        Figure source = snake(1, 1, 1, 1);
        Clip curl =
                Moves.clip(source, 1, key -> key.turn("v2", 'y', 90 * key.time).move(new Vector3f(0, 0, key.time)));
        assertThat(bring(curl, source, snake(2, 2, 2, 2)).way()).isEqualTo(Transfer.Way.COPIED);
        Transfer.Result result = bring(curl, source, snake(1, 3, 2, 2));
        assertThat(result.way()).isEqualTo(Transfer.Way.ADAPTED);
        assertThat(result.faults()).isEmpty();
        Rigs.assertNear(Moves.at(Moves.pose(result.clip(), 1), "v4"), 4, 0.1, 4 + 2);
    }

    @Test
    void aRestPoseThatIsAFrameOfTheClipIsNotTakenForANeutralOne() {
        Figure person = Figure.person();
        Clip walk = Moves.walk(person);
        Skeleton posed = RestPoses.builder(Moves.pose(walk, 0.5)).build();
        Clip clip = RestPoses.moved(walk, posed);
        Figure target = person.renamed(name -> name.replace("thigh", "upperleg"));
        Transfer.Result result = new Transfer(
                        List.of(clip), List.of(), target.skeleton(), target.meshes(), null, Contacts.Kept.ALL)
                .apply(clip);
        assertThat(result.faults()).isEmpty();
        for (String joint : List.of("head", "hand_l", "toe_r")) {
            assertThat(Moves.at(Moves.pose(result.clip(), 1.4), joint).distance(Moves.at(Moves.pose(walk, 1.4), joint)))
                    .isLessThan(0.03f);
        }
    }

    @Test
    void whatIsNoHumanoidIsRefused() {
        Skeleton.Builder post = Skeleton.builder();
        post.addJoint("post", -1, Transform.of(new Matrix4f()));
        assertThatThrownBy(() -> bring(plain.step(), post.build()))
                .hasMessageContaining("none of the joints that it animates")
                .hasMessageContaining("cannot be retargeted");
    }
}
