package versor.internal;

import java.util.stream.IntStream;

/** The arrays behind a skeleton; never written after construction. */
public final class SkeletonData {
    // The scale inheritance rules.
    public static final byte FULL = 0;
    public static final byte PER_AXIS = 1;
    public static final byte IGNORE_PARENT = 2;

    public final int[] parents;

    /** The rest pose, laid out as {@link PoseData#local}. */
    public final float[] restLocal;

    final byte[] inheritance;

    /** The joints whose scale some child does not inherit fully. */
    final int[] withholdingParents;

    public SkeletonData(int[] parents, byte[] inheritance, float[] restLocal) {
        this.parents = parents;
        this.inheritance = inheritance;
        this.restLocal = restLocal;
        withholdingParents = IntStream.range(0, parents.length)
                .filter(joint -> inheritance[joint] != FULL && parents[joint] >= 0)
                .map(joint -> parents[joint])
                .distinct()
                .toArray();
    }
}
