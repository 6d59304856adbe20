package versor.locomotion.internal.feet;

import versor.internal.kernel.PoseData;
import versor.locomotion.internal.body.Biped;

/** Takes back the last change to a pose that is given again as it was left, as in a pause. The changes would otherwise pile up. */
final class PoseUndo {
    private final int[] slots;
    private final float[] before;
    private long leftAs;
    private boolean recorded;

    PoseUndo(Biped biped) {
        slots = biped.placedSlots;
        before = new float[slots.length];
    }

    /** To be called before the pose is changed. */
    void begin(PoseData pose) {
        if (recorded && digest(pose) == leftAs) {
            for (int i = 0; i < slots.length; i++) {
                pose.local[slots[i]] = before[i];
            }
            pose.replaced();
        } else {
            for (int i = 0; i < slots.length; i++) {
                before[i] = pose.local[slots[i]];
            }
        }
    }

    void end(PoseData pose) {
        leftAs = digest(pose);
        recorded = true;
    }

    private long digest(PoseData pose) {
        long sum = 0;
        for (int i = 0; i < slots.length; i++) {
            sum += Float.floatToRawIntBits(pose.local[slots[i]]) * (0x9E3779B97F4A7C15L >>> i % 32 | 1);
        }
        return sum;
    }
}
