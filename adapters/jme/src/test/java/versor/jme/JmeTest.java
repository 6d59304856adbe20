package versor.jme;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import example.JmeExample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.adapters.AdapterContract;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.model.Fixtures;
import versor.model.Model;
import versor.play.RootMotion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class JmeTest extends AdapterContract {
    JmeTest() {
        super(JmeGame.class, JmeExample.class, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stock-scout.glb", "stock-morphs.glb"})
    void drivesWhatTheEngineLoadedItself(String file) throws Exception {
        assertAlike(shot(file, "stock"), shot(file, "versor"));
        assertThat(shot(file, "stock").warnings()).isEmpty();
    }

    @Test
    void theManualsExamplesCompile(@TempDir Path output) throws IOException {
        assertExamplesCompile("jmonkeyengine.md", """
            import com.jme3.anim.SkinningControl; import com.jme3.scene.*; import versor.jme.*;
            import versor.clip.Clip; import versor.model.Model; import versor.retarget.Retargeter;
            class Examples { com.jme3.asset.AssetManager assetManager; Node rootNode; Spatial hero, sword;
            """, output);
    }

    @Test
    void saysWhenSkinningFallsBackToTheProcessor() throws Exception {
        assertThat(shot("many-joints.glb", "game").warnings())
                .singleElement()
                .asString()
                .contains("255", "processor");
        assertThat(shot("many-joints-morphing.glb", "game").warnings())
                .singleElement()
                .asString()
                .contains("morphs do not turn");
        assertThat(shot("tangle.glb", "game").warnings()).isEmpty();
    }

    @Test
    void rootMotionMovesTheSpatialWhereItFacesAndNotItsClone() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("hips", Skeleton.NO_PARENT, Transform.IDENTITY);
        Skeleton skeleton = builder.build();
        Track ahead = new Track(
                Channel.TRANSLATION, 0, Interpolation.LINEAR, new float[] {0, 1}, new float[] {0, 0, 0, 0, 0, 2});
        Model model = new Model(skeleton, List.of(), List.of(new Clip("ahead", skeleton, List.of(ahead))), List.of());
        Node hero = VersorLoader.toNode(new DesktopAssetManager(), model);
        hero.rotate(0, (float) Math.PI / 2, 0).scale(3);
        hero.getControl(AnimatorControl.class)
                .moveByRootMotion("hips")
                .animator()
                .play(model.clip("ahead"));
        Spatial twin = hero.clone();
        hero.updateLogicalState(0.5f);
        twin.updateLogicalState(0.5f);
        assertThat(hero.getLocalTranslation().distance(new Vector3f(3, 0, 0))).isLessThan(1e-5f);
        assertThat(twin.getLocalTranslation()).isEqualTo(Vector3f.ZERO);

        Track up = new Track(
                Channel.TRANSLATION, 0, Interpolation.LINEAR, new float[] {0, 1}, new float[] {0, 0, 0, 0, 2, 0});
        AnimatorControl control = hero.getControl(AnimatorControl.class);
        control.moveByRootMotion(control.animator().extractRootMotion("hips", RootMotion.Axis.Y));
        control.animator().play(new Clip("up", skeleton, List.of(up)));
        hero.updateLogicalState(0.5f);
        assertThat(hero.getLocalTranslation().distance(new Vector3f(3, 3, 0))).isLessThan(1e-5f);
    }

    @Test
    void drivesEveryArmatureAndWhatIsAttachedToIt() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("hat", builder.addJoint("head", Skeleton.NO_PARENT, Transform.IDENTITY), Transform.IDENTITY);
        Node hero = new Node();
        List<Joint> heads = List.of(new Joint("head"), new Joint("head"));
        heads.forEach(head -> hero.addControl(new SkinningControl(new Armature(new Joint[] {head}))));
        hero.getControl(SkinningControl.class).getAttachmentsNode("head").attachChild(new Node("hat"));
        Pose pose = new Pose(builder.build())
                .setTranslation(0, new org.joml.Vector3f(0, 2, 0))
                .setTranslation(1, new org.joml.Vector3f(1, 0, 0));
        assertThat(new PoseControl(pose).attachTo(hero))
                .singleElement()
                .asString()
                .contains("several SkinningControls");
        hero.updateLogicalState(0);
        assertThat(heads).allMatch(head -> head.getModelTransform().getTranslation().y == 2);
        assertThat(hero.getChild("hat").getWorldTranslation()).isEqualTo(new Vector3f(1, 2, 0));
    }

    @Test
    void anEditOfThePoseReachesTheArmature() {
        Node hero = VersorLoader.toNode(
                new DesktopAssetManager(),
                new Model(Fixtures.tangle(3, 4).skeleton(), List.of(), List.of(), List.of()));
        hero.getControl(AnimatorControl.class).editPose(pose -> pose.setTranslation(0, new org.joml.Vector3f(1, 2, 3)));
        hero.updateLogicalState(0.1f);
        assertThat(hero.getControl(SkinningControl.class)
                        .getArmature()
                        .getJoint("j0")
                        .getModelTransform()
                        .getTranslation()
                        .distance(new Vector3f(1, 2, 3)))
                .isLessThan(1e-5f);
    }
}
