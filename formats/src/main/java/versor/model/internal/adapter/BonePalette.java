package versor.model.internal.adapter;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.Scratch;
import versor.internal.kernel.SkeletonData;
import versor.internal.kernel.SkinData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;
import versor.skin.Skin;

/** Makes the matrices that an engine wants from a pose, composing only the joints that they need. Immutable. */
public final class BonePalette {
    /** Characters of one model share a palette, so that it stays in the cache. */
    private static final Map<BonePalette, WeakReference<BonePalette>> SHARED = new WeakHashMap<>();

    private static final ThreadLocal<float[]> MATRICES = ThreadLocal.withInitial(() -> new float[0]);

    private final Skeleton skeleton;
    private final SkeletonData hierarchy;
    private final boolean ownHierarchy;
    private final SkinData skin;

    /** For a pose of another hierarchy whose scales the kernels cannot compose. */
    private final ThreadLocal<PoseData> copies;

    private BonePalette(Skeleton skeleton, int[] parents, int[] joints, List<Matrix4fc> offsets) {
        this.skeleton = skeleton;
        SkeletonData data = Backing.dataOf(skeleton);
        ownHierarchy = !Arrays.equals(parents, data.parents);
        hierarchy = ownHierarchy ? data.withParents(parents) : data;
        copies = ThreadLocal.withInitial(() -> new PoseData(hierarchy));
        float[] rows = new float[Skin.MATRIX_FLOATS * joints.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = offsets.get(i / Skin.MATRIX_FLOATS).getRowColumn(i % Skin.MATRIX_FLOATS / 4, i % 4);
        }
        skin = new SkinData(hierarchy, joints, rows);
    }

    /** Each matrix is a joint's, under these parents, times an offset. */
    static BonePalette of(Skeleton skeleton, int[] parents, int[] joints, List<Matrix4fc> offsets) {
        BonePalette made = new BonePalette(skeleton, parents, joints, offsets);
        synchronized (SHARED) {
            WeakReference<BonePalette> held = SHARED.get(made);
            BonePalette equal = held == null ? null : held.get();
            if (equal != null) {
                return equal;
            }
            SHARED.put(made, new WeakReference<>(made));
            return made;
        }
    }

    /** Returns the matrices, each 3×4 and row by row, in an array that this thread's next call overwrites. */
    public float[] matrices(Pose pose) {
        float[] dest = MATRICES.get();
        if (dest.length < skin.inverseBinds.length) {
            dest = new float[skin.inverseBinds.length];
            MATRICES.set(dest);
        }
        PoseData data = Backing.dataOf(pose.requireSkeleton(skeleton));
        if (!ownHierarchy) {
            skin.palette(data, dest, 0);
        } else if (!hierarchy.withholdsScale(data.local, 0, 1)) {
            skin.palette(data.local, 0, Scratch.upTo(hierarchy.scratchLocal), dest, 0);
        } else {
            PoseData copy = copies.get();
            copy.load(data.local);
            skin.palette(copy, dest, 0);
        }
        return dest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BonePalette palette
                && skeleton == palette.skeleton
                && Arrays.equals(hierarchy.parents, palette.hierarchy.parents)
                && Arrays.equals(skin.joints, palette.skin.joints)
                && Arrays.equals(skin.inverseBinds, palette.skin.inverseBinds);
    }

    @Override
    public int hashCode() {
        return 31 * skeleton.hashCode() + Arrays.hashCode(skin.joints);
    }
}
