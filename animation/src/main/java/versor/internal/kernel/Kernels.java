package versor.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Chooses the kernel, once: the vector one where it is fast, unless {@code VERSOR_KERNEL} says otherwise. */
public final class Kernels {
    public static final String VARIABLE = "VERSOR_KERNEL";

    /** The system property that makes poses the same to the last bit on every JVM and processor. */
    public static final String DETERMINISTIC = "versor.deterministic";

    public static final Kernel SCALAR = new ScalarKernel();

    /** A constant, so that the compiler inlines calls through it. */
    public static final Kernel ACTIVE = Boolean.getBoolean(DETERMINISTIC) ? SCALAR : choose(System.getenv(VARIABLE));

    private Kernels() {}

    static Kernel choose(@Nullable String requested) {
        boolean wanted = "vector".equals(requested) || (!"scalar".equals(requested) && hasOptimizingCompiler());
        Kernel vector = wanted && !"Dalvik".equals(System.getProperty("java.vm.name")) ? VectorSupport.kernel() : null;
        return vector != null ? vector : SCALAR;
    }

    /** Without HotSpot's C2 compiler, vector code is about a hundred times slower than scalar code. */
    private static boolean hasOptimizingCompiler() {
        String mode = System.getProperty("java.vm.info", "");
        return System.getProperty("java.vm.name", "").contains("Server VM")
                && !mode.contains("emulated-client")
                && !mode.contains("interpreted");
    }
}
