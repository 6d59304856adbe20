package versor.play.internal.fade;

import java.util.ArrayList;
import java.util.List;
import versor.play.internal.snapshot.StateBuffer;

/** The curves of what an inertial fade replaced, as they were at that moment. */
final class FrozenCurves {
    private final List<String> names = new ArrayList<>();

    /** For each name, its value with a fallback of 0, and the share of it that is the fallback. */
    private float[] values = {};

    void freeze(PoseSource source, List<String> known) {
        names.clear();
        makeRoom(known.size());
        for (int i = 0; i < known.size(); i++) {
            float own = source.curve(known.get(i), 0);
            float share = source.curve(known.get(i), 1) - own;
            if (own != 0 || share != 1) {
                values[2 * names.size()] = own;
                values[2 * names.size() + 1] = share;
                names.add(known.get(i));
            }
        }
    }

    private void makeRoom(int count) {
        values = values.length < 2 * count ? new float[2 * count] : values;
    }

    float value(String name, float fallback) {
        int index = names.indexOf(name);
        return index < 0 ? fallback : values[2 * index] + values[2 * index + 1] * fallback;
    }

    void transfer(StateBuffer buffer) {
        buffer.transferAll(names);
        makeRoom(names.size());
        for (int i = 0; i < 2 * names.size(); i++) {
            values[i] = buffer.transfer(values[i]);
        }
    }
}
