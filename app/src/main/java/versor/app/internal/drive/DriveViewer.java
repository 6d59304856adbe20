package versor.app.internal.drive;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.locomotion.Locomotion;
import versor.model.Model;
import versor.render.Figure;
import versor.render.Scene;
import versor.samples.internal.drive.Controls;
import versor.samples.internal.drive.DriveOverlay;
import versor.samples.internal.drive.FollowCamera;
import versor.samples.internal.drive.Greybox;
import versor.samples.internal.drive.GroundMesh;
import versor.samples.internal.drive.Stick;
import versor.samples.internal.harness.Panel;
import versor.samples.internal.harness.Rehearsal;
import versor.samples.internal.harness.Sample;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Shortcut;
import versor.samples.internal.ui.Text;
import versor.skeleton.Pose;

/** Shows a character that the user steers, or that follows a stick's track over and over. */
public final class DriveViewer implements Sample {
    /** In legs, how far the grid reaches where there is no ground mesh. */
    private static final float GRID_RADIUS = 16;

    /** Metres. The grid's stronger lines are four cells apart. */
    private static final float GRID_CELL = 0.25f;

    private final Locomotion moves;
    private final @Nullable GroundMesh ground;
    private final @Nullable StickTrack track;
    private final List<Figure> scenery;
    private final Figure figure;
    private final float leg;
    private final Controls controls;
    private final FollowCamera camera;
    private final Scene scene = new Scene();

    private Driver driver;
    private DriveOverlay overlay;
    private Stick stick = Stick.AT_REST;
    private boolean placingFeet = true;
    private double pace = 1;

    /** The seconds of the track that are due, and the frames of it that have been played. */
    private double clock;

    private int played;

    /** It needs no OpenGL yet. */
    public DriveViewer(Model model, Locomotion moves, @Nullable GroundMesh ground, @Nullable StickTrack track) {
        this.moves = moves;
        this.ground = ground;
        this.track = track;
        float scale = Units.metresPerUnit(moves.legLength());
        leg = scale * moves.legLength();
        scenery = ground == null ? List.of() : Greybox.figures(ground.model());
        figure = new Figure(model, new Pose(model.skeleton()));
        controls = new Controls(scale * moves.walkSpeed(), scale * moves.runSpeed());
        camera = new FollowCamera(ground, leg);
        restart();
    }

    private void restart() {
        driver = new Driver(moves, ground);
        overlay = new DriveOverlay(moves, driver.steering, driver.feet, ground, leg);
        camera.cut();
        clock = 0;
        played = 0;
        step(Stick.AT_REST, 0);
    }

    @Override
    public List<Shortcut> keys() {
        return Stream.of(
                        track == null ? Controls.STEERING_KEYS : List.<Shortcut>of(),
                        Controls.VIEWING_KEYS,
                        Shortcut.list("Space", "Pause", "R", "Start again"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void rehearse(Rehearsal rehearsal) {}

    @Override
    public void frame(Frame frame, Rect view, Panel panel) {
        placingFeet ^= frame.input.hit('f');
        pace = frame.input.hit(' ') ? (pace == 0 ? 1 : 0) : pace;
        pace = panel.slider("Playback", pace, 0, 1, 2, "×");
        if (frame.input.hit('r') || (track != null && played == track.frames())) {
            restart();
        }
        if (track == null) {
            step(controls.read(frame.input, camera.azimuth(), driver.facing()), pace * frame.seconds());
        } else {
            // The steps are the bake's, so this is the clip that it would write.
            clock += pace * frame.seconds();
            while (played < Math.min(track.frames(), Math.round(clock * StickTrack.RATE))) {
                step(track.at(played++), 1.0 / StickTrack.RATE);
            }
            panel.value("Stick file", seconds(played) + " of " + seconds(track.frames()) + " s");
        }

        scene.clear()
                .setGround(
                        driver.toWorld.getTranslation(new Vector3f()),
                        ground == null ? GRID_RADIUS * leg : 0,
                        GRID_CELL);
        scene.add(figure).transform().set(driver.toWorld);
        scenery.forEach(scene::add);
        overlay.draw(scene, driver.toWorld);
        frame.draw(scene, camera.follow(frame, view, driver.toWorld), view);
        overlay.describe(frame, view, panel, stick, placingFeet);
    }

    private void step(Stick next, double seconds) {
        stick = next;
        figure.pose().set(driver.step(stick, seconds, placingFeet));
        overlay.update(driver.toWorld, seconds);
    }

    private static String seconds(int frames) {
        return Text.decimal((double) frames / StickTrack.RATE, 1);
    }
}
