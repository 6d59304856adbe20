package versor.samples.internal.viewer;

import versor.camera.OrbitCamera;
import versor.clip.Clip;
import versor.model.Model;
import versor.play.Animator;
import versor.samples.internal.ui.App;
import versor.samples.internal.ui.Frame;

/** Plays a model's clips under an orbit camera. */
public final class Viewer implements App {
    private final Model model;
    private final Animator animator;
    private final OrbitCamera camera = new OrbitCamera();
    private int clip;

    public Viewer(Model model, Clip first) {
        this.model = model;
        animator = new Animator(model.skeleton()).play(first);
        clip = model.clips().indexOf(first);
        camera.frame(model.bounds(first), 1.6f);
    }

    @Override
    public String title() {
        return "Versor";
    }

    @Override
    public void frame(Frame frame) {
        if (frame.input.hit(' ')) {
            animator.setSpeed(1 - animator.speed());
        }
        if (frame.input.hit('n') && !model.clips().isEmpty()) {
            clip = (clip + 1) % model.clips().size();
            animator.play(model.clips().get(clip));
        }
        frame.widgets.orbit(camera, frame.area());
        animator.update(frame.seconds());
        frame.renderer.draw(model, animator.pose(), camera);
    }
}
