package versor.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.adapters.Rigs.assertSame;
import static versor.jme.Stage.control;
import static versor.jme.Stage.play;

import com.jme3.anim.SkinningControl;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import versor.adapters.Rigs;
import versor.jme.Stage.Origin;
import versor.model.Model;
import versor.skin.Bounds;

/** A character that nothing sees skips its pose, and nobody can tell. */
class OutOfViewTest {
    private final Stage stage = new Stage();
    private final Model post = Rigs.post();
    private int poses;

    /** Looks away, and runs the frames that the engine needs to notice. */
    private Spatial unseen(Spatial hero) {
        control(hero).editPose(pose -> poses++);
        stage.lookAt(500, 0, 0);
        stage.frames(2, 0);
        poses = 0;
        return hero;
    }

    @ParameterizedTest
    @EnumSource
    void timeEventsAndRootMotionGoOnWithNoPose(Origin origin) {
        Spatial hero = stage.add(post, origin);
        List<String> heard = new ArrayList<>();
        control(hero)
                .moveByRootMotion("base")
                .animator()
                .onEvent(event -> heard.add(event.name()))
                .play(control(hero).model().clip("walk").withEvent("puff", 0.25));
        unseen(hero);
        stage.frames(18, 0.125f);
        assertThat(poses).isZero();
        assertThat(heard).filteredOn("puff"::equals).hasSize(3);
        assertThat(hero.getLocalTranslation().distance(new Vector3f(0, 0, 4.5f)))
                .isLessThan(1e-4f);
    }

    @ParameterizedTest
    @EnumSource
    void aCameraCutFindsItInItsPresentPose(Origin origin) {
        unseen(play(stage.add(post, origin), "bend", 0));
        stage.frames(4, 0.125f).lookAt(0, 1, 0);
        assertSame(stage.frame(0.125f).picture, Rigs.bounds(post, "bend", 0.625));
        assertThat(poses).isOne();
    }

    @Test
    void aClipThatBeginsOutOfViewCarriesItIntoViewOnTime() {
        for (Model model : List.of(post, Rigs.sign())) {
            Spatial hero = stage.add(model, Origin.LOADED);
            String clip = model.parts().size() == 1 ? "slide" : "climb";
            control(hero).editPose(pose -> poses++);
            stage.lookAt(2, 50, 0);
            stage.frames(3, 0);
            poses = 0;
            stage.frames(3, 0);
            assertThat(poses).isZero();
            play(hero, clip, 0);
            assertSame(stage.frame(0.5f).picture, Rigs.bounds(model, clip, 0.5));
            hero.removeFromParent();
        }
    }

    @Test
    void aSecondCameraKeepsItPosed() {
        Camera mirror = stage.camera.clone();
        unseen(play(stage.add(post, Origin.LOADED), "bend", 0));
        stage.renderManager.createPreView("mirror", mirror).attachScene(stage.root);
        assertSame(stage.frames(4, 0.125f).picture, Rigs.bounds(post, "bend", 0.5));
        assertThat(poses).isEqualTo(4);
    }

    @Test
    void aShadowThatComesIntoViewHasThePresentPose() {
        stage.addSun(new Vector3f(0, -1, 0.01f).normalizeLocal());
        stage.add(Rigs.sign(), Origin.LOADED).move(-3, -22, 0).setShadowMode(ShadowMode.Receive);
        unseen(play(stage.add(post, Origin.LOADED), "bend", 0)).setShadowMode(ShadowMode.Cast);
        stage.frames(3, 0.125f).lookAt(0, -20, 0);
        assertThat(poses).isZero();
        assertSame(stage.frame(0.125f).shadow, Rigs.bounds(post, "bend", 0.5));
    }

    @Test
    void aRayOrAQuestionGetsThePresentPose() {
        Spatial hero = unseen(play(stage.add(post, Origin.LOADED), "bend", 0));
        stage.frames(4, 0.125f);
        assertThat(stage.pick(40, 0).size()).isZero();
        assertThat(poses).isZero();
        assertThat(stage.pick(-0.5f, 1.52f).size()).isEqualTo(2);

        stage.frames(40, 0);
        poses = 0;
        stage.frames(3, 1 / 6.001f);
        assertThat(poses).isZero();
        assertThat(control(hero).pose().modelPosition(3, new org.joml.Vector3f()).x)
                .isCloseTo(-1, within(1e-3f));
    }

    @Test
    void aHiddenCharacterSkipsItsPose() {
        Spatial hero = unseen(play(stage.add(post, Origin.LOADED), "bend", 0));
        hero.setCullHint(Spatial.CullHint.Always);
        stage.lookAt(0, 1, 0);
        assertThat(stage.frames(4, 0.1f).drawn).isEmpty();
        assertThat(poses).isZero();
    }

    @Test
    void aSceneThatIsNeverRenderedIsAlwaysPosed() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "bend", 0);
        control(hero).editPose(pose -> poses++);
        for (int frame = 0; frame < 5; frame++) {
            stage.root.updateLogicalState(0.1f);
        }
        assertThat(poses).isEqualTo(5);
    }

    @Test
    void anAttachmentStaysRightUnlessTheGameSaysThatItNeedNot() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "climb", 0);
        Node hand = hero.getControl(SkinningControl.class).getAttachmentsNode("hand");
        unseen(hero);
        stage.frames(2, 0.25f);
        assertThat(hand.getWorldTranslation().y).isCloseTo(52, within(1e-3f));
        control(hero).skipPoseOutOfView(true);
        stage.frame(0.1f);
        poses = 0;
        stage.frame(0.1f);
        assertThat(poses).isZero();
        control(hero).skipPoseOutOfView(false);
        stage.frame(0.1f);
        assertThat(hand.getWorldTranslation().y).isCloseTo(82, within(1e-3f));
    }

    @Test
    void aLongThingInItsHandSwingsIntoViewOnTime() {
        Spatial hero = play(stage.add(post, Origin.LOADED), "bend", 0);
        // In the hand's centimetres, this is a cube of side 1 m that is 30 m beyond the hand.
        Spatial lance =
                VersorLoader.toNode(stage.assets, Rigs.sign()).scale(100).move(-300, 0, -3000);
        hero.getControl(SkinningControl.class).getAttachmentsNode("hand").attachChild(lance);
        control(hero).skipPoseOutOfView(true);
        unseen(hero);
        stage.lookAt(-31, 1, 0);
        assertSame(
                stage.frame(0.9999999f).picture,
                new Bounds().add(-31.5f, 0.5f, -0.5f).add(-30.5f, 1.5f, 0.5f));
    }
}
