package versor.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Multiply-add: in one instruction where HotSpot has it, since elsewhere {@code Math.fma} is very slow, or missing. */
final class Fused {
    static final boolean AVAILABLE = !Boolean.getBoolean(Kernels.DETERMINISTIC)
            && System.getProperty("java.vm.name", "").contains("Server VM")
            && HotSpot.usesFma();

    private Fused() {}

    static float add(float a, float b, float c) {
        return AVAILABLE ? HotSpot.fma(a, b, c) : a * b + c;
    }

    @HotSpotOnly
    private static final class HotSpot {
        static boolean usesFma() {
            try {
                return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                        .getVMOption("UseFMA")
                        .getValue()
                        .equals("true");
            } catch (IllegalArgumentException | LinkageError notHotSpot) {
                return false;
            }
        }

        static float fma(float a, float b, float c) {
            return Math.fma(a, b, c);
        }
    }
}
