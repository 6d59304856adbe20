package versor.samples.internal.drive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.locomotion.Foot;
import versor.locomotion.FootPlacement;
import versor.locomotion.Locomotion;
import versor.locomotion.Steering;
import versor.render.Scene;
import versor.samples.internal.drive.Decals.Shape;
import versor.samples.internal.harness.Panel;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Theme;

/** Shows what motion matching does: its paths and contacts on the ground, and its clip in a panel. Sizes are in legs. */
public final class DriveOverlay {
    /** Pixels by which a phrase of the coverage is set in, and its further lines again. */
    private static final int INDENT = 10;

    private static final int WANTED = Theme.ACCENT;
    private static final int MATCHED = Theme.WARNING;
    private static final int CONTACT = 0x7BE8A8;
    private static final int PRINT = 0xC9D4E8;

    /** A path shows the next second in this many pieces, with a dot after every few. */
    private static final int PIECES = 24;

    private static final int PIECES_PER_DOT = 8;
    private static final double PRINT_SECONDS = 5;
    private static final float SOLE_LENGTH = 0.33f;

    /** Marks lie this far above the ground and each other, so that they do not flicker. */
    private static final float LAYER = 0.005f;

    /** The speed that is shown follows the real one at this rate per second, so that it can be read. */
    private static final double SPEED_RATE = 6;

    private record Footprint(Matrix4fc toWorld, double made) {}

    private final Locomotion moves;
    private final Steering steering;
    private final FootPlacement feet;
    private final @Nullable GroundMesh ground;
    private final float leg;
    private final Deque<Footprint> prints = new ArrayDeque<>();
    private final Set<Foot> planted = EnumSet.noneOf(Foot.class);
    private final Vector3f position = new Vector3f();
    private double clock;
    private double speed;

    /** The leg's length is metres in the world. */
    public DriveOverlay(
            Locomotion moves, Steering steering, FootPlacement feet, @Nullable GroundMesh ground, float legLength) {
        this.moves = moves;
        this.steering = steering;
        this.feet = feet;
        this.ground = ground;
        leg = legLength;
    }

    /** Notes where the character has come, after each of its updates. */
    public void update(Matrix4fc toWorld, double seconds) {
        if (seconds > 0 && clock > 0) {
            double step = Math.hypot(toWorld.m30() - position.x, toWorld.m32() - position.z);
            speed += (step / seconds - speed) * (1 - Math.exp(-SPEED_RATE * seconds));
        }
        toWorld.getTranslation(position);
        clock += seconds;
        for (Foot foot : Foot.values()) {
            if (!feet.isPlanted(foot)) {
                planted.remove(foot);
            } else if (planted.add(foot)) {
                Vector3f ahead = new Vector3f(0, 0, 1).rotateY(moves.forward()).mulDirection(toWorld);
                prints.add(new Footprint(
                        onGround(feet.position(foot, new Vector3f()), ahead, 1).scale(SOLE_LENGTH), clock));
            }
        }
        prints.removeIf(print -> clock - print.made() > PRINT_SECONDS);
    }

    /** Adds the paths, the contacts and the footprints to a scene. */
    public void draw(Scene scene, Matrix4fc toWorld) {
        for (Footprint print : prints) {
            Decals.add(scene, Shape.SOLE, print.toWorld(), PRINT, (float)
                    (0.5 * (1 - (clock - print.made()) / PRINT_SECONDS)));
        }
        for (Foot foot : planted) {
            Decals.add(
                    scene,
                    Shape.RING,
                    onGround(feet.position(foot, new Vector3f()), new Vector3f(0, 0, 1), 2)
                            .scale(0.16f),
                    CONTACT,
                    1);
        }
        // The wanted path is the wider, so that it still shows where the matched one lies on it.
        path(scene, ahead -> steering.wantedPosition((float) ahead, toWorld, new Vector3f()), WANTED, 0.08f, 3);
        path(scene, ahead -> steering.matchedPosition((float) ahead, toWorld, new Vector3f()), MATCHED, 0.035f, 4);
    }

    private void path(Scene scene, DoubleFunction<Vector3f> at, int rgb, float width, int layer) {
        Vector3f from = at.apply(0);
        if (at.apply(1).distance(from) < 0.15f * leg) {
            return;
        }
        Vector3f along = new Vector3f(0, 0, 1);
        from.y = height(from.x, from.y, from.z);
        for (int piece = 1; piece <= PIECES; piece++) {
            Vector3f to = at.apply((double) piece / PIECES);
            to.y = height(to.x, from.y, to.z);
            float run = (float) Math.hypot(to.x - from.x, to.z - from.z);
            if (run > 1e-3 * leg) {
                to.sub(from, along);
                // A straight piece would cut through the edge of a stair, so there it goes round.
                Vector3f bend =
                        from.lerp(to, Math.abs(along.y) < run ? 0.5f : along.y > 0 ? 0.05f : 0.95f, new Vector3f());
                bend.y = Math.abs(along.y) < run ? bend.y : Math.max(from.y, to.y);
                bar(scene, from, bend, rgb, width, layer);
                bar(scene, bend, to, rgb, width, layer);
            }
            if (piece == PIECES) {
                Decals.add(scene, Shape.ARROWHEAD, onGround(to, along, layer).scale(2 * width + 0.06f), rgb, 1);
            } else if (piece % PIECES_PER_DOT == 0) {
                Decals.add(scene, Shape.DISC, onGround(to, along, layer).scale(0.6f * width + 0.025f), rgb, 1);
            }
            from = to;
        }
    }

