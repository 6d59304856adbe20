package versor.play.internal.crowd;

import java.util.BitSet;
import java.util.function.Supplier;
import versor.clip.Method;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.CodedKeys;
import versor.internal.kernel.Kernels;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.Scratch;
import versor.internal.kernel.SkeletonData;
import versor.play.Animator;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;
import versor.skin.Skin;

/** Advances and poses a crowd's characters. All that it writes but the results is in the calling thread's {@link Scratch}. */
public final class CrowdPoser {
    private static final int WIDTH = Kernels.ACTIVE.crowdWidth();

    private static final int NO_FRAME = -1;

    private final CrowdState crowd;
    private final CrowdActors actors;
    private final Supplier<Pose> threadsPose;
    private final ClipAccess clips = ClipAccess.get();

    public CrowdPoser(CrowdState crowd, CrowdActors actors, Supplier<Pose> threadsPose) {
        this.threadsPose = threadsPose;
        this.crowd = crowd;
        this.actors = actors;
    }

    /** Does the characters between two places in the crowd's order, which are at most 64 apart. */
    void pose(int first, int end) {
        long waiting = 0;
        for (int place = first; place < end; place++) {
            int character = crowd.order[place];
            CrowdPlan plan = crowd.plans[character];
            if (place > first && plan != crowd.plans[crowd.order[place - 1]]) {
                poseTogether(first, waiting);
                waiting = 0;
            }
            Animator animator = actors.of(character);
            if (animator == null) {
                crowd.times[character] = crowd.nextTime(character);
            }
            if (crowd.isDue(character)) {
                if (plan.clip.method() != Method.SLERP || (animator != null && animator.fadeProgress() < 1)) {
                    poseWhole(character);
                } else {
                    waiting |= 1L << (place - first);
                }
            }
        }
        poseTogether(first, waiting);
    }

    /** Poses characters of one plan, given as bits from a first place, a vector at a time while there are enough of them. */
    private void poseTogether(int first, long places) {
        if (places == 0) {
            return;
        }
        CrowdPlan plan = crowd.plans[characterAt(first, places)];
        SkeletonData skeleton = plan.skeleton;
        // Composing overwrites the usual place for decoded keys, so those that characters share have their own.
        int single = skeleton.scratchLocal + (plan.coded == null ? 0 : (plan.coded.decodedFloats() + 15) / 16 * 16);
        int interleaved = single + (skeleton.restLocal.length + 15) / 16 * 16;
        int results = interleaved + WIDTH * (interleaved - single);
        float[] work = Scratch.upTo(results + WIDTH * (crowd.paletteFloats + Skin.MATRIX_FLOATS * skeleton.stride));
        clips.keys(plan.clip).writeBase(work, single);
        long left = places;
        long unsuited = 0;
        int decodedFrame = NO_FRAME;
        if (WIDTH > 1 && Long.bitCount(left) >= WIDTH) {
            for (int slot = 0; slot < skeleton.restLocal.length; slot++) {
                float value = work[single + slot];
                for (int lane = 0; lane < WIDTH; lane++) {
                    work[interleaved + WIDTH * slot + lane] = value;
                }
            }
            while (Long.bitCount(left) > WIDTH / 2) {
                long batch = left;
                for (int lane = 0; lane < WIDTH && left != 0; lane++, left &= left - 1) {
                    decodedFrame = sample(characterAt(first, left), decodedFrame, work, interleaved + lane, WIDTH);
                    unsuited |= skeleton.withholdsScale(work, interleaved + lane, WIDTH) ? left & -left : 0;
                }
                Kernels.ACTIVE.palettes(plan.skin, work, interleaved, results);
                for (int lane = 0; batch != left; lane++, batch &= batch - 1) {
                    Kernels.ACTIVE.copyPalette(
                            work,
                            results,
                            lane,
                            crowd.palettes,
                            characterAt(first, batch) * crowd.paletteFloats,
                            crowd.paletteFloats);
                }
            }
        }
        for (; left != 0; left &= left - 1) {
            int character = characterAt(first, left);
            decodedFrame = sample(character, decodedFrame, work, single, 1);
            unsuited |= skeleton.withholdsScale(work, single, 1) ? left & -left : 0;
            plan.skin.palette(work, single, work, crowd.palettes, character * crowd.paletteFloats);
        }
        for (; unsuited != 0; unsuited &= unsuited - 1) {
            poseWhole(characterAt(first, unsuited));
        }
    }

    private int characterAt(int first, long places) {
        return crowd.order[first + Long.numberOfTrailingZeros(places)];
    }

    /** Takes the frame of a compressed clip that {@code work} holds decoded, and returns the one that it holds afterwards. */
    private int sample(int character, int decodedFrame, float[] work, int at, int spacing) {
        CrowdPlan plan = crowd.plans[character];
        CodedKeys coded = plan.coded;
        double time = crowd.times[character];
        int frame = NO_FRAME;
        if (coded == null) {
            clips.writeMoving(plan.clip, time, work, at, spacing, work);
        } else {
            frame = coded.frameAt(time);
            if (frame != decodedFrame) {
                coded.decode(frame, work, plan.skeleton.scratchLocal);
            }
            coded.interpolate(frame, time, work, plan.skeleton.scratchLocal, work, at, spacing);
        }
        copyMorphs(work, at, spacing, plan.skeleton, character);
        return frame;
    }

    private void poseWhole(int character) {
        Animator animator = actors.of(character);
        BitSet mask = crowd.plans[character].mask;
        Pose pose = threadsPose.get();
        if (animator == null) {
            crowd.plans[character].original.sample(crowd.times[character], pose);
        } else {
            animator.pose(pose);
        }
        PoseData data = Backing.dataOf(pose);
        int joints = data.parents.length;
        for (int slot = 0; mask != null && slot < data.local.length; slot++) {
            int morph = slot - PoseData.MORPH_ROW * data.stride;
            data.local[slot] = mask.get(morph < 0 ? slot % data.stride : joints + morph)
                    ? data.local[slot]
                    : data.skeleton.restLocal[slot];
        }
        if (mask != null) {
            data.replaced();
        }
        crowd.skin.palette(data, crowd.palettes, character * crowd.paletteFloats);
        copyMorphs(data.local, 0, 1, data.skeleton, character);
    }

    private void copyMorphs(float[] local, int at, int spacing, SkeletonData skeleton, int character) {
        int first = PoseData.MORPH_ROW * skeleton.stride;
        int morphs = skeleton.restLocal.length - first;
        for (int morph = 0; morph < morphs; morph++) {
            crowd.morphWeights[character * morphs + morph] = local[at + spacing * (first + morph)];
        }
    }
}
