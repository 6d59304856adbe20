package versor.play;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import versor.play.internal.layer.HeldPose;
import versor.skeleton.Pose;

/** Adds, orders and removes an animator's layers. Its array of them is replaced, never changed, since snapshots refer to it. */
final class LayerStack {
    private LayerStack() {}

    /** Puts a layer above all others, whether or not it was among them. */
    static Layer putOnTop(Animator animator, Layer layer) {
        if (layer.index() != animator.layers.length) {
            replace(
                    animator,
                    Stream.concat(without(animator, layer), Stream.of(layer)).toList());
        }
        return layer;
    }

    static void remove(Animator animator, Layer layer) {
        if (layer.animator() != animator) {
            throw new IllegalArgumentException("The layer belongs to another animator");
        }
        if (layer.index() != Layer.REMOVED) {
            layer.stop(0);
            replace(animator, without(animator, layer).toList());
        }
    }

    private static Stream<Layer> without(Animator animator, Layer layer) {
        return Stream.of(animator.layers).filter(other -> other != layer);
    }

    static void replace(Animator animator, List<Layer> layers) {
        for (Layer layer : animator.layers) {
            layer.setIndex(Layer.REMOVED);
        }
        animator.layers = layers.toArray(new Layer[0]);
        for (int i = 0; i < animator.layers.length; i++) {
            animator.layers[i].setIndex(i + 1);
        }
        animator.requestCheck();
        animator.changed();
    }

    /** The pose is shown by a layer above all others, which then fades out. */
    static void fadeFrom(Animator animator, Pose pose, double seconds) {
        Layer layer = null;
        for (Layer other : animator.layers) {
            layer = other.owned != null && other.owned.motion() instanceof HeldPose ? other : layer;
        }
        OwnedLayer owned =
                layer == null ? OwnedLayer.ofHeldPose(animator.skeleton) : Objects.requireNonNull(layer.owned);
        layer = putOnTop(animator, layer == null ? new Layer(animator, owned) : layer)
                .play(owned.motion());
        ((HeldPose.Holding) layer.mixer.current().instance()).pose().set(pose);
        layer.stop(seconds);
    }
}
