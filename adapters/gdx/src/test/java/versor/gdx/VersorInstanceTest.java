package versor.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.adapters.Rigs.assertSame;
import static versor.gdx.FakeGl.drawn;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import versor.adapters.Rigs;
import versor.adapters.Shot;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.model.Fixtures;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.play.Repeat;
import versor.skeleton.Pose;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Bounds;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/** What a game does with an instance: it measures, culls, copies, attaches to and hides it. */
class VersorInstanceTest {
    private final Model post = Rigs.post();
    private VersorModel model;
    private VersorInstance hero;
    private int poses;

    @BeforeEach
    void load() {
        FakeGl.install();
        model = new VersorModel(post);
        hero = new VersorInstance(model).editPose(pose -> poses++);
    }

    private void play(String clip) {
        hero.animator().play(post.clip(clip), Repeat.ONCE);
    }

    static Bounds bounds(BoundingBox box) {
        return new Bounds().add(box.min.x, box.min.y, box.min.z).add(box.max.x, box.max.y, box.max.z);
    }

    /** It looks along −Z from 8 m away, and sees 3.3 m to each side there. */
    private static Camera lookingAt(float x, float y) {
        Camera camera = new PerspectiveCamera(45, 1, 1);
        camera.position.set(x, y, 8);
        camera.update();
        return camera;
    }

    private static Vector3 place(Node node) {
        return node.globalTransform.getTranslation(new Vector3());
    }

    /** A cube of side 1 m at a distance beyond a joint of the post, which is in centimetres. */
    private static Node cube(float metres) {
        Node cube = new VersorModel(Rigs.sign()).getNode("sign").copy();
        cube.translation.set(0, 0, -100 * metres);
        cube.scale.set(100, 100, 100);
        return cube;
    }

    @Test
    void theBoundingBoxIsThatOfTheSkinUnderAScaledArmature() {
        Bounds standing = new Bounds().add(-0.1f, 0, -0.1f).add(0.1f, 2.05f, 0.1f);
        assertSame(bounds(model.calculateBoundingBox(new BoundingBox())), standing);
        assertSame(bounds(hero.calculateBoundingBox(new BoundingBox())), standing);
        ModelInstance plain = new ModelInstance(model).copy();
        assertSame(bounds(plain.calculateBoundingBox(new BoundingBox())), standing);

        Bounds bent = new Bounds().add(-1.05f, 0, -0.1f).add(0.1f, 1.1f, 0.1f);
        new NodeDriver(plain, post.skeleton()).apply(post.clip("bend").sample(1, new Pose(post.skeleton())));
        assertSame(bounds(plain.calculateBoundingBox(new BoundingBox())), bent);
        play("bend");
        hero.update(1);
        assertSame(drawn(hero), bent);
        assertSame(bounds(hero.calculateBoundingBox(new BoundingBox())), bent);
    }

    @Test
    void aSkinnedPartIsSortedByWhereItIsDrawn() {
        assertThat(model.getNode("body").parts.first().meshPart.center.dst(0, 1.5f, 0))
                .isLessThan(1e-5f);
    }

    @Test
    void aRigidPartHasNoBonesAndCanBeTakenAlone() {
        assertThat(model.getNode("prop").parts.first().bones).isNull();
        assertSame(
                drawn(new ModelInstance(model, "prop", true, true, true)),
                new Bounds().add(-0.05f, 1.95f, -0.05f).add(0.05f, 2.05f, 0.05f));
    }

    @Test
    void onlyTheNodesThatAreAskedForAreKeptUpToDate() {
        play("bend");
        hero.update(0.5f);
        Node hand = hero.getNode("hand");
        float side = (float) Math.sqrt(0.5);
        assertThat(place(hand).dst(-side, 1 + side, 0)).isLessThan(1e-5f);
        hero.update(0.5f);
        assertThat(place(hand).dst(-1, 1, 0)).isLessThan(1e-5f);
        Node elbow = hand.getParent();
        assertThat(elbow.rotation.getAngle()).isCloseTo(45, within(0.01f));
        hero.calculateTransforms();
        assertThat(elbow.rotation.getAngle()).isCloseTo(90, within(0.01f));
    }

