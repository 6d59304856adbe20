package versor.play.internal.motion;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import versor.skeleton.Skeleton;

/** One object for each thread and skeleton. A thread's animators share it as working space, so that it stays in the cache. */
public final class PerSkeleton<T> {
    private record Entry<T>(Skeleton skeleton, T value) {}

    /** The references are soft, because an entry refers to its key. */
    private static final class OfThread<T> {
        final Map<Skeleton, SoftReference<Entry<T>>> all = new WeakHashMap<>();
        SoftReference<Entry<T>> last = new SoftReference<>(null);
    }

    private final ThreadLocal<OfThread<T>> threads = ThreadLocal.withInitial(OfThread::new);
    private final Function<Skeleton, T> factory;

    public PerSkeleton(Function<Skeleton, T> factory) {
        this.factory = factory;
    }

    public T get(Skeleton skeleton) {
        OfThread<T> own = threads.get();
        Entry<T> entry = own.last.get();
        return entry != null && entry.skeleton() == skeleton ? entry.value() : find(own, skeleton);
    }

    private T find(OfThread<T> own, Skeleton skeleton) {
        SoftReference<Entry<T>> held = own.all.get(skeleton);
        Entry<T> entry = held == null ? null : held.get();
        if (held == null || entry == null) {
            entry = new Entry<>(skeleton, factory.apply(skeleton));
            held = new SoftReference<>(entry);
            own.all.put(skeleton, held);
        }
        own.last = held;
        return entry.value();
    }
}
