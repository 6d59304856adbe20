package versor.clip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.KeyStore;
import versor.internal.kernel.KeyBlock;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.SkeletonData;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * Step and linear tracks in the form that the kernels sample. Values that never change go into a base pose; the rest go
 * into one {@link KeyBlock} for each distinct list of key times. The tracks themselves are not kept, but can be rebuilt.
 */
final class PackedTracks implements KeyStore {
    /** Tracks with equal timelines share one array of times and one block. */
    private static final class Timeline {
        final float[] times;
        final Interpolation interpolation;

        @Nullable
        KeyBlock block;

        Timeline(Track track) {
            times = track.times;
            interpolation = track.interpolation();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Timeline that
                    && interpolation == that.interpolation
                    && Arrays.equals(times, that.times);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(times);
        }
    }

    private record Header(Channel channel, int target, Timeline timeline) {}

    private final int stride;
    private final float[] base;
    private final KeyBlock[] blocks;
    private final List<Header> headers = new ArrayList<>();

    PackedTracks(Skeleton skeleton, List<Track> tracks) {
        stride = PoseData.padded(skeleton.jointCount());
        base = Backing.dataOf(skeleton).restLocal.clone();
        Map<Timeline, List<Track>> groups = new LinkedHashMap<>();
        for (Track track : tracks) {
            groups.computeIfAbsent(new Timeline(track), unused -> new ArrayList<>())
                    .add(track);
        }
        groups.forEach(this::pack);
        blocks = groups.keySet().stream()
                .flatMap(timeline -> Stream.ofNullable(timeline.block))
                .toArray(KeyBlock[]::new);
    }

    private void pack(Timeline timeline, List<Track> tracks) {
        NavigableMap<Integer, float[]> rotations = new TreeMap<>();
        NavigableMap<Integer, float[]> numbers = new TreeMap<>();
        for (Track track : tracks) {
            Channel channel = track.channel();
            headers.add(new Header(channel, track.target(), timeline));
            for (int component = 0; component < channel.components(); component++) {
                int slot = channel.slot(track.target(), component, stride);
                base[slot] = track.values[component];
                if (!moves(track, component)) {
                    continue;
                }
                if (channel == Channel.ROTATION) {
                    rotations.put(channel.slot(track.target(), 0, stride), track.values);
                } else {
                    numbers.put(slot, column(track, component));
                }
            }
        }
        if (!rotations.isEmpty() || !numbers.isEmpty()) {
            timeline.block =
                    new KeyBlock(timeline.times, timeline.interpolation == Interpolation.STEP, rotations, numbers);
        }
    }

    private static boolean moves(Track track, int component) {
        for (int i = component; i < track.values.length; i += track.keySize()) {
            if (track.values[i] != track.values[component]) {
                return true;
            }
        }
        return false;
    }

    private static float[] column(Track track, int component) {
        float[] column = new float[track.keyCount()];
        for (int key = 0; key < column.length; key++) {
            column[key] = track.values[key * track.keySize() + component];
        }
        return column;
    }

    @Override
    public void writeBase(float[] local, int at) {
        System.arraycopy(base, 0, local, at, base.length);
    }

    @Override
    public void writeMoving(double seconds, float[] local, int at, int spacing, float[] work) {
        for (KeyBlock block : blocks) {
            block.sample(seconds, stride, local, at, spacing, work);
        }
    }

    @Override
    public KeyStore masked(Skeleton skeleton, BitSet included) {
        SkeletonData data = Backing.dataOf(skeleton);
        boolean whole = Arrays.stream(blocks)
                .flatMapToInt(
                        block -> IntStream.concat(Arrays.stream(block.rotationSlots), Arrays.stream(block.numberSlots)))
                .allMatch(slot -> included.get(data.maskBit(slot)));
        return whole
                ? this
                : new PackedTracks(
                        skeleton,
                        unpack().filter(track -> ClipAccess.includes(included, skeleton, track))
                                .toList());
    }

    @Override
    public long bytes() {
        return 100
                + 4L * base.length
                + 28L * headers.size()
                + Arrays.stream(blocks).mapToLong(KeyBlock::bytes).sum()
                + headers.stream()
                        .map(Header::timeline)
                        .distinct()
                        .mapToLong(timeline -> 44 + 4L * timeline.times.length)
                        .sum();
    }

    @Override
    public Stream<Track> unpack() {
        return headers.stream().map(this::unpack);
    }

    private Track unpack(Header header) {
        Timeline timeline = header.timeline();
        KeyBlock block = timeline.block;
        int components = header.channel().components();
        float[] values = new float[timeline.times.length * components];
        for (int component = 0; component < components; component++) {
            int lane = block == null ? -1 : lane(block, header, component);
            float constant = base[header.channel().slot(header.target(), component, stride)];
            for (int key = 0; key < timeline.times.length; key++) {
                values[key * components + component] =
                        block == null || lane < 0 ? constant : block.keys[key * block.keySize + lane];
            }
        }
        return new Track(header.channel(), header.target(), timeline.interpolation, timeline.times, values);
    }

    /** Where the component is within one of the block's keys, or −1 if it is constant. */
    private int lane(KeyBlock block, Header header, int component) {
        int rotations = block.rotationSlots.length;
        if (header.channel() == Channel.ROTATION) {
            int index = Arrays.binarySearch(block.rotationSlots, Channel.ROTATION.slot(header.target(), 0, stride));
            return index < 0 ? -1 : component * rotations + index;
        }
        int index = Arrays.binarySearch(block.numberSlots, header.channel().slot(header.target(), component, stride));
        return index < 0 ? -1 : 4 * rotations + index;
    }
}
