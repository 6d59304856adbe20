package versor.samples.internal.drive;

import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.camera.OrbitCamera;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Input;
import versor.samples.internal.ui.Rect;
import versor.skin.Bounds;

/** Trails a character. Only the user turns it, so a key that is held keeps its direction. */
public final class FollowCamera {
    /** Distances in legs. */
    private static final float CLOSEST_ZOOM = 3;

    private static final float USUAL = 9.5f;
    private static final float FARTHEST_ZOOM = 60;

    /** In legs. It aims below the middle, to keep the path in view. */
    private static final float TARGET_HEIGHT = 0.8f;

    /** It keeps this far from a wall or a ceiling, unless that would take it into the character. */
    private static final float MARGIN = 0.3f;

    private static final float CLOSEST = 1.5f;

    /** It starts behind the character and to one side, where both the stride and the way ahead can be seen. */
    private static final float AZIMUTH = (float) Math.toRadians(135);

    private static final float ELEVATION = (float) Math.toRadians(26);
    private static final float RADIANS_PER_POINT = 0.008f;

    /** How fast it catches up, per second. It is slower in height, so that stairs do not shake it. */
    private static final float RATE = 7;

    private static final float HEIGHT_RATE = 3.5f;

    private final OrbitCamera camera = new OrbitCamera();
    private final float leg;
    private final @Nullable GroundMesh ground;
    private boolean started;

    /** The distance that the user chose, which the ground may shorten. */
    private float chosen;

    /** The leg's length is metres in the world. */
    public FollowCamera(@Nullable GroundMesh ground, float legLength) {
        this.ground = ground;
        chosen = USUAL * legLength;
        leg = legLength;
        // What it frames sets its depth range, which must take in the landscape.
        camera.frame(new Bounds().add(0, 0, 0).add(FARTHEST_ZOOM * leg, 0, 0), 1)
                .setDistance(USUAL * leg)
                .setAngles(AZIMUTH, ELEVATION);
    }

    public float azimuth() {
        return camera.azimuth();
    }

    /** Makes it jump to the character in the next frame. */
    public void cut() {
        started = false;
    }

    /** Follows the pointer and the character for one frame. Unlike the viewer's, a drag with Shift still orbits: Shift runs. */
    public OrbitCamera follow(Frame frame, Rect view, Matrix4fc toWorld) {
        Input input = frame.input;
        if (frame.widgets.drags(this, view)) {
            camera.setAngles(
                    camera.azimuth() - RADIANS_PER_POINT * input.movedX(),
                    Math.max(0, camera.elevation() + RADIANS_PER_POINT * input.movedY()));
        } else if (frame.widgets.hovers(view)) {
            float distance = chosen * (float) Math.pow(0.88, input.scroll());
            chosen = Math.max(CLOSEST_ZOOM * leg, Math.min(FARTHEST_ZOOM * leg, distance));
        }
        Vector3f aim = toWorld.getTranslation(new Vector3f()).add(0, TARGET_HEIGHT * leg, 0);
        float lag = started ? (float) Math.exp(-RATE * frame.seconds()) : 0;
        float heightLag = started ? (float) Math.exp(-HEIGHT_RATE * frame.seconds()) : 0;
        started = true;
        camera.setTarget(camera.target()
                .sub(aim, new Vector3f())
                .mul(lag, heightLag, lag)
                .add(aim));
        // It moves in at once, so as never to show the inside of a wall, and eases out.
        float clear = clearDistance();
        return camera.setDistance(Math.min(clear, clear + lag * (camera.distance() - clear)));
    }

    /** Returns how much of the chosen distance is free of walls and ceilings, found by bisection. */
    private float clearDistance() {
        Vector3f outwards = new Vector3f(0, 0, 1).rotateX(-camera.elevation()).rotateY(camera.azimuth());
        Vector3f eye = new Vector3f();
        float clear = CLOSEST * leg;
        float blocked = chosen + MARGIN * leg;
        for (float tried = blocked; blocked - clear > 0.01f * leg; tried = (clear + blocked) / 2) {
            if (ground != null
                    && ground.hits(camera.target(), outwards.mul(tried, eye).add(camera.target()), new Vector3f())) {
                blocked = tried;
            } else {
                clear = tried;
            }
        }
        return clear - MARGIN * leg;
    }
}
