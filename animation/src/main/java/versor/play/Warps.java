package versor.play;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.internal.Angles;
import versor.play.internal.fade.Mixer;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;

/** The warp targets of one character, each for a window of another name. */
final class Warps {
    /** Those with no window are spare. */
    private WarpTarget[] targets = {};

    private final GroundMove correction = new GroundMove();
    private final Matrix4f toCharacter = new Matrix4f();
    private final Vector3f vector = new Vector3f();

    @Nullable
    WarpTarget find(@Nullable String window) {
        for (WarpTarget target : targets) {
            if (Objects.equals(target.window, window)) {
                return target;
            }
        }
        return null;
    }

    /** Sets a window's target from world space. {@code unapplied} is a move that the character's matrix does not show yet. */
    void aim(
            String window,
            Matrix4fc toWorld,
            Vector3fc place,
            double heading,
            boolean turns,
            @Nullable GroundMove unapplied) {
        Objects.requireNonNull(window, "A window's name is null");
        if (!toWorld.invertAffine(toCharacter).isFinite() || !place.isFinite()) {
            throw new IllegalArgumentException(
                    "A warp needs a finite place, and a character's matrix that can be inverted");
        }
        WarpTarget target = find(window);
        target = target == null ? find(null) : target;
        target = target == null ? at(targets.length) : target;
        target.window = window;
        target.turns = turns;
        toCharacter.transformDirection(vector.set(Angles.sin(heading), 0, Angles.cos(heading)));
        double yaw = StrictMath.atan2(vector.x, vector.z);
        toCharacter.transformPosition(place, vector);
        target.place.set(vector.x, vector.z, yaw).y = vector.y;
        if (unapplied != null) {
            correction.set(unapplied.x, unapplied.z, unapplied.yaw).fromHalfway().y = unapplied.y;
            target.follow(correction);
        }
    }

    private WarpTarget at(int index) {
        if (index == targets.length) {
            targets = Arrays.copyOf(targets, index + 1);
            targets[index] = new WarpTarget();
        }
        return targets[index];
    }

    /** Finds the windows that are open, and returns the seconds until one that has a target opens or closes. */
    double locate(Mixer mixer) {
        double untilNext = Double.POSITIVE_INFINITY;
        for (WarpTarget target : targets) {
            untilNext = Math.min(untilNext, target.locate(mixer));
        }
        return untilNext;
    }

    /** Returns the target that steers now. Where windows overlap, it is that of the first to close. */
    @Nullable
    WarpTarget steering() {
        WarpTarget first = null;
        for (WarpTarget target : targets) {
            first = target.secondsLeft() < (first == null ? Double.POSITIVE_INFINITY : first.secondsLeft())
                    ? target
                    : first;
        }
        return first;
    }

    /** As {@link WarpTarget#follow}, for all. */
    void follow(GroundMove step) {
        for (WarpTarget target : targets) {
            if (target.window != null) {
                target.follow(step);
            }
        }
    }

    /** As {@link WarpTarget#steer}; all targets then follow the correction. It lasts until the next call. */
    GroundMove steer(WarpTarget target, double from, double to, boolean climbs) {
        follow(target.steer(from, to, climbs, correction));
        return correction;
    }

    void transfer(StateBuffer buffer) {
        int count = buffer.transfer(targets.length);
        for (int i = 0; i < count; i++) {
            at(i).transfer(buffer);
        }
        releaseFrom(count);
    }

    void releaseFrom(int first) {
        for (int i = first; i < targets.length; i++) {
            targets[i].release();
        }
    }
}