    /** Bars overlap a little, which closes the gaps on a bend. */
    private void bar(Scene scene, Vector3fc from, Vector3fc to, int rgb, float width, int layer) {
        Matrix4f place = new Matrix4f()
                .translation(from)
                .rotateTowards(to.sub(from, new Vector3f()), new Vector3f(0, 1, 0))
                .translate(0, layer * LAYER * leg, -width * leg / 8)
                .scale(width * leg, 1, from.distance(to) + width * leg / 4);
        Decals.add(scene, Shape.BAR, place, rgb, 1);
    }

    /** Returns the height of the ground within a step of a point, or else the point's own. */
    private float height(float x, float y, float z) {
        float height = ground == null ? 0 : ground.height(x, y + leg / 2, z);
        return Math.abs(height - y) <= leg / 2 ? height : y;
    }

    /** Returns the frame of a mark that lies on the slope at a point, with a leg as its unit. */
    private Matrix4f onGround(Vector3fc point, Vector3fc ahead, int layer) {
        float y = height(point.x(), point.y(), point.z());
        Vector3f up = new Vector3f(-slope(point, y, 1, 0), 1, -slope(point, y, 0, 1)).normalize();
        Vector3f along = new Vector3f(ahead.x(), -(up.x * ahead.x() + up.z * ahead.z()) / up.y, ahead.z());
        return new Matrix4f()
                .translation(point.x(), y, point.z())
                .rotateTowards(along, up)
                .scale(leg)
                .translate(0, layer * LAYER, 0);
    }

    /** Takes the gentler of the slopes on either side, so that the edge of a stair does not tip a mark. */
    private float slope(Vector3fc point, float y, float alongX, float alongZ) {
        float run = 0.05f * leg;
        float after = height(point.x() + run * alongX, y, point.z() + run * alongZ) - y;
        float before = y - height(point.x() - run * alongX, y, point.z() - run * alongZ);
        return (Math.abs(after) < Math.abs(before) ? after : before) / run;
    }

    /** Draws the legend over the view, and the read-outs in the panel. */
    public void describe(Frame frame, Rect view, Panel panel, Stick stick, boolean placingFeet) {
        Rect free = view.withoutLeft(
                frame.widgets.badge(view, "Wanted path", WANTED).width() + 6);
        free = free.withoutLeft(
                frame.widgets.badge(free, "Matched path", MATCHED).width() + 6);
        frame.widgets.badge(free, "Planted foot", CONTACT);

        Clip clip = steering.clip();
        frame.canvas.font(Theme.BODY, false).text(panel.row(21), "Clip in use", Theme.MUTED);
        Rect name = panel.row(24);
        frame.widgets.tip(name, clip == null ? "" : clip.name());
        frame.canvas.font(Theme.BODY, true).text(name, clip == null ? "none" : clip.name(), MATCHED);
        Rect bar = panel.row(14).inset(0, 5);
        frame.canvas.fill(bar, 2, Theme.CONTROL);
        if (clip != null && clip.duration() > 0) {
            frame.canvas.fill(bar.left(bar.width() * (float) (steering.clipTime() / clip.duration())), 2, MATCHED);
        }
        panel.value(
                "Time",
                clip == null
                        ? "-"
                        : Text.decimal(steering.clipTime(), 2) + " of " + Text.decimal(clip.duration(), 2) + " s");
        panel.value("Mirrored", steering.isMirrored() ? "yes" : "no");
        panel.value("Speed", Text.decimal(speed, 1) + " m/s");
        panel.value("Wanted speed", Text.decimal(stick.velocity().length(), 1) + " m/s");
        panel.value(
                "Planted feet",
                !placingFeet
                        ? "placement is off"
                        : planted.size() == 2
                                ? "both"
                                : planted.isEmpty() ? "neither" : planted.contains(Foot.LEFT) ? "left" : "right");
        panel.rule();
        panel.value("Coverage", Text.count(moves.clips().size(), "clip"));
        for (String phrase : moves.coverage()) {
            List<String> lines = frame.canvas
                    .font(Theme.BODY, false)
                    .wrap(phrase, panel.row(0).width() - 2 * INDENT);
            for (int line = 0; line < lines.size(); line++) {
                frame.widgets.name(
                        panel.row(19).withoutLeft(line == 0 ? INDENT : 2 * INDENT), lines.get(line), Theme.TEXT);
            }
        }
    }
}
