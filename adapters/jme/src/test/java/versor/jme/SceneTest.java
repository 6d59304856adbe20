package versor.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.adapters.Rigs.assertSame;
import static versor.jme.Stage.control;
import static versor.jme.Stage.play;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import java.nio.file.Path;
import java.util.List;
import jme3tools.optimize.GeometryBatchFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import versor.adapters.Rigs;
import versor.adapters.Shot;
import versor.jme.Stage.Origin;
import versor.model.Fixtures;
import versor.model.Model;
import versor.model.Models;
import versor.play.Repeat;
import versor.skeleton.Pose;
import versor.skin.Bounds;

/** What the engine does with a model in a scene: it culls, picks, clones, shadows, attaches to and hides it. */
class SceneTest {
    private final Stage stage = new Stage();
    private final Model post = Rigs.post();

    private static SkinningControl skinning(Spatial model) {
        return EngineModels.everyControl(model, SkinningControl.class)
                .findFirst()
                .orElseThrow();
    }

    private static Spatial bent(Spatial model) {
        control(model)
                .animator()
                .play(control(model).model().clip("bend"), Repeat.ONCE)
                .seek(1);
        return model;
    }

    @ParameterizedTest
    @EnumSource
    void drawsWhatTheEnginesOwnAnimationDoes(Origin origin) {
        Stage own = new Stage();
        play(own.add(own.byEngine(post)), "bend", 0.25f);
        play(stage.add(post, origin), "bend", 0.25f);
        // Half way, the engine's nlerp is a slerp.
        assertSame(stage.frame(0.25f).picture, own.frame(0.25f).picture);
        assertSame(stage.picture, Rigs.bounds(post, "bend", 0.5));
    }

