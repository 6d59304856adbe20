package versor.model.internal;

import java.util.Locale;

/** The largest input that is accepted. Each is checked before the memory for it is taken. */
public final class Limits {
    public static final long FILE_BYTES = 1L << 30;
    public static final int NODES = 65_536;
    public static final int VERTICES = 20_000_000;
    public static final int INDICES = 8 * VERTICES;
    public static final int WEIGHTS = 16 * VERTICES;
    public static final int TEXTURE_SIDE = 16_384;

    /** Keys that are made from curves, in one track and in the whole file. */
    public static final int TRACK_KEYS = 1_000_000;

    public static final int KEYS = 100_000_000;

    /** A small file can refer to the same data many times over, so what it expands to is limited too. */
    public static final long EXPANDED_BYTES = 4L << 30;

    private Limits() {}

    public static void check(long count, long limit, String what) {
        if (count > limit) {
            throw Fault.tooLarge(
                    String.format(Locale.ROOT, "%,d %s are more than the limit of %,d", count, what, limit));
        }
    }
}
