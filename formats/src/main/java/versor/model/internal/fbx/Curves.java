package versor.model.internal.fbx;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;
import versor.model.internal.keys.Curve;

/** Reads the curves of version 7000 and later, which keep their keys in parallel arrays. */
final class Curves {
    private static final int WEIGHTED = 0x1000000;
    private static final int NEXT_WEIGHTED = 0x2000000;
    private static final int FIRST_VERSION_WITH_BITS = 7200;

    private final FbxFile file;

    // Baked curves all have the same times, which are then decoded once.
    private @Nullable ByteBuffer storedTimes;
    private double[] times = {};

    Curves(FbxFile file) {
        this.file = file;
    }

    /** Returns null for a curve with no keys. */
    @Nullable
    Curve read(Element curve) {
        ByteBuffer stored = curve.child("KeyTime").stored();
        if (stored == null || !stored.equals(storedTimes)) {
            storedTimes = stored;
            times = curve.child("KeyTime").doubles();
            Arrays.setAll(times, key -> times[key] / file.ticksPerSecond);
        }
        return times.length == 0
                ? null
                : Tangents.curve(times, curve.child("KeyValueFloat").doubles(), modes(curve, times.length), curve);
    }

    /** Runs of keys share their flags and four floats. */
    private Tangents.Mode[] modes(Element curve, int count) {
        int[] flags = curve.child("KeyAttrFlags").integers();
        int[] runs = curve.child("KeyAttrRefCount").integers();
        double[] data = curve.child("KeyAttrDataFloat").doubles();
        for (int i = 0; !file.binary && file.version >= FIRST_VERSION_WITH_BITS && i < data.length; i++) {
            // Text files write these floats as their bit patterns.
            data[i] = Float.intBitsToFloat((int) (long) data[i]);
        }
        Tangents.Mode[] modes = new Tangents.Mode[count];
        Arrays.fill(modes, Tangents.Mode.LINE);
        int key = 0;
        for (int run = 0; run < Math.min(runs.length, Math.min(flags.length, data.length / 4)); run++) {
            int weights = Float.floatToRawIntBits((float) data[4 * run + 2]);
            Tangents.Mode mode = new Tangents.Mode(
                    flags[run],
                    data[4 * run],
                    data[4 * run + 1],
                    data[4 * run + 2],
                    (flags[run] & WEIGHTED) == 0 ? Curve.THIRD : (weights & 0xFFFF) / 1e4,
                    (flags[run] & NEXT_WEIGHTED) == 0 ? Curve.THIRD : (weights >>> 16) / 1e4);
            for (int repeat = 0; repeat < runs[run] && key < count; repeat++) {
                modes[key++] = mode;
            }
        }
        if (key < count && flags.length > 0) {
            throw Fault.malformed("an animation curve has tangents for " + key + " of its " + count + " keys");
        }
        return modes;
    }
}
