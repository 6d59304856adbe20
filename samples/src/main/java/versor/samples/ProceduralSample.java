package versor.samples;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_R;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import versor.camera.OrbitCamera;
import versor.model.Model;
import versor.play.Animator;
import versor.play.RootMotion;
import versor.play.Snapshot;
import versor.render.Figure;
import versor.render.Scene;
import versor.samples.internal.characters.Bundled;
import versor.samples.internal.harness.Panel;
import versor.samples.internal.harness.Rehearsal;
import versor.samples.internal.harness.Sample;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Input;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Shortcut;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Theme;

/** Plays {@link Jet}, a motion of its own, with the calls that play a clip: it fades, travels and rewinds. */
final class ProceduralSample implements Sample {
    private static final double FADE_SECONDS = 0.8;
    private static final double HISTORY_SECONDS = 20;
    private static final float DOT_SPACING = 0.14f;

    /** The state after a frame. */
    private record Moment(double time, Snapshot animator, Matrix4fc toWorld) {}

    private final Model octopus = Bundled.load(Bundled.OCTOPUS);
    private final Jet jet = new Jet(octopus.skeleton());
    final Animator animator = new Animator(octopus.skeleton()).play(jet);
    final Figure figure = new Figure(octopus, animator.pose());
    private final RootMotion rootMotion = animator.extractRootMotion("root");
    private final Deque<Moment> history = new ArrayDeque<>();
    private final Scene scene = new Scene();
    private final OrbitCamera camera = new OrbitCamera().setAngles(0.9f, 0.3f).setDistance(4.6f);
    private double clock;

    ProceduralSample() {
        remember();
    }

    @Override
    public List<Shortcut> keys() {
        return Shortcut.list(
                "Space", "Fade to the clip, or back", "A D ← →", "Steer", "R", "Hold to rewind", "Drag", "Orbit");
    }

    @Override
    public void rehearse(Rehearsal rehearsal) {
        rehearsal.pass(2).key(GLFW_KEY_A, true).pass(1.7);
    }

    @Override
    public void frame(Frame frame, Rect view, Panel panel) {
        if (frame.input.isDown(GLFW_KEY_R)) {
            rewind(frame.seconds());
        } else {
            play(frame.input, frame.seconds());
        }
        animator.pose();

        Vector3f place = figure.transform().getTranslation(new Vector3f());
        scene.clear().setGround(place, 6, 0.5f).add(figure);
        drawTrail();
        frame.widgets.orbit(camera.setTarget(place.add(0, 0.7f, 0)), view);
        frame.draw(scene, camera, view);
        panel.value("Playing", animator.motion() == jet ? "its own motion" : "the clip \"drift\"");
        panel.value("Fade", Text.decimal(100 * animator.fadeProgress(), 0) + "%");
        panel.value("Can rewind", Text.decimal(clock - history.getFirst().time(), 1) + " s");
    }

    private void play(Input input, double seconds) {
        if (input.hit(' ')) {
            animator.fade(animator.motion() == jet ? octopus.clip("drift") : jet, FADE_SECONDS);
        }
        int steer = input.axis(GLFW_KEY_A, GLFW_KEY_D) + input.axis(GLFW_KEY_LEFT, GLFW_KEY_RIGHT);
        animator.set(Jet.STEER, Integer.signum(steer)).update(seconds);
        rootMotion.applyTo(figure.transform());
        clock += seconds;
        remember();
    }

    private void remember() {
        history.addLast(new Moment(clock, animator.save(new Snapshot()), new Matrix4f(figure.transform())));
        while (clock - history.getFirst().time() > HISTORY_SECONDS) {
            history.removeFirst();
        }
    }

    /** Goes back to the saved moment that is nearest to so many seconds ago. */
    private void rewind(double seconds) {
        clock = Math.max(history.getFirst().time(), clock - seconds);
        while (history.size() > 1 && history.getLast().time() > clock + seconds / 2) {
            history.removeLast();
        }
        animator.restore(history.getLast().animator());
        figure.transform().set(history.getLast().toWorld());
    }

    /** Marks the ground that root motion has covered. */
    private void drawTrail() {
        Vector3f last = history.getFirst().toWorld().getTranslation(new Vector3f());
        for (Moment moment : history) {
            Vector3f place = moment.toWorld().getTranslation(new Vector3f());
            if (place.distance(last) > DOT_SPACING) {
                scene.solids().sphere(place, 0.025f, Theme.ACCENT);
                last = place;
            }
        }
    }
}
