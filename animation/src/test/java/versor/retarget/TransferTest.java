package versor.retarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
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

    private static Transfer.Result bring(Clip clip, Figure target) {
        return new Transfer(List.of(clip), List.of(), target.skeleton(), target.meshes(), null, Contacts.Kept.ALL)
                .apply(clip);
    }

    @Test
    void anAnimationFileThatRestsInItsFirstFrameIsCopiedOrAdaptedByItsAxes() {
        Figure person = Figure.person().withFingers();
        Clip walk = Moves.walk(person);
        Clip posed =
                RestPoses.moved(walk, RestPoses.builder(Moves.pose(walk, 0.3)).build());
        assertThat(bring(posed, person).way()).isEqualTo(Transfer.Way.COPIED);
        Transfer.Result adapted =
                bring(posed, Figure.person(build -> build.thigh = 0.3f).withFingers());
        assertThat(adapted.way()).isEqualTo(Transfer.Way.ADAPTED);
        assertThat(adapted.faults()).isEmpty();
        assertThat(Moves.turned(Moves.pose(adapted.clip(), 1), "head")).isCloseTo(0, within(0.01));
    }

    @Test
    void aCopyInOtherUnitsThatWouldSinkIsAdapted() {
        Figure person = Figure.person();
        Skeleton doubled = RestPoses.builder(new Pose(person.skeleton())
                        .setScale(0, new Vector3f(2))
                        .setTranslation(0, new Vector3f(0, 1.94f, 0)))
                .build();
        Function<Clip, Clip> twice = clip -> {
            PoseRecorder recorder = new PoseRecorder(doubled);
            Clip moved = RestPoses.moved(clip, doubled);
            for (int frame = 0; frame <= 60; frame++) {
                Pose pose = Moves.pose(moved, frame / 30.0);
                recorder.record(
                        frame / 30.0,
                        pose.setScale(0, new Vector3f(2))
                                .setTranslation(
                                        0, pose.translation(0, new Vector3f()).mul(2)));
            }
            return new Clip("twice", doubled, recorder.tracks(), 2);
        };
        Figure stout = Figure.person(build -> build.trunk = 0.25f);
        assertThat(bring(twice.apply(Moves.walk(person)), stout).way()).isEqualTo(Transfer.Way.COPIED);
        Transfer.Result fall = bring(twice.apply(Moves.fall(person)), stout);
        assertThat(fall.way()).isEqualTo(Transfer.Way.ADAPTED);
        assertThat(stout.lowest(Moves.pose(fall.clip(), 2))).isCloseTo(0, within(0.015f));
    }

    @Test
    void anAnimalsClipWithNoSkinIsCopiedSinceItsRestPoseShowsNoStance() {
        Figure source = snake(1, 1, 1, 1);
        Clip curl = Moves.clip(source, 1, key -> key.turn("v2", 'y', 90 * key.time));
        assertThat(bring(curl, snake(1, 3, 2, 2)).way()).isEqualTo(Transfer.Way.COPIED);
    }

    @Test
    void aGuessedUpAndAGuessedStanceAreReported() {
        Figure person = Figure.person();
        Skeleton hanging = RestPoses.builder(new Pose(person.skeleton()).setTranslation(0, new Vector3f()))
                .build();
        Clip zUp = RestPoses.moved(
                Moves.clip(
                        person, 1, key -> key.turn("hips", 'x', 90).pin("hips", new Vector3f(0, -2 * key.time, 0.97f))),
                hanging);
        Skeleton seated = RestPoses.builder(Moves.pose(Moves.clip(person, 0, key -> key.turn("thigh_#", 'x', -90)), 0))
                .build();
        assertThat(new Transfer(List.of(zUp), List.of(), seated, List.of(), Map.of(), Contacts.Kept.ALL)
                        .apply(zUp)
                        .faults())
                .anyMatch(fault -> fault.contains("up was taken from its motion"))
                .anyMatch(fault -> fault.contains("its stance was guessed"));
    }

    @Test
    void aFewSharedNamesAreNotEnoughButAWholeSmallRigIs() {
        Figure source = snake(1, 1, 1, 1, 1, 1, 1, 1);
        Clip curl = Moves.clip(source, 1, key -> IntStream.range(0, 8).forEach(i -> key.turn("v" + i, 'y', 10)));
        assertThat(bring(curl, snake(1, 1)).unmatched()).containsExactly("v3", "v4", "v5", "v6", "v7");
        Figure other = snake(1, 1, 1, 1, 1, 1, 1, 1).renamed(name -> name.equals("v1") ? name : "x" + name);
        assertThatThrownBy(() -> bring(curl, other)).hasMessageContaining("lacks most of the joints");
        assertThatThrownBy(() -> new Transfer(
                        List.of(curl), List.of(), other.skeleton(), List.of(), Map.of(), Contacts.Kept.ALL))
                .hasMessageStartingWith("it cannot be retargeted");
    }

    @Test
    void aClipThatSlidesItsLimbsIsCopiedToABodyThatDiffersOnlyInItsProps() {
        Figure source = Figure.person();
        Figure target = Figure.person();
        for (int i = 0; i < 4; i++) {
            source.joint("sword" + i, "hand_l", 0.8f, 1.42f, 0);
            target.joint("axe" + i, "hand_l", 0.8f, 1.42f, 0);
        }
        Clip shrug = Moves.clip(
                source,
                1,
                key -> key.pose.setTranslation(source.skeleton().joint("upperarm_l"), new Vector3f(0.15f, 0.1f, 0)));
        Transfer.Result result = bring(shrug, source, target);
        assertThat(result.way()).isEqualTo(Transfer.Way.COPIED);
        Rigs.assertNear(Moves.at(Moves.pose(result.clip(), 0.5), "hand_l"), 0.74, 1.52, 0);
    }

    @Test
    void aClipThatGrowsFromNothingIsRetargeted() {
        Figure person = Figure.person();
        Clip spawn = Moves.clip(person, 2, key -> key.pose.setScale(0, new Vector3f(key.ease(0.2, 0.4))));
        Figure target = Figure.person(build -> build.foot = 0.2f);
        Pose pose = Moves.pose(Moves.retargeter(person, target).apply(spawn), 1.5);
        assertThat(target.lowest(pose)).isCloseTo(0, within(0.005f));
        assertThat(Moves.at(pose, "hand_l").distance(target.rest("hand_l"))).isLessThan(0.01f);
    }
}
