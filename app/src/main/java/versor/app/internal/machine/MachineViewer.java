package versor.app.internal.machine;

import java.nio.file.Path;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.app.internal.viewer.Extent;
import versor.camera.OrbitCamera;
import versor.model.Model;
import versor.model.Models;
import versor.model.internal.InputFiles;
import versor.render.Figure;
import versor.render.Scene;
import versor.render.internal.BoneShapes;
import versor.samples.internal.ui.App;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Theme;
import versor.samples.internal.ui.Widgets;
import versor.skeleton.Pose;
import versor.skin.Bounds;
import versor.skin.Skinning;

/** Shows a character playing a state-machine file, between the machine's controls and its states. */
public final class MachineViewer implements App {
    private static final float PANEL_WIDTH = 270;
    private static final float LINE_HEIGHT = 18;

    /** The camera stands this much further off than a standing character needs, to leave room for a jump or a lunge. */
    private static final float ROOM = 1.45f;

    private final LiveMachine live;
    private final ParameterPanel parameters = new ParameterPanel();
    private final StatePanel states = new StatePanel();
    private final Scene scene = new Scene();
    private final BoneShapes bones = new BoneShapes();
    private final OrbitCamera camera = new OrbitCamera();
    private final Figure figure;
    private final Bounds bounds;

    /** Where the camera last saw the character. */
    private final Vector3f followed = new Vector3f();

    private double pace = 1;
    private String lastScreenshot = "";

    /** Fails as {@link Models#loadStateMachine} does. It needs no OpenGL yet. */
    public MachineViewer(Model model, Path file, Skinning skinning) {
        live = new LiveMachine(model, file);
        figure = new Figure(model, new Pose(model.skeleton())).setSkinning(skinning);
        bounds = new Extent(model).add(live.animator().pose()).bounds();
        camera.frame(bounds, 1).zoom(ROOM);
    }

    @Override
    public String title() {
        return Text.printable(InputFiles.nameOf(live.path)) + " - Versor";
    }

    @Override
    public void frame(Frame frame) {
        live.reloadIfSaved();
        pace = frame.input.hit(' ') ? (pace == 0 ? 1 : 0) : pace;
        Rect left = frame.area().left(PANEL_WIDTH);
        Rect right = frame.area().rightEnd(PANEL_WIDTH);
        frame.canvas.fill(left, 0, Theme.PANEL);
        frame.canvas.fill(right, 0, Theme.PANEL);
        drawControls(frame, left.inset(14, 12));
        live.update(pace * frame.seconds());
        states.draw(frame, right.inset(14, 12), live);
        drawScene(frame, frame.area().inset(PANEL_WIDTH, 0));
    }

    private void drawControls(Frame frame, Rect area) {
        frame.canvas.font(Theme.TITLE, true).text(area.top(24), InputFiles.nameOf(live.path), Theme.TEXT);
        String status =
                live.reloads() == 0 ? "Reloads when you save it" : "Reloaded " + Text.count(live.reloads(), "time");
        frame.canvas.font(Theme.SMALL, false).text(area.withoutTop(24).top(LINE_HEIGHT), status, Theme.MUTED);
        Rect heard = area.bottomEnd(8 * LINE_HEIGHT + 10);
        Rect paceRow = area.withoutBottom(heard.height() + 10).bottomEnd(Widgets.ROW);
        parameters.draw(frame, area.withoutTop(52).withoutBottom(area.bottom() - paceRow.y() + 10), live);
        frame.widgets.tip(paceRow, "Space pauses");
        pace = frame.widgets.slider(
                this, paceRow, "Time", pace == 0 ? "paused" : Text.decimal(pace, 2) + "×", pace, 0, 2);
        frame.canvas.font(Theme.BODY, true).text(heard.top(LINE_HEIGHT + 4), "Events", Theme.TEXT);
        Rect line = heard.withoutTop(LINE_HEIGHT + 6);
        for (String text : live.recent) {
            frame.widgets.name(line.top(LINE_HEIGHT), text, Theme.MUTED);
            line = line.withoutTop(LINE_HEIGHT);
        }
    }

    private void drawScene(Frame frame, Rect view) {
        live.animator().pose(figure.pose());
        Vector3f place = figure.transform().set(live.toWorld).getTranslation(new Vector3f());
        frame.widgets.orbit(camera, view);
        camera.setTarget(new Vector3f(place).sub(followed).add(camera.target()));
        followed.set(place);
        scene.clear()
                .fitGround(new Bounds().add(bounds, new Matrix4f().translation(place)))
                .add(figure);
        if (live.model.parts().isEmpty()) {
            bones.add(figure.pose(), figure.transform(), 0.5f, -1, scene.overlay());
        }
        frame.draw(scene, camera, view);
        String message = live.fault().isEmpty() ? lastScreenshot : live.fault();
        if (!message.isEmpty() && view.width() > PANEL_WIDTH / 2) {
            int lines = frame.canvas
                    .font(Theme.BODY, false)
                    .wrap(message, view.width() - 48)
                    .size();
            Rect banner = view.inset(12, 12).top(lines * LINE_HEIGHT + 16);
            frame.canvas.fill(banner, 6, Theme.fade(Theme.WELL, 0.92f));
            frame.canvas.paragraph(
                    banner.inset(12, 8), LINE_HEIGHT, message, live.fault().isEmpty() ? Theme.MUTED : Theme.DANGER);
        }
    }

    @Override
    public void screenshotTaken(String outcome) {
        lastScreenshot = outcome;
    }
}
