package versor.clip.internal;

import java.util.BitSet;
import java.util.stream.Stream;
import versor.clip.Track;
import versor.skeleton.Skeleton;

/** A clip's keys in a form that plays. A pose's values start in {@code local} at {@code at}. Immutable. */
public interface KeyStore {
    /** Writes a whole pose, of which only the values that never change count. */
    void writeBase(float[] local, int at);

    /** Writes the values that change, with slots {@code spacing} apart. {@code work} is the thread's {@link versor.internal.kernel.Scratch}. */
    void writeMoving(double seconds, float[] local, int at, int spacing, float[] work);

    /** Returns the keys of the included joints and morphs alone; or this store, if none of the others moves. */
    KeyStore masked(Skeleton skeleton, BitSet included);

    Stream<Track> unpack();

    /** Returns about how much of the heap it holds. */
    long bytes();
}
