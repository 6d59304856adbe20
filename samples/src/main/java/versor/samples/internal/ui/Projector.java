package versor.samples.internal.ui;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import versor.camera.Camera;

/** Puts world points where a camera shows them in a view, for drawing flat marks over a scene. */
public final class Projector {
    private final Rect view;
    private final Matrix4f viewProjection;
    private final float focalLength;

    public Projector(Camera camera, Rect view) {
        this.view = view;
        viewProjection = camera.projection(view.aspect(), new Matrix4f());
        focalLength = viewProjection.m11();
        viewProjection.mul(camera.view(new Matrix4f()));
    }

    /** Returns null for a point behind the camera. */
    public @Nullable Vector2f project(Vector3fc point) {
        Vector4f clip = new Vector4f(point, 1).mul(viewProjection);
        Vector2f place = new Vector2f(
                view.centreX() + clip.x / clip.w * view.width() / 2,
                view.centreY() - clip.y / clip.w * view.height() / 2);
        return clip.w > 0 && place.length() < 1e6 ? place : null;
    }

    /** Returns the length in the world that looks one point long at this place. */
    public float metresPerPoint(Vector3fc point) {
        return 2 * new Vector4f(point, 1).mul(viewProjection).w / focalLength / view.height();
    }

    public void dot(Canvas canvas, Vector3fc point, float radius, int rgb) {
        Vector2f place = project(point);
        if (place != null) {
            canvas.circle(place.x, place.y, radius, rgb);
        }
    }

    public void line(Canvas canvas, float width, int rgb, List<? extends Vector3fc> points) {
        FloatBuffer places = FloatBuffer.allocate(2 * points.size());
        points.stream()
                .flatMap(point -> Stream.ofNullable(project(point)))
                .forEach(place -> places.put(place.x).put(place.y));
        if (places.position() >= 4) {
            canvas.line(width, rgb, Arrays.copyOf(places.array(), places.position()));
        }
    }
}
