package versor.play;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.play.internal.machine.MachineGraph;
import versor.play.internal.motion.RestPose;
import versor.play.internal.motion.StateSetup;

/**
 * The motions, states and layers that stored snapshots may refer to, each under a key that is the same in every process. A key
 * is the hash of a description that holds only names, so it outlasts new motions and changed keys. The descriptions are part of
 * the stored format. Immutable.
 */
final class MotionCatalog {
    private final IdentityHashMap<Object, Integer> keys = new IdentityHashMap<>();
    private final Map<Integer, Object> entries = new HashMap<>();

    MotionCatalog(List<? extends Motion> motions) {
        motions.forEach(this::add);
    }

    private void add(Motion motion) {
        if (keys.containsKey(motion) || motion instanceof RestPose) {
            return;
        }
        if (motion instanceof StateMachine machine) {
            addMachine(machine);
        } else if (motion instanceof BlendSpace space) {
            put(space, "blend" + space.parameters() + space.layout.describe());
            space.layout.clips.forEach(this::add);
        } else {
            put(motion, motion instanceof Clip clip ? "clip " + clip.name() : "motion" + motion.parameters());
        }
    }

    private void addMachine(StateMachine machine) {
        int key = put(
                machine,
                "machine " + machine.states().get(0) + machine.parameters() + machine.triggers() + machine.layers());
        for (MachineGraph.State state : machine.graph.states()) {
            put(state.setup(), key + " state " + state.setup().name());
            add(state.setup().motion());
        }
        for (OwnedLayer layer : machine.layers) {
            put(layer, key + " layer " + layer.name());
            add(layer.motion());
        }
    }

    /** Things that are described alike are told apart by their order. */
    private int put(Object entry, String description) {
        int key = description.hashCode();
        for (int twin = 1; entries.containsKey(key); twin++) {
            key = (description + " #" + twin).hashCode();
        }
        keys.put(entry, key);
        entries.put(key, entry);
        return key;
    }

    int keyOf(Object entry) {
        Integer key = keys.get(entry);
        if (key == null) {
            Object what = entry instanceof StateSetup state
                    ? "The machine of state \"" + state.name() + "\""
                    : entry instanceof OwnedLayer layer ? "The machine of layer \"" + layer.name() + "\"" : entry;
            throw new IllegalArgumentException(
                    what + " is in the snapshot, but the format was not given that very object");
        }
        return key;
    }

    Object entryOf(int key) {
        Object entry = entries.get(key);
        if (entry == null) {
            throw new IllegalArgumentException("The snapshot plays a motion or state that this format was not given. "
                    + "It may have been renamed, or a machine's parameters, triggers or layers may have changed");
        }
        return entry;
    }
}
