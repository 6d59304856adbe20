package versor.retarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Reference;
import versor.Rigs;
import versor.clip.Clip;
import versor.retarget.internal.rig.RestPoses;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class RetargeterTest {
    /** Hips, chest and head; then upper arm, forearm, hand, thigh, shin and foot, with # for the side. */
    private static final Map<String, String> NAMINGS = Map.of(
            "mixamo",
                    "mixamorig:Hips,mixamorig:Spine2,mixamorig:Head,mixamorig:#Arm,mixamorig:#ForeArm,mixamorig:#Hand,mixamorig:#UpLeg,mixamorig:#Leg,mixamorig:#Foot,Left,Right",
            "cmu", "root,thorax,head,#humerus,#radius,#wrist,#femur,#tibia,#foot,l,r",
            "daz", "hip,chest,head,#Shldr,#ForeArm,#Hand,#Thigh,#Shin,#Foot,l,r",
            "blender",
                    "DEF-spine,DEF-spine.003,DEF-spine.006,DEF-upper_arm.#,DEF-forearm.#,DEF-hand.#,DEF-thigh.#,DEF-shin.#,DEF-foot.#,L,R",
            "unreal", "pelvis,spine_03,head,upperarm_#,lowerarm_#,hand_#,thigh_#,calf_#,foot_#,l,r",
            "biped",
                    "Bip01 Pelvis,Bip01 Spine,Bip01 Head,Bip01 # UpperArm,Bip01 # Forearm,Bip01 # Hand,Bip01 # Thigh,Bip01 # Calf,Bip01 # Foot,L,R",
            "unknown", "a,b,c,d#,e#,f#,g#,h#,i#,1,2");

    private static final int[] PARENTS = {-1, 0, 1, 1, 3, 4, 0, 6, 7, 1, 9, 10, 0, 12, 13};
    private static final int[] LIMB_BONES = {3, 4, 6, 7, 9, 10, 12, 13};

    /** A humanoid whose joints have random axes, with its arms {@code droop} radians below level, seen through {@code toFile}. */
    private static Skeleton humanoid(String naming, float leg, double droop, Matrix4fc toFile) {
        List<String> names = List.of(NAMINGS.get(naming).split(","));
        Random random = new Random(naming.hashCode());
        float hip = leg + 0.1f;
        List<Vector3f> places = new ArrayList<>(List.of(
                new Vector3f(0, hip + 0.05f, 0), new Vector3f(0, hip + 0.4f, 0), new Vector3f(0, hip + 0.6f, 0)));
        for (int side = 1; side >= -1; side -= 2) {
            for (int i = 0; i < 3; i++) {
                places.add(new Vector3f()
                        .set(side * (0.2 + 0.3 * i * Math.cos(droop)), hip + 0.45 - 0.3 * i * Math.sin(droop), 0));
            }
            for (int i = 0; i < 3; i++) {
                places.add(new Vector3f(side * 0.1f, hip - i * leg / 2, 0));
            }
        }
        Skeleton.Builder builder = Skeleton.builder();
        List<Matrix4f> frames = places.stream()
                .map(place -> new Matrix4f()
                        .translation(place.mulPosition(toFile))
                        .rotate(new Quaternionf(Reference.joml(Reference.randomRotation(random)))))
                .toList();
        for (int joint = 0; joint < PARENTS.length; joint++) {
            String name = joint < 3
                    ? names.get(joint)
                    : names.get(3 + (joint - 3) % 6).replace("#", names.get(joint < 9 ? 9 : 10));
            builder.addJoint(
                    name,
                    PARENTS[joint],
                    Transform.of(
                            joint == 0
                                    ? frames.get(0)
                                    : frames.get(PARENTS[joint])
                                            .invertAffine(new Matrix4f())
                                            .mul(frames.get(joint))));
        }
        return builder.build();
    }

    private static Vector3f bone(Pose pose, int joint) {
        return pose.modelPosition(joint + 1, new Vector3f())
                .sub(pose.modelPosition(joint, new Vector3f()))
                .normalize();
    }

    private static Quaternionf turnFromRest(Pose pose, int joint) {
        return pose.modelRotation(joint, new Quaternionf())
                .mul(new Pose(pose.skeleton())
                        .modelRotation(joint, new Quaternionf())
                        .conjugate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixamo", "cmu", "daz", "blender", "unreal", "biped"})
    void limbsPointAlikeAndTravelScalesWithTheLegs(String naming) {
        Matrix4f zUpCentimetres =
                new Matrix4f().rotationX((float) (Math.PI / 2)).scale(100);
        Skeleton source = humanoid(naming, 1, 0, zUpCentimetres);
        Skeleton target = humanoid("unreal", 0.5f, 0.8, new Matrix4f());
        Random random = new Random(7);
        Pose from = new Pose(source).setTranslation(0, new Vector3f(2, 0.95f, 4).mulPosition(zUpCentimetres));
        IntStream.range(1, PARENTS.length)
                .forEach(joint ->
                        from.setRotation(joint, new Quaternionf(Reference.joml(Reference.randomRotation(random)))));
        Retargeter retargeter = new Retargeter(source, target);
        Pose to = new Pose(target);
        Rigs.assertAllocatesNothing(() -> retargeter.apply(from, to));

        for (int joint : LIMB_BONES) {
            assertThat(bone(to, joint).mulDirection(zUpCentimetres).normalize().distance(bone(from, joint)))
                    .isLessThan(1e-4f);
        }
        Quaternionf zUp = new Quaternionf().rotationX((float) (Math.PI / 2));
        assertThat(Quaternions.angleBetween(
                        turnFromRest(to, 2).premul(zUp), turnFromRest(from, 2).mul(zUp)))
                .isLessThan(1e-4);
        Rigs.assertNear(to.modelPosition(0, new Vector3f()), 1, 0.65 - 0.1, 2);
    }

    @Test
    void aTPoseRaisesAnAPosedArmWithoutTwistingIt() {
        Skeleton source = humanoid("mixamo", 1, 0, new Matrix4f());
        Skeleton target = humanoid("blender", 1, Math.toRadians(45), new Matrix4f());
        Clip rest = new Retargeter(source, target).apply(new Clip("T", source, List.of(), 1).withEvent("e", 0.5));
        assertThat(Reference.angle(
                        Reference.of(turnFromRest(rest.sample(0, new Pose(target)), 5)),
                        Reference.axisAngle(0, 0, 1, 45)))
                .isLessThan(1e-4);
        assertThat(rest.events()).hasSize(1);
    }

    @Test
    void unknownNamesArePairedByShapeOrByAMap() {
        Skeleton source = humanoid("unknown", 1, 0, new Matrix4f());
        Skeleton target = humanoid("mixamo", 0.6f, 1, new Matrix4f());
        Rigs.assertNear(bone(new Retargeter(source, target).apply(new Pose(source), new Pose(target)), 4), 1, 0, 0);
        JointMap map = JointMap.between(source, target);
        for (int joint = 0; joint < PARENTS.length; joint++) {
            map = map.with(source.name(joint), target.name(joint));
        }
        Pose to = new Retargeter(map).apply(new Pose(source), new Pose(target));
        Rigs.assertNear(bone(to, 4), 1, 0, 0);
        assertThat(map.sourceOf(4)).hasValue(4);
    }

    @Test
    void withItsMeshesAModelThatRestsInMidJumpStandsOnTheFloor() {
        Figure person = Figure.person();
        Skeleton posed = RestPoses.builder(Moves.pose(
                        Moves.clip(
                                person,
                                0,
                                key -> key.turn("hips", 'x', 30)
                                        .turn("thigh_#", 'x', -100)
                                        .turn("shin_#", 'x', 100)
                                        .move(new Vector3f(0, 0.3f, 0))),
                        0))
                .build();
        Retargeter retargeter =
                new Retargeter(JointMap.between(person.skeleton(), List.of(), posed, person.meshes(posed)));
        Pose standing = new Pose(person.skeleton());
        for (Pose pose : List.of(
                retargeter.apply(standing, new Pose(posed)),
                Moves.pose(retargeter.apply(Moves.clip(person, 1, key -> {})), 0.5))) {
            Rigs.assertNear(Moves.at(pose, "toe_l"), 0.09, 0, 0.14);
            Rigs.assertNear(Moves.at(pose, "head"), 0, 1.54, 0);
        }
    }

    @Test
    void meshesOfAnotherSkeletonAreRefused() {
        Figure person = Figure.person();
        assertThatThrownBy(() -> JointMap.between(Rigs.chain(3), person.meshes(), person.skeleton(), List.of()))
                .hasMessageContaining("bound to another skeleton");
    }

    @Test
    void aCaptureRigsSplayedLegsDoNotTiltTheFeet() {
        Figure person = Figure.person();
        Skeleton splayed = RestPoses.builder(Moves.pose(Moves.clip(person, 0, key -> key.turn("thigh_#", 'z', 20)), 0))
                .build();
        Pose pose = new Retargeter(splayed, person.skeleton())
                .apply(
                        RestPoses.moved(Moves.clip(person, 0, key -> {}), splayed)
                                .sample(0, new Pose(splayed)),
                        new Pose(person.skeleton()));
        assertThat(Moves.turned(pose, "foot_r")).isCloseTo(0, within(0.01));
    }
}
