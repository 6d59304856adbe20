package versor.model.internal.adapter;

import java.util.Arrays;
import java.util.stream.IntStream;
import versor.internal.kernel.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * A copy of some of a pose's numbers, which tells when they change. In a crowd, each visit to one of the engine's objects is a
 * cache miss, and most of those need none.
 */
public final class PoseValues {
    /** A joint has a translation, a rotation and a scale, in that order. */
    public static final int PER_JOINT = PoseData.MORPH_ROW;

    public final float[] values;

    private final int[] slots;

    private PoseValues(IntStream slots) {
        this.slots = slots.toArray();
        values = new float[this.slots.length];
        forget();
    }

    public static PoseValues ofJoints(Skeleton skeleton, int[] joints) {
        int stride = PoseData.padded(skeleton.jointCount());
        return new PoseValues(IntStream.of(joints)
                .flatMap(joint -> IntStream.range(0, PER_JOINT).map(row -> row * stride + joint)));
    }

    public static PoseValues ofMorphs(Skeleton skeleton) {
        int first = PoseData.MORPH_ROW * PoseData.padded(skeleton.jointCount());
        return new PoseValues(IntStream.range(first, first + skeleton.morphCount()));
    }

    /** Copies the numbers, and returns whether any has changed. */
    public boolean read(Pose pose) {
        float[] local = Backing.dataOf(pose).local;
        boolean changed = false;
        for (int i = 0; i < slots.length; i++) {
            changed |= values[i] != local[slots[i]];
            values[i] = local[slots[i]];
        }
        return changed;
    }

    /** Makes the next reading count as a change. */
    public void forget() {
        Arrays.fill(values, Float.NaN);
    }
}
