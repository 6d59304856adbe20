package versor.internal.kernel;

/**
 * One array of working space for each thread, so that a thousand poses do not each bring their own through the cache. Its ends
 * are never written, so it shares no cache line with what another thread uses, wherever the collector moves it.
 */
public final class Scratch {
    /** The first float that may be used. */
    public static final int START = 32;

    /** {@link SlerpSeries}'s coefficients lie at {@link #START}, and the kernels' other values from here. */
    public static final int TEMPORARY = START + 64;

    private static final ThreadLocal<float[]> ARRAY = ThreadLocal.withInitial(() -> new float[0]);

    private static final ThreadLocal<int[]> INTS = ThreadLocal.withInitial(() -> new int[0]);

    private Scratch() {}

    /** Returns this thread's array, usable up to {@code end}. Any call into the library may overwrite it. */
    public static float[] upTo(int end) {
        float[] array = ARRAY.get();
        if (array.length < end + START) {
            array = new float[end + START];
            ARRAY.set(array);
        }
        return array;
    }

    /** The same for whole numbers, whose bits a float does not promise to keep. */
    static int[] intsUpTo(int end) {
        int[] array = INTS.get();
        if (array.length < end + START) {
            array = new int[end + START];
            INTS.set(array);
        }
        return array;
    }
}