    @ParameterizedTest
    @EnumSource
    void isDrawnWhereItsClipTakesItAndNotWhereItWas(Origin origin) {
        play(stage.add(post, origin), "climb", 0.5f);
        assertThat(stage.frame(0).drawn).isEmpty();
        stage.lookAt(0, 51, 0);
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "climb", 0.5));
    }

    @ParameterizedTest
    @EnumSource
    void behindTheCameraNothingIsDrawnAsOfTheEnginesOwn(Origin origin) {
        for (float z : new float[] {9, 10, 30}) {
            play(stage.add(post, origin), "bend", 0).move(0, 0, z);
            play(stage.add(stage.byEngine(post)), "bend", 0).move(0, 0, z);
        }
        for (int frame = 0; frame < 70; frame++) {
            assertThat(stage.frame(0.01f).drawn).isEmpty();
        }
    }

    @Test
    void boundsHoldEveryPose() {
        for (Model model : List.of(Models.load(Path.of("../../models/scout.glb")), Fixtures.tangle(40, 4), post)) {
            Spatial hero = VersorLoader.toNode(stage.assets, model);
            for (var clip : model.clips().subList(0, Math.min(6, model.clips().size()))) {
                play(hero, clip.name(), 0);
                for (int frame = 0; frame < 45; frame++) {
                    hero.updateLogicalState(1 / 30f);
                    Bounds skin =
                            Rigs.bounds(Fixtures.vertices(model, control(hero).pose()));
                    assertSame(Stage.bounds(hero).add(skin), Stage.bounds(hero));
                }
            }
        }
    }

    @Test
    void aPartsWorldMatrixAndBoundsAreThoseOfAPlainGeometry() {
        Node hero = (Node) bent(stage.add(post, Origin.LOADED));
        stage.frame(0);
        Geometry part = (Geometry) hero.getChild("body");
        Geometry plain = new Geometry("plain", part.getMesh());
        for (float scale : new float[] {2, 0, -3}) {
            hero.rotate(0.3f, 1, -2).move(1, 2, 3).setLocalScale(scale, 1, 0.5f);
            plain.setLocalTransform(hero.getLocalTransform());
            plain.updateGeometricState();
            stage.root.updateGeometricState();
            assertSame(Stage.bounds(part), Stage.bounds(plain));
            Vector3f point = new Vector3f(1, 2, 3);
            assertThat(part.getWorldMatrix()
                            .mult(point)
                            .distance(plain.getWorldMatrix().mult(point)))
                    .isLessThan(1e-5f);
        }
    }

    @Test
    void boundsLeaveBehindWhereThePartWas() {
        Node hero = (Node) play(stage.add(post, Origin.LOADED), "climb", 0);
        // The legs fill the lowest metre. The character's size is 2.05 m, and 35% of that is the most room on a side.
        stage.frames(100, 0.001f);
        assertThat(Stage.bounds(hero.getChild("legs")).min().y()).isBetween(10 - 0.72f, 10f);
        assertThat(Stage.bounds(hero.getChild("legs")).max().y()).isBetween(11f, 11.07f);
        stage.frames(241, 0);
        assertThat(Stage.bounds(hero.getChild("legs")).min().y()).isBetween(10 - 0.07f, 10f);
    }

    @Test
    void boundsHoldAMorphBeyondItsFullWeight() {
        Spatial hero = stage.add(post, Origin.LOADED);
        control(hero).editPose(pose -> pose.setMorphWeight(0, 3));
        stage.frames(2, 0);
        assertThat(Stage.bounds(hero).max().x()).isGreaterThanOrEqualTo(3.1f);
        assertThat(stage.picture.max().x()).isCloseTo(3.1f, within(1e-4f));
    }

    @ParameterizedTest
    @EnumSource
    void updateModelBoundFitsThePose(Origin origin) {
        Spatial hero = stage.add(post, origin);
        hero.updateModelBound();
        assertSame(Stage.bounds(hero), new Bounds().add(-0.1f, 0, -0.1f).add(0.1f, 2.05f, 0.1f));
        bent(hero).setModelBound(new BoundingSphere());
        stage.frame(0);
        hero.setModelBound(new com.jme3.bounding.BoundingBox());
        hero.updateModelBound();
        assertSame(Stage.bounds(hero), new Bounds().add(-1.05f, 0, -0.1f).add(0.1f, 1.1f, 0.1f));
    }

    @ParameterizedTest
    @EnumSource
    void raysHitThePoseAndNotTheBindPose(Origin origin) {
        Spatial hero = stage.add(post, origin).move(5, 0, 1);
        assertThat(stage.pick(5, 1.7f).size()).isEqualTo(2);
        bent(hero);
        stage.frame(0);
        assertThat(stage.pick(5, 1.7f).size()).isZero();
        var arm = stage.pick(4.4f, 1.02f).getClosestCollision();
        assertThat(arm.getContactPoint().distance(new Vector3f(4.4f, 1.02f, 1.1f)))
                .isLessThan(1e-4f);
        assertThat(arm.getGeometry().getName()).startsWith("body");
        assertThat(stage.pick(3.98f, 1.01f).getClosestCollision().getGeometry().getName())
                .startsWith("prop");
        assertThat(hero.collideWith(new BoundingSphere(0.2f, new Vector3f(4.4f, 1, 1)), new CollisionResults()))
                .isPositive();
    }

    @Test
    void raysHitAMorph() {
        play(stage.add(post, Origin.LOADED), "swell", 0.5f);
        assertThat(stage.frame(0).pick(0.45f, 1.9f).size()).isEqualTo(2);
    }

    @Test
    void sceneryIsPlainGeometryInItsPlace() {
        Node sign = (Node) stage.add(Rigs.sign(), Origin.SAVED);
        Geometry part = (Geometry) sign.getChild(0);
        assertThat(part.getMesh().isAnimated()).isFalse();
        assertThat(part.getWorldTranslation()).isEqualTo(new Vector3f(3, 0, 0));
        assertThat(stage.pick(3.1f, 0.2f).getClosestCollision().getDistance()).isCloseTo(9.5f, within(1e-5f));
        assertThat(stage.pick(0.1f, 0.2f).size()).isZero();
        play(sign, "slide", 0.02f);
        assertSame(stage.frame(0).picture, new Bounds().add(2.5f, 1.5f, -0.5f).add(3.5f, 2.5f, 0.5f));
        assertThat(stage.pick(3.1f, 2.2f).size()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void aCloneOfAPlayingModelSharesNothingWithIt(Origin origin) {
        Spatial hero = play(stage.add(post, origin), "swell", 0.75f);
        stage.frame(0);
        Spatial twin = stage.add(hero.clone(false));
        play(twin, "bend", 0.5f);
        stage.frames(2, 0);
        hero.setCullHint(Spatial.CullHint.Always);
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 0.5));
        hero.setCullHint(Spatial.CullHint.Inherit);
        twin.setCullHint(Spatial.CullHint.Always);
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "swell", 0.75));
    }

    @ParameterizedTest
    @EnumSource
    void aShadowFromOutOfViewHasThePoseThoughTheModelWasNeverSeen(Origin origin) {
        stage.addSun(new Vector3f(0, -1, 0.01f).normalizeLocal());
        Spatial floor = stage.add(Rigs.sign(), Origin.LOADED).move(-3, -2, 0);
        floor.setShadowMode(ShadowMode.Receive);
        Spatial hero = play(stage.add(post, origin), "bend", 0).move(0, 20, 0);
        hero.setShadowMode(ShadowMode.Cast);
        stage.frames(5, 0.1f);
        assertThat(stage.drawn).noneMatch(part -> part.hasAncestor((Node) hero));
        Bounds posed = Rigs.bounds(post, "bend", 0.5);
        assertSame(stage.shadow, new Bounds().add(posed, new org.joml.Matrix4f().translation(0, 20, 0)));
    }

    @ParameterizedTest
    @EnumSource
    void anAttachmentsNodeFollowsItsJointAsTheEnginesOwnDoes(Origin origin) {
        Spatial own = play(stage.add(stage.byEngine(post)), "bend", 0.5f);
        Spatial hero = play(stage.add(post, origin), "bend", 0.5f);
        Node expected = skinning(own).getAttachmentsNode("elbow");
        Node sword = new Node();
        skinning(hero).getAttachmentsNode("elbow").attachChild(sword);
        sword.move(0, 0, -100);
        stage.frame(0);
        float side = FastMath.sqrt(0.5f);
        assertThat(sword.getWorldTranslation().distance(new Vector3f(-side, 1 + side, 0)))
                .isLessThan(1e-5f);
        assertThat(sword.getWorldTranslation().distance(expected.localToWorld(sword.getLocalTranslation(), null)))
                .isLessThan(1e-5f);
        assertThat(((PosedArmature) skinning(hero).getArmature()).direct).isTrue();
    }

    @Test
    void aPartCanBeHiddenOrDropped() {
        Node hero = (Node) bent(stage.add(post, Origin.LOADED));
        hero.getChild("legs").setCullHint(Spatial.CullHint.Always);
        assertThat(stage.frame(0).drawn).extracting(Spatial::getName).containsExactlyInAnyOrder("body", "prop");
        hero.getChild("body").removeFromParent();
        assertThat(stage.frame(0).drawn).extracting(Spatial::getName).containsExactly("prop");
        assertSame(stage.picture, new Bounds().add(-1.05f, 0.95f, -0.05f).add(-0.95f, 1.05f, 0.05f));
    }

    @Test
    void aPartMovedToAnotherCharacterFollowsThatOne() {
        Node giver = (Node) stage.add(post, Origin.LOADED);
        Node taker = (Node) bent(stage.add(post, Origin.LOADED));
        taker.detachChildNamed("prop");
        stage.frame(0);
        Spatial prop = giver.getChild("prop");
        taker.attachChild(prop);
        giver.removeFromParent();
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 1));
        assertThat(prop.getWorldBound().contains(new Vector3f(-1, 1, 0))).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void theArmatureAnswersForThePoseAndObeysAControlThatMovesAJoint(Origin origin) {
        Spatial hero = play(stage.add(post, origin), "bend", 0.5f);
        stage.frame(0);
        Armature armature = skinning(hero).getArmature();
        Vector3f top = armature.computeSkinningMatrices()[armature.getJointIndex("hand")].mult(new Vector3f(0, 2, 0));
        Joint elbow = armature.getJoint("elbow");
        assertThat(elbow.getLocalRotation().toAngleAxis(new Vector3f())).isCloseTo(FastMath.QUARTER_PI, within(1e-5f));
        assertThat(armature.computeSkinningMatrices()[armature.getJointIndex("hand")].mult(new Vector3f(0, 2, 0)))
                .matches(again -> again.distance(top) < 1e-3f);
        hero.addControlAt(1, new AbstractControl() {
            @Override
            protected void controlUpdate(float seconds) {
                elbow.setLocalRotation(new Quaternion().fromAngles(0, FastMath.HALF_PI, 0));
            }

            @Override
            protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
        });
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 1));
        assertThat(stage.pick(-0.6f, 1.02f).size()).isEqualTo(2);
    }

    @Test
    void aControlThatIsDisabledOrRemovedLeavesItsPose() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "bend", 0.5f);
        stage.frame(0);
        control(hero).setEnabled(false);
        assertSame(stage.frame(0.25f).picture, Rigs.bounds(post, "bend", 0.5));
        control(hero).setEnabled(true);
        stage.frame(0.25f);
        hero.removeControl(AnimatorControl.class);
        assertSame(stage.frame(0.1f).picture, Rigs.bounds(post, "bend", 0.75));
    }

    @Test
    void aGamesOwnPoseShowsOverTheAnimatorsUntilItsControlIsRemoved() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "swell", 0);
        PoseControl own = new PoseControl(post.clip("bend").sample(1, new Pose(post.skeleton())));
        hero.addControl(own);
        stage.lookAt(100, 0, 0);
        stage.frames(3, 0);
        assertThat(Shot.allocatedBy(() -> stage.root.updateLogicalState(0))).isZero();
        stage.lookAt(0, 1, 0);
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 1));

        hero.removeControl(own);
        play(hero, "bend", 0.5f);
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 0.5));
        assertThat(skinning(hero)
                        .getArmature()
                        .getJoint("elbow")
                        .getLocalRotation()
                        .toAngleAxis(new Vector3f()))
                .isCloseTo(FastMath.QUARTER_PI, within(1e-5f));
    }

    @Test
    void sceneryStaysWhereTheGamePutsItUntilAClipMovesIt() {
        Node first = (Node) stage.add(Rigs.sign(), Origin.LOADED);
        first.getChild("sign").move(1, 0, 0);
        stage.frame(0);
        for (Spatial sign : List.of(first, stage.add(first.clone()), stage.add(stage.open(Stage.save(first))))) {
            stage.frame(0);
            assertThat(((Node) sign).getChild("sign").getWorldTranslation()).isEqualTo(new Vector3f(4, 0, 0));
            play(sign, "slide", 0.5f);
            stage.frame(0);
            assertThat(((Node) sign).getChild("sign").getWorldTranslation()).isEqualTo(new Vector3f(3, 50, 0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LOADED", "SAVED"})
    void aPropIsAPlainGeometryWhenItIsDroppedOrChangesHands(Origin origin) {
        Node hero = (Node) bent(stage.add(post, origin));
        stage.frame(0);
        Spatial prop = hero.getChild("prop");
        hero.getChild("body").setCullHint(Spatial.CullHint.Always);
        hero.getChild("legs").setCullHint(Spatial.CullHint.Always);

        skinning(hero).getAttachmentsNode("elbow").attachChild(prop);
        Bounds atElbow = new Bounds().add(-0.05f, 0.95f, -0.05f).add(0.05f, 1.05f, 0.05f);
        assertSame(stage.frame(0).picture, atElbow);
        assertSame(Stage.bounds(prop), atElbow);

        stage.root.attachChild(prop.scale(0.1f).move(2, 0, 0));
        assertSame(stage.frame(0).picture, new Bounds().add(1.5f, -0.5f, -0.5f).add(2.5f, 0.5f, 0.5f));
        assertThat(stage.pick(2.2f, 0.1f).size()).isEqualTo(2);

        prop.setLocalTransform(Transform.IDENTITY);
        hero.attachChild(prop);
        assertSame(
                stage.frame(0).picture, new Bounds().add(-1.05f, 0.95f, -0.05f).add(-0.95f, 1.05f, 0.05f));
    }

    @Test
    void aSkinnedPartOnItsOwnHasTheBoundsOfItsBindPose() {
        Node hero = (Node) bent(stage.add(post, Origin.LOADED));
        stage.frame(0);
        stage.root.attachChild(hero.getChild("body"));
        hero.removeFromParent();
        assertSame(Stage.bounds(stage.root.getChild("body")), stage.frame(0).picture);
    }

    @Test
    void theSkinningControlCanBeRemovedAndAddedAgain() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "bend", 0);
        SkinningControl skinning = skinning(hero);
        stage.frame(0);
        hero.removeControl(skinning);
        assertThat(stage.frame(0.25f).drawn).isNotEmpty();
        hero.addControl(skinning);
        assertSame(stage.frame(0.25f).picture, Rigs.bounds(post, "bend", 0.5));
    }

    @Test
    void aCloneOfAPausedCharacterGivesThePoseThatItIsDrawnIn() {
        Spatial hero = bent(stage.add(post, Origin.LOADED));
        stage.frame(0);
        control(hero).setEnabled(false);
        Spatial twin = stage.add(hero.clone());
        hero.removeFromParent();
        assertSame(stage.frame(0).picture, Rigs.bounds(post, "bend", 1));
        assertSame(Rigs.bounds(Fixtures.vertices(post, control(twin).pose())), stage.picture);
    }

    @Test
    void sceneryThatIsScaledToNothingIsNotHit() {
        Spatial sign = stage.add(Rigs.sign(), Origin.LOADED);
        BoundingSphere around = new BoundingSphere(2, new Vector3f(3, 0, 0));
        assertThat(sign.collideWith(around, new CollisionResults())).isPositive();
        control(sign).editPose(pose -> pose.setScale(0, new org.joml.Vector3f()));
        stage.frame(0);
        assertThat(sign.collideWith(around, new CollisionResults())).isZero();
    }

    @Test
    void aListenerThatDisablesTheControlLosesNoRootMotion() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "walk", 0);
        control(hero)
                .moveByRootMotion("base")
                .animator()
                .onEvent(event -> control(hero).setEnabled(false));
        stage.frames(2, 0.75f);
        assertThat(hero.getLocalTranslation().z).isCloseTo(1.5f, within(1e-4f));
    }

    @Test
    void sceneryCanBeBatched() {
        Node sign = (Node) stage.add(Rigs.sign(), Origin.LOADED);
        stage.frame(0);
        GeometryBatchFactory.optimize(sign);
        stage.root.updateLogicalState(0);
        assertSame(Stage.bounds(sign), Rigs.bounds(Rigs.sign(), "slide", 0));
        assertThat(stage.pick(3.1f, 0.2f).size()).isEqualTo(2);
    }

    @Test
    void skinningOnTheProcessorGivesTheSamePicture() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "bend", 0);
        stage.frames(2, 0.125f);
        skinning(hero).setHardwareSkinningPreferred(false);
        assertSame(stage.frames(2, 0.125f).picture, Rigs.bounds(post, "bend", 0.5));
        skinning(hero).setHardwareSkinningPreferred(true);
        assertSame(stage.frames(2, 0.125f).picture, Rigs.bounds(post, "bend", 0.75));
    }

    @ParameterizedTest
    @EnumSource
    void aFrameAllocatesNothingInViewOrOutOfIt(Origin origin) {
        Spatial hero = play(stage.add(post, origin), "bend", 0);
        skinning(hero).getAttachmentsNode("hand");
        control(hero).skipPoseOutOfView(true);
        Runnable update = () -> stage.root.updateLogicalState(0.01f);
        stage.frame(0);
        assertThat(Shot.allocatedBy(update)).isZero();
        stage.lookAt(100, 0, 0);
        stage.frames(3, 0);
        assertThat(Shot.allocatedBy(update)).isZero();
    }
}
