package versor.play;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.internal.Names;
import versor.play.internal.layer.HeldPose;
import versor.skeleton.Pose;

/** Adds, orders and removes an animator's layers. Its array of them is replaced, never changed, since snapshots refer to it. */
final class LayerStack {
    private LayerStack() {}

    /** Puts a layer above the others, whether or not it was among them. Only that of a held pose stays higher. */
    static Layer putOnTop(Animator animator, Layer layer) {
        if (layer.index() != animator.layers.length) {
            replace(
                    animator,
                    Stream.concat(without(animator, layer), Stream.of(layer))
                            .sorted(Comparator.comparing(LayerStack::holdsPose))
                            .toList());
        }
        return layer;
    }

    private static boolean holdsPose(Layer layer) {
        return layer.owned != null && layer.owned.motion() instanceof HeldPose;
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

    /** Fades in the layers of a machine that has started, and fades out those of the one before it. Either may be null. */
    static void changeMachine(
            Animator animator, @Nullable StateMachine old, @Nullable StateMachine next, double seconds) {
        List<OwnedLayer> wanted = next == null ? List.of() : next.layers;
        for (int i = 0; old != null && i < old.layers.size(); i++) {
            Layer layer = serving(animator, old.layers.get(i));
            if (layer != null && !servesAny(layer, wanted)) {
                layer.stop(seconds);
            }
        }
        int below = 0;
        for (int i = 0; i < wanted.size(); i++) {
            Layer layer = madeFor(animator, wanted.get(i));
            below = (layer.index() > below ? layer : putOnTop(animator, layer)).index();
            layer.fade(wanted.get(i).motion(), seconds);
        }
    }

    private static boolean servesAny(Layer layer, List<OwnedLayer> wanted) {
        boolean any = false;
        for (int i = 0; i < wanted.size(); i++) {
            any |= layer.serves(wanted.get(i));
        }
        return any;
    }

    private static @Nullable Layer serving(Animator animator, OwnedLayer owned) {
        for (Layer layer : animator.layers) {
            if (layer.serves(owned)) {
                return layer;
            }
        }
        return null;
    }

    private static Layer madeFor(Animator animator, OwnedLayer owned) {
        Layer layer = serving(animator, owned);
        return layer != null ? layer : new Layer(animator, owned);
    }

    /** Returns the layer of the machine that is playing, or else the highest that an earlier machine has left. */
    static Layer named(Animator animator, String name) {
        StateMachine machine = animator.machine();
        Layer found = null;
        for (Layer layer : animator.layers) {
            if (layer.owned != null && layer.owned.name().equals(name) && !name.isEmpty()) {
                if (machine != null && servesAny(layer, machine.layers)) {
                    return layer;
                }
                found = layer;
            }
        }
        if (found == null) {
            throw new IllegalArgumentException(
                    Names.unknown("layer", name, machine == null ? List.of() : machine.layers()));
        }
        return found;
    }

    /** The pose is shown by a layer above all others, which then fades out. */
    static void fadeFrom(Animator animator, Pose pose, double seconds) {
        Layer layer = null;
        for (Layer other : animator.layers) {
            layer = holdsPose(other) ? other : layer;
        }
        OwnedLayer owned =
                layer == null ? OwnedLayer.ofHeldPose(animator.skeleton) : Objects.requireNonNull(layer.owned);
        layer = putOnTop(animator, layer == null ? new Layer(animator, owned) : layer)
                .play(owned.motion());
        ((HeldPose.Holding) layer.mixer.current().instance()).pose().set(pose);
        layer.stop(seconds);
    }
}
