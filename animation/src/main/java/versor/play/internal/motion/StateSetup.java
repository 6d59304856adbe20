package versor.play.internal.motion;

import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.play.Repeat;

/**
 * What a state plays, and how.
 *
 * @param speedParameter the parameter that multiplies the speed, if any
 * @param start the fraction of the cycle that is skipped
 */
public record StateSetup(
        String name,
        Motion motion,
        Repeat repeat,
        double speed,
        @Nullable String speedParameter,
        double start) {
    double speedIn(PlayerContext player) {
        return speedParameter == null ? speed : speed * player.parameter(speedParameter);
    }
}
