package versor.jme;

import com.jme3.math.Matrix4f;
import java.util.Arrays;

/**
 * The bounds of a character's skinned parts. They always hold the pose, but leave it some room: telling the engine of new bounds
 * costs more than making the pose, and with room that is seldom needed.
 */
final class LooseBounds {
    // These are shares of the character's size.

    /** The room that is added on each side when a part leaves its bounds. */
    private static final float MARGIN = 0.03f;

    /** Bounds keep the places that a part has come from, so that a cycle soon fits, but no more than this on any side. */
    private static final float MOST_ROOM = 0.35f;

    /** A part that is this far outside has jumped there, and is unlikely to go back. */
    private static final float JUMP = 0.15f;

    /** After so many frames the bounds start afresh, in case the parts now move less. */
    private static final int FRAMES_BETWEEN_FITS = 240;

    private static final int FLOATS = BoneBoxes.FLOATS;

    private final PosedGeometry[] parts;
    private final BoneBoxes[] boxes;

    /** For each part a centre and the half sides; and after those, room for one more box. */
    private final float[] bounds;

    private float size;
    private int untilFit;

    LooseBounds(PosedGeometry[] parts) {
        this.parts = parts;
        boxes = Arrays.stream(parts).map(PosedGeometry::boxes).toArray(BoneBoxes[]::new);
        bounds = new float[FLOATS * (parts.length + 1)];
    }

    /** Makes the next frame fit the bounds anew. */
    void forget() {
        untilFit = 0;
    }

    void follow(Matrix4f[] matrices) {
        if (untilFit-- <= 0) {
            fit(matrices);
            return;
        }
        for (int part = 0; part < boxes.length; part++) {
            if (!boxes[part].areWithin(matrices, bounds, FLOATS * part)) {
                grow(part, matrices);
            }
        }
    }

    private void fit(Matrix4f[] matrices) {
        untilFit = FRAMES_BETWEEN_FITS;
        for (int part = 0; part < boxes.length; part++) {
            boxes[part].enclose(matrices, bounds, FLOATS * part);
        }
        size = 0;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int at = axis; at < FLOATS * boxes.length; at += FLOATS) {
                low = Math.min(low, bounds[at] - bounds[at + 3]);
                high = Math.max(high, bounds[at] + bounds[at + 3]);
            }
            size = Math.max(size, high - low);
        }
        for (int part = 0; part < boxes.length; part++) {
            for (int axis = 0; axis < 3; axis++) {
                bounds[FLOATS * part + 3 + axis] += MARGIN * size;
            }
            parts[part].setBox(bounds, FLOATS * part);
        }
    }

    private void grow(int part, Matrix4f[] matrices) {
        int old = FLOATS * part;
        int now = FLOATS * boxes.length;
        boxes[part].enclose(matrices, bounds, now);
        boolean jumped = false;
        for (int axis = 0; axis < 3; axis++) {
            float outside =
                    Math.abs(bounds[now + axis] - bounds[old + axis]) + bounds[now + 3 + axis] - bounds[old + 3 + axis];
            jumped |= !(outside < JUMP * size);
        }
        for (int axis = 0; axis < 3; axis++) {
            float centre = bounds[now + axis];
            float half = bounds[now + 3 + axis];
            float shift = bounds[old + axis] - centre;
            float below = room(jumped ? 0 : bounds[old + 3 + axis] - shift - half);
            float above = room(jumped ? 0 : bounds[old + 3 + axis] + shift - half);
            bounds[old + axis] = centre + (above - below) / 2;
            bounds[old + 3 + axis] = half + (above + below) / 2;
        }
        parts[part].setBox(bounds, old);
    }

    /** Takes the room that one side has now. */
    private float room(float present) {
        return present > 0 ? Math.min(present, MOST_ROOM * size) : MARGIN * size;
    }
}
