package versor.model.internal.fbx;

import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;
import versor.model.internal.keys.Curve;

/** Reads the curves of version 6100, where each key is a time, a value, and letters that say what else follows. */
final class OldCurves {
    private static final int AUTOMATIC = Tangents.CUBIC | Tangents.TIME_INDEPENDENT | Tangents.NO_OVERSHOOT;
    private static final int NEWEST_LAYOUT = 4005;

    private final double[] data;
    private final int layout;
    private int at;

    private OldCurves(Element channel) {
        data = channel.child("Key").doubles();
        layout = (int) channel.child("KeyVer").number(0, NEWEST_LAYOUT);
    }

    /** Returns null for a channel with no keys. */
    static @Nullable Curve read(Element channel, FbxFile file) {
        OldCurves keys = new OldCurves(channel);
        int count = (int) channel.child("KeyCount").number(0, 0);
        if (count > keys.data.length / 3) {
            throw Fault.malformed("an animation curve declares " + count + " keys, but has too few numbers for them");
        }
        if (count <= 0) {
            return null;
        }
        double[] times = new double[count];
        double[] values = new double[count];
        Tangents.Mode[] modes = new Tangents.Mode[count];
        for (int key = 0; key < count; key++) {
            times[key] = keys.next() / file.ticksPerSecond;
            values[key] = keys.next();
            modes[key] = keys.mode();
        }
        return Tangents.curve(times, values, modes, channel);
    }

    private double next() {
        if (at >= data.length) {
            throw Fault.malformed("an animation curve ends inside a key");
        }
        return data[at++];
    }

    private Tangents.Mode mode() {
        return switch ((int) next()) {
            case 'L' -> Tangents.Mode.LINE;
            case 'C' ->
                new Tangents.Mode(Tangents.CONSTANT | (layout >= 4004 && next() == 'n' ? Tangents.HOLDS_NEXT : 0));
            case 'U' -> cubic();
            default -> throw unknown();
        };
    }

    private Tangents.Mode cubic() {
        boolean newest = layout >= NEWEST_LAYOUT;
        return switch ((int) next()) {
            case 's', 'b' -> weighted(Tangents.CUBIC | Tangents.USER, next(), next(), layout == 4003 ? 0 : 1);
            case 'a' -> automatic(0, newest ? 1 : 0);
            case 'p', 'q' -> automatic(2, newest ? 2 : 1);
            case 't' -> automatic(3, 0);
            case 'd' -> automatic(1, 1);
            default -> throw unknown();
        };
    }

    private Tangents.Mode automatic(int parameters, int weightGroups) {
        at += parameters;
        return weighted(AUTOMATIC, 0, 0, weightGroups);
    }

    private Tangents.Mode weighted(int flags, double slope, double nextSlope, int groups) {
        double share = Curve.THIRD;
        double nextShare = Curve.THIRD;
        for (int group = 0; group < groups; group++) {
            int which = (int) next();
            if ("ncalr".indexOf(which) < 0) {
                throw unknown();
            }
            share = which == 'a' || which == 'r' ? next() : share;
            nextShare = which == 'a' || which == 'l' ? next() : nextShare;
        }
        return new Tangents.Mode(flags, slope, nextSlope, 0, share, nextShare);
    }

    private Fault unknown() {
        return Fault.malformed("an animation curve has a key of an unknown kind, at its number " + at);
    }
}
