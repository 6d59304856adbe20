package versor.samples;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.camera.OrbitCamera;
import versor.ik.AimIk;
import versor.locomotion.FootPlacement;
import versor.model.Model;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.render.Figure;
import versor.render.Scene;
import versor.samples.internal.characters.Bundled;
import versor.samples.internal.harness.Panel;
import versor.samples.internal.harness.Rehearsal;
import versor.samples.internal.harness.Sample;
import versor.samples.internal.props.Crates;
import versor.samples.internal.props.Hills;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Input;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Shortcut;
import versor.samples.internal.ui.Text;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.spring.Collider;
import versor.spring.Spring;
import versor.spring.SpringBones;

/** A playable character: the keys set parameters, and the state machine, root motion, IK and a spring do the rest. */
final class CharacterSample implements Sample {
    private static final float RUN = 2.85f;
    private static final double QUARTER_TURN = Math.PI / 2;

    private final Model scout = Bundled.load(Bundled.SCOUT);
    final Animator animator = new Animator(scout.skeleton()).play(Bundled.movesOf(scout));
    final Figure figure = new Figure(scout, animator.pose());
    private final RootMotion rootMotion = animator.extractRootMotion("root", RootMotion.Axis.values());
    private final FootPlacement feet = new FootPlacement(scout.skeleton()).setGround(Crates::ground);
    private final AimIk gaze = new AimIk(scout.skeleton(), "neck", "head", new Vector3f(0, 0, 1), 1.13f);
    private final SpringBones springs = ponytail(scout.skeleton());
    private final Figure hills = Hills.figure();
    private final Scene scene = new Scene().setGround(new Vector3f(), 0, 1);
    private final OrbitCamera camera = new OrbitCamera().setDistance(5.2f);
    private boolean bare;
    private boolean fromFront;
    private double clock;
    int blows;

    CharacterSample() {
        animator.onWindowStart((window, source) -> blows += window.name().equals("hit") ? 1 : 0);
    }

    private static SpringBones ponytail(Skeleton skeleton) {
        Spring hair = Spring.chain(
                        skeleton.joint("ponytail"), skeleton.joint("ponytail_tip"), new Vector3f(0, -0.16f, -0.02f))
                .withStiffness(0.9f)
                .withDrag(0.15f)
                .withGravity(new Vector3f(0, -0.1f, 0))
                .withColliders(
                        0.03f,
                        List.of(
                                Collider.sphere(skeleton.joint("head"), new Vector3f(0, 0.18f, -0.02f), 0.17f),
                                Collider.capsule(
                                        skeleton.joint("chest"),
                                        new Vector3f(0, 0, -0.12f),
                                        new Vector3f(0, 0.06f, -0.12f),
                                        0.1f)));
        return new SpringBones(skeleton, List.of(hair));
    }

    @Override
    public List<Shortcut> keys() {
        return List.of(
                new Shortcut("W A D", "Walk and turn; the arrows too"),
                new Shortcut("Shift", "Run"),
                new Shortcut("Space", "Jump, or vault onto a crate"),
                new Shortcut("X X X", "Jab, cross, kick"),
                new Shortcut("Hold E", "Aim, and strafe with W A S D"),
                new Shortcut("F", "IK and springs, or neither"),
                new Shortcut("C", "Camera behind or in front"));
    }

    @Override
    public void rehearse(Rehearsal rehearsal) {
        rehearsal.type("c").key(GLFW_KEY_W, true).pass(4).type(" ").pass(0.6);
    }

    @Override
    public void frame(Frame frame, Rect view, Panel panel) {
        double seconds = frame.seconds();
        clock += seconds;
        Matrix4f toWorld = figure.transform();
        Vector3f before = toWorld.getTranslation(new Vector3f());
        steer(frame.input, toWorld, seconds);
        animator.update(seconds);
        rootMotion.applyTo(toWorld);
        if (!animator.isIn("vault")) {
            Crates.collide(toWorld, before, seconds);
        }

        Pose pose = animator.pose();
        Vector3f firefly = new Vector3f().set(1.1 * Math.cos(0.9 * clock), 1.5 - 0.35 * Math.sin(1.7 * clock), 0.9);
        if (bare) {
            feet.reset();
            springs.reset();
        } else {
            feet.apply(animator, toWorld, seconds);
            gaze.solve(pose, firefly, Math.max(0, 1 - animator.curve("eyes front")));
            springs.update(pose, toWorld, seconds);
        }

        Crates.draw(scene.clear().solids().sphere(firefly.mulPosition(toWorld), 0.045f, 0xFFF06A));
        if (animator.isOpen("hit")) {
            String limb = animator.isIn("jab") ? "hand.L" : animator.isIn("cross") ? "hand.R" : "foot.R";
            Vector3f blow = pose.modelPosition(scout.skeleton().joint(limb), new Vector3f());
            scene.solids().sphere(blow.add(0, 0, 0.12f).mulPosition(toWorld), 0.09f, 0xFF6A3D);
        }
        scene.add(hills);
        scene.add(figure);
        frame.draw(scene, follow(toWorld, seconds), view);
        panel.value("State", animator.state());
        panel.value("Speed parameter", Text.decimal(animator.parameter("speed"), 2));
        panel.value("Hit windows", Integer.toString(blows));
    }

    private void steer(Input input, Matrix4f toWorld, double seconds) {
        boolean aiming = input.isDown(GLFW_KEY_E);
        animator.set("aiming", aiming).set("side", aiming ? input.leftward() : 0);
        animator.set("speed", aiming ? input.forward() : Math.max(0, input.forward()) * (input.running() ? RUN : 1));
        toWorld.rotateY(aiming || animator.isIn("vault") ? 0 : 2.4f * (float) seconds * input.leftward());
        if (input.hit('x')) {
            animator.trigger("attack", 0.5);
        }
        if (input.hit(' ') && animator.isIn("on foot")) {
            Vector3f landing = Crates.landing(toWorld);
            animator.trigger(landing == null ? "jump" : "vault");
            if (landing != null) {
                double square = QUARTER_TURN * Math.rint(Math.atan2(toWorld.m20(), toWorld.m22()) / QUARTER_TURN);
                rootMotion.warpTo("flight", toWorld, landing, (float) square);
            }
        }
        bare ^= input.hit('f');
        fromFront ^= input.hit('c');
    }

    /** Turns towards the character's heading by a share that depends on time, not on the number of frames. */
    private OrbitCamera follow(Matrix4f toWorld, double seconds) {
        double wanted = Math.atan2(toWorld.m20(), toWorld.m22()) + (fromFront ? 1.1 : 2.8);
        float share = clock == 0 ? 1 : 1 - (float) Math.exp(-4 * seconds);
        Vector3f chest = toWorld.transformPosition(new Vector3f(0, 0.9f, 0));
        return camera.setTarget(chest.setComponent(
                        1, chest.y + (1 - share) * (camera.target().y() - chest.y)))
                .setAngles(
                        camera.azimuth() + share * (float) Math.IEEEremainder(wanted - camera.azimuth(), 2 * Math.PI),
                        0.26f);
    }
}
