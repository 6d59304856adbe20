package versor.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.clip.Clip;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/** A crowd's characters as parallel arrays, and the order in which to pose them. */
final class CrowdState {
    /** All the skins as one. */
    final Skin skin;

    final int paletteFloats;
    final float[] palettes;
    final float[] morphWeights;
    final double[] times;
    final double[] speeds;
    final CrowdPlan[] plans;

    /** The characters, with those that play the same clip together, so that its keys and constants stay at hand. */
    final int[] order;

    double step;

    private final List<CrowdPlan> known = new ArrayList<>();
    private final IdentityHashMap<Clip, CrowdPlan> byClip = new IdentityHashMap<>();
    private int[] nextPlaces = {};
    private boolean ordered;

    CrowdState(List<Skin> skins, int size) {
        Skeleton skeleton = skins.get(0).skeleton();
        skin = new Skin(
                skeleton,
                skins.stream()
                        .flatMapToInt(own -> IntStream.range(0, own.size()).map(own::joint))
                        .toArray(),
                skins.stream()
                        .flatMap(own -> IntStream.range(0, own.size())
                                .mapToObj(entry -> own.inverseBind(entry, new Matrix4f())))
                        .toList());
        paletteFloats = Skin.MATRIX_FLOATS * skin.size();
        if ((long) size * Math.max(paletteFloats, skeleton.morphCount()) > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("The palettes of " + size + " characters do not fit in one array");
        }
        palettes = new float[size * paletteFloats];
        morphWeights = new float[size * skeleton.morphCount()];
        times = new double[size];
        speeds = new double[size];
        plans = new CrowdPlan[size];
        order = new int[size];
        Arrays.fill(speeds, 1);
        CrowdPlan rest = planOf(new Clip("rest pose", skeleton, List.of()));
        Arrays.fill(plans, rest);
        rest.players = size;
    }

    private CrowdPlan planOf(Clip clip) {
        CrowdPlan plan = byClip.get(clip);
        if (plan == null) {
            plan = new CrowdPlan(clip, skin, known.size());
            byClip.put(clip, plan);
            known.add(plan);
            nextPlaces = new int[known.size()];
        }
        return plan;
    }

    void assign(int character, Clip clip) {
        plans[character].players--;
        plans[character] = planOf(clip);
        plans[character].players++;
        ordered = false;
    }

    /** Sets the next update's time step, and sorts the characters by counting if any has changed its clip. */
    void prepare(double seconds) {
        step = seconds;
        for (int i = 0, place = 0; !ordered && i < known.size(); i++) {
            nextPlaces[i] = place;
            place += known.get(i).players;
        }
        for (int character = 0; !ordered && character < plans.length; character++) {
            order[nextPlaces[plans[character].index]++] = character;
        }
        ordered = true;
    }
}
