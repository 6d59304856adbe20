package versor.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The inner loops of posing and skinning. Both implementations use the layouts of {@link PoseData}, {@link KeyBlock}
 * and {@link VertexBlocks}, and agree up to rounding. A pose's values start in {@code local} at {@code at}; {@code work} is
 * the thread's {@link Scratch}.
 */
public interface Kernel {
    String name();

    /**
     * Slerps between the rotations at {@code from} and {@code to}, each in four rows {@code pitch} apart, by the series in
     * {@code work}. The results are four padded rows at {@link Scratch#TEMPORARY}.
     */
    void slerp(float[] keys, int from, int to, int pitch, int count, int degree, float[] work);

    /** Writes the numbers at the fraction {@code t} between those at {@code from} and {@code to}, at {@link Scratch#TEMPORARY}. */
    void lerp(float[] keys, int from, int to, int count, float t, float[] work);

    /** Does {@link Segments#read} for a frame of the segment that starts at a word and holds {@code span} frames. */
    void decode(Segments segments, int start, int span, int frame, float[] dest, int at);

    /**
     * Turns the stereographic projections at {@code from} and {@code to}, each in three rows of {@code count}, into eight
     * padded rows of unit quaternions, pairwise on the same side.
     */
    void unproject(float[] work, int from, int to, int count, int dest);

    /**
     * Gives the same bits as {@link #unproject} followed by {@link #slerp}, for keys that are used only once. It may
     * overwrite the eight rows at {@code spare}.
     */
    default void slerpProjections(float[] work, int from, int to, int count, int degree, int spare) {
        int pitch = PoseData.padded(count);
        unproject(work, from, to, count, spare);
        slerp(work, spare, spare + 4 * pitch, pitch, count, degree, work);
    }

    /** Moves {@code pose.local} the fraction {@code t} towards {@code other}, with rotations as normalised sums. */
    void mix(PoseData pose, float[] other, float t);

    /**
     * As {@link #mix}, for the listed joints alone, with {@code t} scaled by each one's weight. They ascend, and {@code weights}
     * is one row that is zero for all others.
     */
    void mixJoints(PoseData pose, float[] other, float t, int[] joints, float[] weights);

    /** Writes the model matrices of the listed joints, which ascend and include their parents, after an identity at {@code modelAt}. */
    void compose(SkeletonData skeleton, int[] joints, float[] local, int at, float[] model, int modelAt, float[] work);

    /** Writes each listed joint's model matrix times its inverse bind; both that and the result are 3×4, row by row. */
    void palette(float[] model, int modelAt, int[] joints, float[] inverseBinds, float[] dest, int offset);

    /** Returns how many characters {@link #palettes} takes at once. */
    int crowdWidth();

    /**
     * Composes poses whose values are interleaved in {@code work} from {@code at}, and writes their palettes
     * at {@code dest}. It uses the room of the model matrices after those.
     */
    void palettes(SkinData skin, float[] work, int at, int dest);

    /** Copies one character's palette out of those that {@link #palettes} wrote. */
    void copyPalette(float[] work, int palettes, int lane, float[] dest, int offset, int floats);

    /** Writes the squared {@link Distances} from a query to the block of points that starts at {@code at}. */
    default void pointDistances(float[] points, int at, float[] query, float[] dest) {
        Distances.toPoints(points, at, query, dest);
    }

    /** As {@link #pointDistances}, for a block of boxes. */
    default void boxDistances(float[] boxes, int at, float[] query, float[] dest) {
        Distances.toBoxes(boxes, at, query, dest);
    }

    /** Returns how many vertices are skinned at once: 1, or a power of two. */
    int skinWidth();

    /** Skins vertices that are laid out like {@link VertexBlocks#bind}, and writes them interleaved. */
    void skin(VertexBlocks mesh, float[] bind, float[] palette, float[] positions, float @Nullable [] normals);
}