    @Test
    void aChangeToANodeShowsUntilTheNextUpdate() {
        play("climb");
        hero.update(0);
        hero.getNode("elbow").rotation.set(Vector3.Y, 90);
        hero.calculateTransforms();
        assertSame(drawn(hero), Rigs.bounds(post, "bend", 1));
        hero.update(0);
        assertSame(drawn(hero), Rigs.bounds(post, "bend", 0));
    }

    @Test
    void whatIsAttachedFollowsItsJointHoweverTheNodeWasFound() {
        Node byId = cube(1);
        hero.getNode("hand").addChild(byId);
        play("bend");
        hero.update(1);
        assertThat(place(byId).dst(-2, 1, 0)).isLessThan(1e-5f);

        Node elbow = hero.nodes.first().getChild(0).getChild(0);
        elbow.addChild(cube(5));
        hero.update(0);
        assertThat(drawn(hero).min().x()).isCloseTo(-5.5f, within(1e-4f));
        hero.animator().seek(0);
        hero.update(0);
        assertThat(drawn(hero).max().y()).isCloseTo(6.5f, within(1e-4f));
    }

    @Test
    void aPropCanBeHiddenOrMovedToAnotherJoint() {
        play("bend");
        Node prop = hero.getNode("prop");
        prop.parts.first().enabled = false;
        hero.update(1);
        assertThat(drawn(hero).min().x()).isCloseTo(-1, within(1e-5f));
        assertThat(hero.calculateBoundingBox(new BoundingBox()).min.x).isCloseTo(-1, within(1e-5f));
        prop.parts.first().enabled = true;
        hero.getNode("base").addChild(prop);
        prop.translation.set(300, 0, 0);
        hero.update(0);
        assertThat(drawn(hero).max().x()).isCloseTo(3.05f, within(1e-5f));
    }

    @Test
    void aPropThatIsScaledToNothingCanStillBeLit() {
        for (Vector3f scale : List.of(new Vector3f(0), new Vector3f(1, 0, 1), new Vector3f(0, 0, 1))) {
            hero.editPose(pose -> pose.setScale(post.skeleton().joint("prop"), scale))
                    .update(0);
            ModelInstance plain = new ModelInstance(model);
            new NodeDriver(plain, post.skeleton()).apply(hero.pose());
            for (ModelInstance instance : List.of(hero, plain)) {
                Node prop = instance.nodes.first().getChild("prop", true, false);
                Renderable part = instance.getRenderable(new Renderable(), prop);
                // This is what the shader inverts.
                assertThat(new Matrix3().set(part.worldTransform).det()).isNotZero();
                assertSame(drawn(instance), Rigs.bounds(Fixtures.vertices(post, hero.pose())));
            }
        }
    }

    @Test
    void aCopyHasItsOwnAnimatorAndTheSameAttachments() {
        hero.getNode("hand").addChild(cube(1));
        hero.getNode("base");
        play("climb");
        hero.update(0.5f);
        VersorInstance twin = hero.copy();
        twin.animator().play(post.clip("bend"), Repeat.ONCE);
        twin.update(1);
        assertSame(drawn(twin), new Bounds().add(-2.5f, 0, -0.5f).add(0.1f, 1.5f, 0.5f));
        assertSame(drawn(hero), new Bounds().add(-0.5f, 50, -0.5f).add(0.5f, 53.5f, 0.5f));
    }

    @Test
    void aCopyKeepsAMovedPropWhereItIsAndStillSkipsItsPose() {
        Node prop = hero.getNode("prop");
        hero.getNode("base").addChild(prop);
        prop.translation.set(300, 0, 0);
        hero.getNode("legs").detach();
        play("bend");
        hero.update(1);
        VersorInstance twin = hero.copy();
        assertThat(twin.warnings()).isEmpty();
        assertSame(drawn(twin), new Bounds().add(-0.1f, -0.05f, -0.1f).add(3.05f, 2, 0.1f));
        assertThat(twin.update(0, lookingAt(100, 0))).isFalse();
    }

