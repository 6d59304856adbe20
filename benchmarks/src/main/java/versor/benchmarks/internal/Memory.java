package versor.benchmarks.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Measures the heap. */
final class Memory {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Memory() {}

    static long allocatedByThisThread() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    static long usedAfterCollection() {
        // The serial collector compacts fully only on every fourth collection.
        for (int i = 0; i < 4; i++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Returns the bytes that one result of {@code factory} keeps alive, averaged over {@code copies}. */
    static double retainedBy(Supplier<Object> factory, int copies) {
        long before = usedAfterCollection();
        List<Object> kept = Stream.generate(factory).limit(copies).toList();
        try {
            return (double) (usedAfterCollection() - before) / copies;
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    /** Runs frames for three seconds, so that they are compiled, and returns the mean bytes that a thousand more allocate. */
    static long allocatedOnceWarm(Runnable frame) {
        for (long end = System.nanoTime() + 3_000_000_000L; System.nanoTime() < end; ) {
            frame.run();
        }
        long before = allocatedByThisThread();
        for (int i = 0; i < 1000; i++) {
            frame.run();
        }
        return (allocatedByThisThread() - before) / 1000;
    }
}
