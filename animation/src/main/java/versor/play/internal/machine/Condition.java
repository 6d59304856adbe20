package versor.play.internal.machine;

import versor.play.internal.motion.PlayerContext;

/** A test of one parameter against a threshold, or of one trigger. */
public record Condition(String name, Test test, float threshold) {
    public enum Test {
        ABOVE,
        BELOW,
        TRIGGERED
    }

    public boolean isTrigger() {
        return test == Test.TRIGGERED;
    }

    boolean holds(PlayerContext player) {
        return switch (test) {
            case ABOVE -> player.parameter(name) > threshold;
            case BELOW -> player.parameter(name) < threshold;
            case TRIGGERED -> player.parameters().isPulled(name);
        };
    }
}
