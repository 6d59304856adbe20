package versor.clip.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.clip.Channel;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.internal.kernel.Kernels;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.Scratch;
import versor.internal.kernel.Segments;
import versor.internal.kernel.SkeletonData;
import versor.internal.kernel.SlerpSeries;
import versor.internal.kernel.Slots;
import versor.skeleton.Skeleton;

/**
 * Compressed keys, which play as they are. A rotation is three lanes, its stereographic projection from −1, and is slerped;
 * any other number is one lane. The lanes are every rotation's first, then every second and third, then the numbers.
 */
public final class CodedKeys implements KeyStore {
    final SkeletonData skeleton;
    final FrameTimes times;

    /** Each rotation's x slot in the pose, and each number's slot. */
    final Slots rotations;

    final Slots numbers;

    /** The values that never change and differ from the rest pose. */
    final int[] constantSlots;

    final float[] constants;
    final Segments segments;

    /** For each segment, the degree of {@link SlerpSeries} that its widest step needs. */
    private final byte[] degrees;

    public CodedKeys(
            SkeletonData skeleton,
            FrameTimes times,
            int[] rotationSlots,
            int[] numberSlots,
            int[] constantSlots,
            float[] constants,
            Segments segments) {
        this.skeleton = skeleton;
        this.times = times;
        rotations = new Slots(rotationSlots);
        numbers = new Slots(numberSlots);
        this.constantSlots = constantSlots;
        this.constants = constants;
        this.segments = segments;
        degrees = new byte[Segments.count(times.count, segments.lengthBits)];
        float[] work = Scratch.upTo(skeleton.scratchModel);
        int pitch = PoseData.padded(rotationSlots.length);
        for (int frame = 0; frame < times.count - 1; frame++) {
            decode(frame, work, skeleton.scratchKeys);
            int first = quaternions(skeleton.scratchKeys);
            double least = 1;
            for (int i = first; i < first + rotationSlots.length; i++) {
                double cosine = 0;
                for (int row = 0; row < 4; row++) {
                    cosine += (double) work[i + row * pitch] * work[i + (4 + row) * pitch];
                }
                least = Math.min(least, cosine);
            }
            int segment = frame >> segments.lengthBits;
            degrees[segment] = (byte) Math.max(degrees[segment], SlerpSeries.degree(least));
        }
    }

    private CodedKeys(CodedKeys whole, SkeletonData skeleton, IntUnaryOperator slotOf) {
        this.skeleton = skeleton;
        times = whole.times;
        degrees = whole.degrees;
        rotations = new Slots(remap(whole.rotations.all, slotOf));
        numbers = new Slots(remap(whole.numbers.all, slotOf));
        constantSlots = remap(whole.constantSlots, slotOf);
        constants = new float[constantSlots.length];
        for (int i = 0, kept = 0; kept < constants.length; i++) {
            if (slotOf.applyAsInt(whole.constantSlots[i]) >= 0) {
                constants[kept++] = whole.constants[i];
            }
        }
        int[] laneSlots = Stream.of(whole.rotations.all, whole.rotations.all, whole.rotations.all, whole.numbers.all)
                .flatMapToInt(Arrays::stream)
                .toArray();
        segments = whole.segments.keeping(lane -> slotOf.applyAsInt(laneSlots[lane]) >= 0);
    }

    private static int[] remap(int[] slots, IntUnaryOperator slotOf) {
        return Arrays.stream(slots).map(slotOf).filter(slot -> slot >= 0).toArray();
    }

    @Override
    public KeyStore masked(Skeleton unused, BitSet included) {
        CodedKeys kept = restOutside(included);
        return kept.segments == segments ? this : kept;
    }

    /** Returns keys that share these words, and leave at rest every joint and morph that a mask does not include. */
    public CodedKeys restOutside(BitSet included) {
        return new CodedKeys(this, skeleton, slot -> included.get(skeleton.maskBit(slot)) ? slot : -1);
    }

