package versor.cli;

import java.nio.file.Path;
import versor.camera.OrbitCamera;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.internal.OutputFiles;
import versor.render.Capture;
import versor.render.Figure;
import versor.render.Scene;
import versor.samples.internal.gif.GifWriter;
import versor.samples.internal.ui.Offscreen;
import versor.skeleton.Pose;
import versor.skin.Bounds;

/** Pictures of one clip, taken off screen. */
final class Shoot {
    /** A GIF counts time in hundredths of a second; this is 25 frames a second. */
    private static final int FRAME_CENTISECONDS = 4;

    private static final int MOST_FRAMES = 300;

    /** A still frames the whole clip, so that stills can be compared, unless the pose would fill less than this. */
    private static final float SMALLEST_SHARE = 0.6f;

    private final Model model;
    private final Clip clip;
    private final int width;
    private final int height;
    private final Scene scene = new Scene();
    private final OrbitCamera camera = new OrbitCamera();
    private final Pose pose;
    private final Bounds bounds;
    private double start;

    Shoot(Model model, Clip clip, int width, int height) {
        this.model = model;
        this.clip = clip;
        this.width = width;
        this.height = height;
        pose = new Pose(model.skeleton());
        bounds = model.bounds(clip);
        scene.fitGround(bounds).add(new Figure(model, pose));
    }

    Shoot at(double seconds) {
        start = Math.max(0, Math.min(clip.duration(), seconds));
        return this;
    }

    void png(Path file) {
        Bounds now = model.newPoseBounds().addTo(new Bounds(), clip.sample(start, pose));
        camera.frame(now.radius() < SMALLEST_SHARE * bounds.radius() ? now : bounds, (float) width / height);
        try (Offscreen offscreen = new Offscreen(width, height)) {
            draw(offscreen, start).savePng(file);
        }
    }

    void gif(Path file) {
        camera.frame(bounds, (float) width / height);
        int centiseconds =
                (int) Math.min(0xFFFF, Math.max(FRAME_CENTISECONDS, Math.ceil(100 * clip.duration() / MOST_FRAMES)));
        int frames = (int) Math.max(1, Math.min(MOST_FRAMES, Math.round(100 * clip.duration() / centiseconds)));
        try (Offscreen offscreen = new Offscreen(width, height)) {
            OutputFiles.write(
                    file,
                    out -> GifWriter.write(out, width, frames, centiseconds, frame -> {
                        double time = start + clip.duration() * frame / frames;
                        return draw(offscreen, time > clip.duration() ? time - clip.duration() : time)
                                .pixels();
                    }));
        }
    }

    private Capture draw(Offscreen offscreen, double time) {
        clip.sample(time, pose);
        return offscreen.draw(1, 0, frame -> frame.draw(scene, camera, frame.area()));
    }
}
