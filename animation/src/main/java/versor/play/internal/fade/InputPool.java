package versor.play.internal.fade;

import java.util.Arrays;
import versor.clip.Motion;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.PlayerContext;

/** A mixer's inputs: those in use, oldest first, and after them the spare ones that save a later play from allocating. */
final class InputPool {
    /** More kinds of motion than a character has. It bounds the pool of a game that makes a new motion for each play. */
    private static final int MOST_SPARE = 32;

    private final PlayerContext player;
    private MixerInput[] inputs = {};

    InputPool(PlayerContext player) {
        this.player = player;
    }

    MixerInput get(int index) {
        return inputs[index];
    }

    /** Puts an input for a motion just after those in use, and returns it. It has yet to be started or restored. */
    MixerInput acquire(Motion motion, int inUse) {
        int found = inUse;
        while (found < inputs.length && inputs[found].playback.motion() != motion) {
            found++;
        }
        for (int i = inUse; found == inputs.length && i < inputs.length; i++) {
            found = inputs[i].playback.reuseFor(motion) ? i : found;
        }
        if (found == inputs.length) {
            MixerInput made = new MixerInput(new PlaybackInstance(player, motion));
            inputs = inputs.length - inUse < MOST_SPARE ? Arrays.copyOf(inputs, inputs.length + 1) : inputs;
            found = inputs.length - 1;
            inputs[found] = made;
        }
        moveDown(found, inUse);
        return inputs[inUse];
    }

    /** Keeps the order of the others, so the last spare input is the one that has been unused longest. */
    void moveDown(int from, int to) {
        MixerInput moved = inputs[from];
        System.arraycopy(inputs, to, inputs, to + 1, from - to);
        inputs[to] = moved;
    }
}
