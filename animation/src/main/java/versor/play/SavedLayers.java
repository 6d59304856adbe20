package versor.play;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.play.internal.snapshot.StateBuffer;

/** The layers that an animator had when a snapshot was saved, and the way to give an animator such layers again. */
final class SavedLayers {
    /** The layers themselves, so that one that has been removed can come back. Empty if the snapshot was read from bytes. */
    private Layer[] layers = {};

    void save(Animator animator, StateBuffer buffer) {
        layers = animator.layers;
        buffer.transfer(layers.length);
        for (Layer layer : layers) {
            buffer.transferNullable(layer.owned);
            buffer.transfer(layer.options.fingerprint);
        }
    }

    /** Makes the saved layers the animator's lowest, stops any others, and returns how many were saved. */
    int restore(Animator animator, StateBuffer buffer) {
        int count = buffer.transfer(0);
        // The list is made only if the layers are not in place already.
        List<Layer> arranged = null;
        for (int i = 0; i < count; i++) {
            OwnedLayer owned = buffer.transferNullable(null);
            int fingerprint = buffer.transfer(0);
            Layer same = i < layers.length && layers[i].animator() == animator ? layers[i] : null;
            Layer inPlace = arranged == null && i < animator.layers.length ? animator.layers[i] : null;
            if (inPlace == null || (same == null ? !fits(inPlace, owned, fingerprint) : same != inPlace)) {
                arranged = arranged == null
                        ? new ArrayList<>(List.of(animator.layers).subList(0, i))
                        : arranged;
                arranged.add(same != null ? same : find(animator, arranged, owned, fingerprint, count));
            }
        }
        if (arranged != null) {
            for (Layer layer : animator.layers) {
                if (!arranged.contains(layer)) {
                    arranged.add(layer);
                }
            }
            LayerStack.replace(animator, arranged);
        }
        for (int i = count; i < animator.layers.length; i++) {
            animator.layers[i].stop(0);
        }
        return count;
    }

    private static boolean fits(Layer layer, @Nullable OwnedLayer owned, int fingerprint) {
        return owned == null ? layer.owned == null && layer.options.fingerprint == fingerprint : layer.serves(owned);
    }

    /** The game's own layers are matched in order, and the animator makes the others as it needs them. */
    private static Layer find(
            Animator animator, List<Layer> taken, @Nullable OwnedLayer owned, int fingerprint, int count) {
        for (Layer layer : animator.layers) {
            if (!taken.contains(layer) && fits(layer, owned, fingerprint)) {
                return layer;
            }
            if (!taken.contains(layer) && owned == null && layer.owned == null) {
                throw new IllegalArgumentException(
                        "Layer " + taken.size() + " of the snapshot has another mask, or is of another kind");
            }
        }
        if (owned == null) {
            throw new IllegalArgumentException(
                    "The snapshot has " + count + " layers, but the animator lacks layer " + taken.size());
        }
        return new Layer(animator, owned);
    }
}
