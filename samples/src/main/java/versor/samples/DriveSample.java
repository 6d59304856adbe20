package versor.samples;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.locomotion.FootPlacement;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.model.Model;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.render.Figure;
import versor.render.Scene;
import versor.samples.internal.characters.Bundled;
import versor.samples.internal.drive.CharacterController;
import versor.samples.internal.drive.Controls;
import versor.samples.internal.drive.DriveOverlay;
import versor.samples.internal.drive.FollowCamera;
import versor.samples.internal.drive.Greybox;
import versor.samples.internal.drive.GroundMesh;
import versor.samples.internal.drive.Stick;
import versor.samples.internal.harness.Panel;
import versor.samples.internal.harness.Rehearsal;
import versor.samples.internal.harness.Sample;
import versor.samples.internal.props.Course;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Shortcut;

/** Motion matching: the game says only where it wants to go, and foot placement fits the pose to the ground. */
final class DriveSample implements Sample {
    private final Model scout = Bundled.load(Bundled.SCOUT);
    final GroundMesh ground = new GroundMesh(Course.model());

    private final Locomotion moves = Locomotion.of(scout.clips());
    private final Animator animator = new Animator(scout.skeleton()).play(moves);
    private final RootMotion rootMotion = animator.extractRootMotion(0);
    private final Steering steering = new Steering(animator, moves);
    private final FootPlacement feet = new FootPlacement(moves).setGround(ground::height);

    final Figure figure = new Figure(scout, animator.pose());
    private final Matrix4f toWorld = figure.transform();
    private final CharacterController controller = new CharacterController(ground, moves.legLength(), toWorld);
    private final Controls controls = new Controls(moves.walkSpeed(), moves.runSpeed());
    private final FollowCamera camera = new FollowCamera(ground, moves.legLength());
    private final DriveOverlay overlay = new DriveOverlay(moves, steering, feet, ground, moves.legLength());
    private final List<Figure> scenery = Greybox.figures(ground.model());
    private final Scene scene = new Scene().setGround(new Vector3f(), 0, 1);
    private boolean placingFeet = true;

    @Override
    public List<Shortcut> keys() {
        return Stream.concat(Controls.STEERING_KEYS.stream(), Controls.VIEWING_KEYS.stream())
                .toList();
    }

    @Override
    public void rehearse(Rehearsal rehearsal) {
        // Up the ramp, across the terrace, and down the stairs.
        rehearsal.key(GLFW_KEY_W, true).key(GLFW_KEY_A, true).pass(8.3);
        rehearsal.key(GLFW_KEY_A, false).key(GLFW_KEY_D, true).pass(3);
        rehearsal
                .key(GLFW_KEY_W, false)
                .key(GLFW_KEY_S, true)
                .pass(3.4)
                .key(GLFW_KEY_D, false)
                .pass(0.2);
    }

    @Override
    public void frame(Frame frame, Rect view, Panel panel) {
        Stick stick = controls.read(frame.input, camera.azimuth(), (float) Math.atan2(toWorld.m20(), toWorld.m22()));
        placingFeet ^= frame.input.hit('f');
        move(stick, frame.seconds());

        overlay.update(toWorld, frame.seconds());
        scene.clear().add(figure);
        scenery.forEach(scene::add);
        overlay.draw(scene, toWorld);
        frame.draw(scene, camera.follow(frame, view, toWorld), view);
        overlay.describe(frame, view, panel, stick, placingFeet);
    }

    private void move(Stick stick, double seconds) {
        Vector3f velocity = controller.limit(stick.velocity());
        if (stick.strafes()) {
            steering.move(toWorld, velocity, stick.facing());
        } else {
            steering.move(toWorld, velocity);
        }
        animator.update(seconds);
        rootMotion.applyTo(toWorld);
        controller.follow(toWorld, seconds);
        if (placingFeet) {
            feet.apply(animator, toWorld, seconds);
        } else {
            feet.reset();
            // The figure draws the animator's pose, which is worked out only when it is asked for.
            animator.pose();
        }
    }
}
