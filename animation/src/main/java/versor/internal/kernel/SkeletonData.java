package versor.internal.kernel;

import java.util.stream.IntStream;

/** The arrays behind a skeleton; never written after construction. */
public final class SkeletonData {
    // The scale inheritance rules.
    public static final byte FULL = 0;
    public static final byte PER_AXIS = 1;
    public static final byte IGNORE_PARENT = 2;

    /** A scale this close to 1 is an exporter's rounding, which every inheritance rule treats alike. */
    private static final float UNIT_SCALE_TOLERANCE = 2e-6f;

    public final int[] parents;

    /** The rest pose, laid out as {@link PoseData#local}. */
    public final float[] restLocal;

    public final int stride;

    /** Where two decoded keys, model matrices and poses' values may be put in a thread's {@link Scratch}. */
    public final int scratchKeys;

    public final int scratchModel;
    public final int scratchLocal;

    final int[] allJoints;
    final byte[] inheritance;

    /** The joints whose scale some child does not inherit fully. */
    final int[] withholdingParents;

    public SkeletonData(int[] parents, byte[] inheritance, float[] restLocal) {
        this.parents = parents;
        this.inheritance = inheritance;
        this.restLocal = restLocal;
        stride = PoseData.padded(parents.length);
        scratchKeys = Scratch.TEMPORARY + PoseData.padded(restLocal.length);
        scratchModel = (scratchKeys + 2 * restLocal.length + 8 * stride + 47) / 16 * 16;
        scratchLocal = scratchModel + PoseData.matrixOffset(parents.length);
        allJoints = IntStream.range(0, parents.length).toArray();
        withholdingParents = IntStream.range(0, parents.length)
                .filter(joint -> inheritance[joint] != FULL && parents[joint] >= 0)
                .map(joint -> parents[joint])
                .distinct()
                .toArray();
    }

    /** Returns the same joints in another hierarchy, in which parents still come first. */
    public SkeletonData withParents(int[] others) {
        return new SkeletonData(others, inheritance, restLocal);
    }

    /** Returns the bit of a mask that covers a slot: its joint's, or, after all the joints', its morph's. */
    public int maskBit(int slot) {
        int morph = slot - PoseData.MORPH_ROW * stride;
        return morph < 0 ? slot % stride : parents.length + morph;
    }

    public boolean ignoresParentScale(int joint) {
        return inheritance[joint] == IGNORE_PARENT;
    }

    /** Whether a pose has a scale that some child does not inherit fully, which the kernels cannot compose. */
    public boolean withholdsScale(float[] local, int at, int spacing) {
        for (int joint : withholdingParents) {
            for (int row = PoseData.SCALE_ROW; row < PoseData.MORPH_ROW; row++) {
                if (Math.abs(local[at + spacing * (row * stride + joint)] - 1) > UNIT_SCALE_TOLERANCE) {
                    return true;
                }
            }
        }
        return false;
    }
}
