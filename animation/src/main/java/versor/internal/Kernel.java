package versor.internal;

import org.jspecify.annotations.Nullable;

/**
 * The inner loops of posing and skinning. Both implementations use the layouts of {@link PoseData}, {@link KeyBlock}
 * and {@link VertexBlocks}, and agree up to rounding.
 */
public interface Kernel {
    String name();

    /** Writes the block's rotations between {@code key} and the next, by the coefficients in {@code pose.series}. */
    void slerp(KeyBlock block, int key, int degree, PoseData pose);

    /** Writes the block's plain numbers at the fraction {@code t} between {@code key} and the next. */
    void lerp(KeyBlock block, int key, float t, PoseData pose);

    /** Moves {@code pose.local} the fraction {@code t} towards {@code other}, with rotations as normalised sums. */
    void mix(PoseData pose, float[] other, float t);

    /** Fills {@code pose.model} from {@code pose.local}, parent to child. */
    void compose(PoseData pose);

    /** Writes each listed joint's model matrix times its inverse bind; both that and the result are 3×4, row by row. */
    void palette(float[] model, int[] joints, float[] inverseBinds, float[] dest, int offset);

    /** Returns how many vertices are skinned at once: 1, or a power of two. */
    int skinWidth();

    /** Skins vertices that are laid out like {@link VertexBlocks#bind}, and writes them interleaved.  */
    void skin(
            VertexBlocks mesh,
            float[] bind,
            float[] palette,
            float[] scratch,
            float[] positions,
            float @Nullable [] normals);
}