    /**
     * Returns keys that share these words, for a skeleton with the same morphs and some of the joints. {@code jointOf} gives
     * each joint's index there, or −1 for one that is left out.
     */
    public CodedKeys onSkeleton(SkeletonData pruned, IntUnaryOperator jointOf) {
        return new CodedKeys(this, pruned, slot -> {
            int morph = slot - PoseData.MORPH_ROW * skeleton.stride;
            if (morph >= 0) {
                return PoseData.MORPH_ROW * pruned.stride + morph;
            }
            int joint = jointOf.applyAsInt(slot % skeleton.stride);
            return joint < 0 ? -1 : slot / skeleton.stride * pruned.stride + joint;
        });
    }

    /** Returns the joints of which some value changes. */
    public BitSet movingJoints() {
        BitSet moving = new BitSet();
        IntStream.concat(Arrays.stream(rotations.all), Arrays.stream(numbers.all))
                .map(skeleton::maskBit)
                .filter(bit -> bit < skeleton.parents.length)
                .forEach(moving::set);
        return moving;
    }

    @Override
    public void writeBase(float[] local, int at) {
        System.arraycopy(skeleton.restLocal, 0, local, at, skeleton.restLocal.length);
        for (int i = 0; i < constants.length; i++) {
            local[at + constantSlots[i]] = constants[i];
        }
    }

    @Override
    public void writeMoving(double seconds, float[] local, int at, int spacing, float[] work) {
        int frame = frameAt(seconds);
        float t = times.fraction(frame, seconds);
        int degree = degrees[frame >> segments.lengthBits];
        int from = skeleton.scratchKeys;
        segments.read(frame, work, from);
        SlerpSeries.fill(t, degree, work);
        Kernels.ACTIVE.slerpProjections(
                work, from, from + segments.lanes.length, rotations.all.length, degree, quaternions(from));
        finish(t, work, from, local, at, spacing);
    }

    /** Returns how many values {@link #frameAt} can have: one for each frame but the last. */
    public int intervals() {
        return times.count - 1;
    }

    /** Returns the frame that starts the interval holding a time, clamped to the intervals that exist. */
    public int frameAt(double seconds) {
        return times.before(seconds);
    }

    /** Returns the room that {@link #decode} needs. */
    public int decodedFloats() {
        return quaternions(0) + 8 * PoseData.padded(rotations.all.length);
    }

    /** Writes the lanes of a frame and of the next, and then their quaternions, in {@code work} from {@code decoded} on. */
    public void decode(int frame, float[] work, int decoded) {
        segments.read(frame, work, decoded);
        Kernels.ACTIVE.unproject(
                work, decoded, decoded + segments.lanes.length, rotations.all.length, quaternions(decoded));
    }

    private int quaternions(int decoded) {
        return decoded + 2 * segments.lanes.length;
    }

    /** Does {@link #writeMoving} from what {@link #decode} wrote for that time's frame, which it leaves for other times to use. */
    public void interpolate(int frame, double seconds, float[] work, int decoded, float[] local, int at, int spacing) {
        float t = times.fraction(frame, seconds);
        int quaternions = quaternions(decoded);
        int row = rotations.all.length;
        int pitch = PoseData.padded(row);
        int degree = degrees[frame >> segments.lengthBits];
        SlerpSeries.fill(t, degree, work);
        Kernels.ACTIVE.slerp(work, quaternions, quaternions + 4 * pitch, pitch, row, degree, work);
        finish(t, work, decoded, local, at, spacing);
    }

    /** Puts the slerped rotations in the pose, and then the numbers at the fraction {@code t} between the decoded lanes. */
    private void finish(float t, float[] work, int decoded, float[] local, int at, int spacing) {
        rotations.putRotations(work, local, at, spacing, skeleton.stride);
        int from = decoded + 3 * rotations.all.length;
        Kernels.ACTIVE.lerp(work, from, from + segments.lanes.length, numbers.all.length, t, work);
        numbers.putNumbers(work, local, at, spacing);
    }

