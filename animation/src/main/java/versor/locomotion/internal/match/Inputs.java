package versor.locomotion.internal.match;

import java.util.List;
import versor.locomotion.internal.data.Features;

/**
 * The animator's parameters through which a character is steered, so that fades, states and snapshots treat them as any others.
 * Directions are the world's, lengths are the model's, and angles are radians about +Y.
 */
public final class Inputs {
    public static final int VELOCITY_X = 0;
    public static final int VELOCITY_Z = 1;

    /** The way that the model's +Z points. While this stays the same, the motion follows its own turns. */
    public static final int HEADING = 2;

    /** Whether the character is to face {@link #FACING}, and not its way of travel. */
    public static final int STRAFING = 3;

    public static final int FACING = 4;

    /** Whether the game gives the path. The velocity is then the present one. */
    public static final int FOLLOWING = 5;

    /** The x and z of each future point, from the present position. */
    public static final int PATH = 6;

    /** The tags follow. */
    public static final int TAGS = PATH + 2 * Features.POINTS;

    public static final List<String> NAMES = List.of(
            "velocity x",
            "velocity z",
            "heading",
            "strafing",
            "facing",
            "following path",
            "path x 1",
            "path z 1",
            "path x 2",
            "path z 2",
            "path x 3",
            "path z 3");

    private Inputs() {}
}
