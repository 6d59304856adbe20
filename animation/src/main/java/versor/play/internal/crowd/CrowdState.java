package versor.play.internal.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.kernel.SkinData;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/** A crowd's characters as parallel arrays, and the order in which to pose them. */
public final class CrowdState {
    final Skeleton skeleton;

    /** All the skins as one. */
    final SkinData skin;

    private final Skin joined;

    public final int paletteFloats;
    public final float[] palettes;
    public final float[] morphWeights;
    public final double[] times;
    public final double[] speeds;
    public final CrowdPlan[] plans;

    /** Each character is posed once in this many updates. */
    public final int[] intervals;

    /**
     * The characters, with those that play the same clip together, so that its keys and constants stay at hand. Many that play
     * one compressed clip are also in the order of their frames.
     */
    final int[] order;

    double step;

    private long updates;

    /** The update in which each character first shows what it was last given. */
    private final long[] firstUpdates;

    private final List<CrowdPlan> known = new ArrayList<>();
    private final IdentityHashMap<Clip, List<CrowdPlan>> byClip = new IdentityHashMap<>();
    private final FrameOrder frameOrder;
    private int[] nextPlaces = {};
    private boolean ordered;

    /** The characters whose animators keep their time, and have already taken an update's step when it is prepared. */
    final BitSet acting = new BitSet();

    private final IntToDoubleFunction timeAfterUpdate = this::timeAfterUpdate;

    public CrowdState(List<Skin> skins, int size) {
        skeleton = skins.get(0).skeleton();
        joined = new Skin(
                skeleton,
                skins.stream()
                        .flatMapToInt(own -> IntStream.range(0, own.size()).map(own::joint))
                        .toArray(),
                skins.stream()
                        .flatMap(own -> IntStream.range(0, own.size())
                                .mapToObj(entry -> own.inverseBind(entry, new Matrix4f())))
                        .toList());
        skin = CrowdPlan.dataOf(joined);
        paletteFloats = Skin.MATRIX_FLOATS * joined.size();
        if ((long) size * Math.max(paletteFloats, skeleton.morphCount()) > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("The palettes of " + size + " characters do not fit in one array");
        }
        palettes = new float[size * paletteFloats];
        morphWeights = new float[size * skeleton.morphCount()];
        times = new double[size];
        speeds = new double[size];
        plans = new CrowdPlan[size];
        order = new int[size];
        frameOrder = new FrameOrder(size);
        intervals = new int[size];
        firstUpdates = new long[size];
        Arrays.fill(intervals, 1);
        Arrays.fill(speeds, 1);
        CrowdPlan rest = planOf(new Clip("rest pose", skeleton, List.of()), null);
        Arrays.fill(plans, rest);
        rest.players = size;
    }

    private CrowdPlan planOf(Clip clip, @Nullable BitSet mask) {
        List<CrowdPlan> ofClip = byClip.computeIfAbsent(clip, unused -> new ArrayList<>());
        for (int i = 0; i < ofClip.size(); i++) {
            if (Objects.equals(ofClip.get(i).mask, mask)) {
                return ofClip.get(i);
            }
        }
        CrowdPlan plan = new CrowdPlan(clip, mask, joined, known.size());
        ofClip.add(plan);
        known.add(plan);
        if (plan.coded != null) {
            frameOrder.reserve(plan.coded);
        }
        nextPlaces = new int[known.size()];
        return plan;
    }

    /** Characters of one interval take turns, so that each update has about the same work. */
    boolean isDue(int character) {
        return intervals[character] == 1
                || firstUpdates[character] == updates
                || (updates + character) % intervals[character] == 0;
    }

    /** Returns the time that this update's step takes a looping character to. */
    double nextTime(int character) {
        double duration = plans[character].clip.duration();
        double time = times[character] + step * speeds[character];
        if (time < 0 || time >= duration) {
            return duration > 0 ? duration * (time / duration - Math.floor(time / duration)) : 0;
        }
        return time;
    }

    private double timeAfterUpdate(int character) {
        return acting.get(character) ? times[character] : nextTime(character);
    }

    public void assign(int character, Clip clip, @Nullable BitSet mask) {
        CrowdPlan plan = planOf(clip, mask);
        firstUpdates[character] = updates + 1;
        plans[character].players--;
        plans[character] = plan;
        plans[character].players++;
        ordered = false;
    }

    /** Sets the next update's time step, and brings {@link #order} up to date by counting. */
    public void prepare(double seconds) {
        step = seconds;
        updates++;
        for (int i = 0, place = 0; !ordered && i < known.size(); i++) {
            nextPlaces[i] = place;
            place += known.get(i).players;
        }
        for (int character = 0; !ordered && character < plans.length; character++) {
            order[nextPlaces[plans[character].index]++] = character;
        }
        ordered = true;
        for (int place = 0; place < order.length; place += plans[order[place]].players) {
            CrowdPlan plan = plans[order[place]];
            if (plan.coded != null) {
                frameOrder.sort(order, place, place + plan.players, plan.coded, timeAfterUpdate);
            }
        }
    }
}