    @Override
    public Stream<Track> unpack() {
        BitSet moving = new BitSet();
        IntStream.concat(Arrays.stream(rotations.all), Arrays.stream(numbers.all))
                .forEach(slot -> moving.set(firstSlot(slot)));
        BitSet keyed = (BitSet) moving.clone();
        Arrays.stream(constantSlots).forEach(slot -> keyed.set(firstSlot(slot)));
        int[] slots = keyed.stream().toArray();
        float[][] values = new float[slots.length][];
        Arrays.setAll(
                values, i -> new float[channel(slots[i]).components() * (moving.get(slots[i]) ? times.count : 1)]);

        float[] all = times.all();
        float[] local = new float[skeleton.restLocal.length];
        writeBase(local, 0);
        for (int frame = 0; frame < all.length; frame++) {
            writeKey(frame, local);
            for (int i = 0; i < slots.length; i++) {
                int components = channel(slots[i]).components();
                for (int c = 0; c < components && components * frame < values[i].length; c++) {
                    values[i][components * frame + c] = local[slots[i] + c * skeleton.stride];
                }
            }
        }
        return IntStream.range(0, slots.length)
                .mapToObj(i -> new Track(
                        channel(slots[i]),
                        channel(slots[i]) == Channel.MORPH_WEIGHT
                                ? slots[i] - PoseData.MORPH_ROW * skeleton.stride
                                : slots[i] % skeleton.stride,
                        Interpolation.LINEAR,
                        moving.get(slots[i]) ? all : new float[1],
                        values[i]));
    }

    /** Writes one frame's own values. Nothing is rounded that depends on the processor, since root motion is made from them. */
    private void writeKey(int frame, float[] local) {
        float[] work = Scratch.upTo(skeleton.scratchModel);
        int interval = Math.min(frame, intervals() - 1);
        int from = skeleton.scratchKeys;
        int to = from + segments.lanes.length;
        segments.read(interval, work, from);
        SlerpSeries.fill(frame - interval, 0, work);
        Kernels.SCALAR.slerpProjections(work, from, to, rotations.all.length, 0, quaternions(from));
        rotations.putRotations(work, local, 0, 1, skeleton.stride);
        int firstNumber = (frame == interval ? from : to) + 3 * rotations.all.length;
        System.arraycopy(work, firstNumber, work, Scratch.TEMPORARY, numbers.all.length);
        numbers.putNumbers(work, local, 0, 1);
    }

    private Channel channel(int slot) {
        int row = slot / skeleton.stride;
        return row >= PoseData.MORPH_ROW
                ? Channel.MORPH_WEIGHT
                : row >= PoseData.SCALE_ROW
                        ? Channel.SCALE
                        : row >= PoseData.ROTATION_ROW ? Channel.ROTATION : Channel.TRANSLATION;
    }

    /** Returns the slot of the first component of what a slot belongs to. */
    private int firstSlot(int slot) {
        return channel(slot) == Channel.MORPH_WEIGHT
                ? slot
                : row(channel(slot)) * skeleton.stride + slot % skeleton.stride;
    }

    /** Returns a channel's first row in {@link PoseData#local}. */
    public static int row(Channel channel) {
        return switch (channel) {
            case TRANSLATION -> PoseData.TRANSLATION_ROW;
            case ROTATION -> PoseData.ROTATION_ROW;
            case SCALE -> PoseData.SCALE_ROW;
            case MORPH_WEIGHT -> PoseData.MORPH_ROW;
        };
    }

    @Override
    public long bytes() {
        return 340
                + degrees.length
                + 4L
                        * (rotations.all.length
                                + numbers.all.length
                                + 2L * constants.length
                                + segments.lanes.length
                                + segments.words.length
                                + (times.listed == null ? 0 : times.count));
    }
}