    @Test
    void outOfViewTimeEventsAndRootMotionGoOnWithNoPose() {
        List<String> heard = new ArrayList<>();
        hero.moveByRootMotion("base")
                .animator()
                .onEvent(event -> heard.add(event.name()))
                .play(post.clip("walk"));
        for (int frame = 0; frame < 18; frame++) {
            assertThat(hero.update(0.125f, lookingAt(100, 0))).isFalse();
        }
        assertThat(poses).isZero();
        assertThat(heard).containsExactly("step", "step");
        assertThat(hero.transform.getTranslation(new Vector3()).dst(0, 0, 4.5f)).isLessThan(1e-4f);
    }

    @Test
    void aSkippedPoseIsMadeOnceForAShadowOrAQuestion() {
        play("bend");
        hero.update(0.5f, lookingAt(100, 0));
        assertSame(drawn(hero), Rigs.bounds(post, "bend", 0.5));
        drawn(hero);
        assertThat(poses).isOne();
        hero.update(0.5f, lookingAt(100, 0));
        assertThat(place(hero.getNode("hand")).dst(-1, 1, 0)).isLessThan(1e-5f);
    }

    @Test
    void itCountsAsInViewWhereverItsClipItsScaleOrAnAttachmentCanReach() {
        Camera above = lookingAt(0, 50);
        play("bend");
        assertThat(hero.update(0, above)).isFalse();
        play("climb");
        assertThat(hero.update(0.5f, above)).isTrue();
        play("bend");
        hero.transform.setToScaling(25, 25, 25);
        assertThat(hero.update(0, above)).isTrue();
        hero.transform.idt();
        assertThat(hero.update(0, above)).isFalse();
        hero.getNode("hand").addChild(cube(48));
        assertThat(hero.update(0, above)).isTrue();
    }

    @Test
    void aListenerThatAsksForThePoseDoesNotDoubleItsEdits() {
        hero.editPose(pose ->
                pose.setTranslation(2, pose.translation(2, new Vector3f()).add(100, 0, 0)));
        hero.animator().onEvent(event -> hero.pose()).play(post.clip("walk"));
        hero.update(0.75f);
        assertThat(place(hero.getNode("elbow")).dst(1, 1, 1.5f)).isLessThan(1e-4f);
    }

    @Test
    void aJointThatIgnoresItsParentsScaleKeepsItsSize() {
        Skeleton.Builder builder = Skeleton.builder();
        int arm = builder.addJoint("arm", Skeleton.NO_PARENT, Transform.IDENTITY);
        int hand = builder.addJoint("hand", arm, Transform.translation(0, 1, 0), ScaleInheritance.IGNORE_PARENT);
        Skeleton skeleton = builder.build();
        SkinnedMesh cube = new SkinnedMesh(Rigs.box(0.5f, 0, 1).build(), Skin.rigid(skeleton, hand), 0);
        Clip grow = new Clip("grow", skeleton, List.of(Rigs.track(Channel.SCALE, arm, 1, 1, 1, 5, 5, 5)));
        hero = new VersorInstance(new VersorModel(new Model(
                skeleton, List.of(new Part("hand", hand, cube, Material.DEFAULT)), List.of(grow), List.of())));
        hero.getNode("hand");
        hero.animator().play(grow);
        hero.update(0.5f);
        Bounds lifted = new Bounds().add(-0.5f, 3, -0.5f).add(0.5f, 4, 0.5f);
        assertSame(drawn(hero), lifted);
        hero.calculateTransforms();
        assertSame(drawn(hero), lifted);
    }

    @Test
    void aFrameAllocatesNothingInViewOrOutOfIt() {
        hero.getNode("hand").addChild(cube(1));
        play("bend");
        for (Camera camera : List.of(lookingAt(0, 0), lookingAt(100, 0))) {
            assertThat(Shot.allocatedBy(() -> hero.update(0.01f, camera))).isZero();
        }
    }
}
