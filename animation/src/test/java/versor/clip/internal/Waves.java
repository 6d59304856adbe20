package versor.clip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.compress.Compressor;
import versor.skeleton.Skeleton;

/** Generated clips that are smooth enough to compress. */
public final class Waves {
    private Waves() {}

    /** Turns, moves and scales each of the joints, and moves the first morph, for two seconds. */
    public static List<Track> tracks(Random random, int frames, int... joints) {
        List<Track> tracks = new ArrayList<>();
        for (int joint : joints) {
            double[] axis = Reference.randomRotation(random);
            float[] angles = wave(random, frames, 1, 0, 60);
            float[] keys = Reference.floats(IntStream.range(0, frames)
                    .mapToObj(key -> Reference.axisAngle(axis[0], axis[1], axis[2], angles[key]))
                    .toArray(double[][]::new));
            tracks.add(Rigs.linear(Channel.ROTATION, joint, 2, keys));
            tracks.add(Rigs.linear(Channel.TRANSLATION, joint, 2, wave(random, frames, 3, 0.2, 0.1)));
            tracks.add(Rigs.linear(Channel.SCALE, joint, 2, wave(random, frames, 3, 1, 0.05)));
        }
        tracks.add(Rigs.linear(Channel.MORPH_WEIGHT, 0, 2, wave(random, frames, 1, 0.5, 0.5)));
        return tracks;
    }

    private static float[] wave(Random random, int frames, int components, double middle, double size) {
        double rate = random.nextDouble(0.02, 0.1);
        return Reference.floats(IntStream.range(0, frames * components)
                .mapToDouble(i -> middle + size * Math.sin(rate * Math.floorDiv(i, components) + i % components))
                .toArray());
    }

    public static Clip compressed(Skeleton skeleton, List<Track> tracks) {
        Clip clip = new Compressor(skeleton, List.of(), 0.001)
                .compress(new Clip("waves", skeleton, tracks))
                .clip();
        assertThat(ClipAccess.get().keys(clip)).isInstanceOf(CodedKeys.class);
        return clip;
    }
}
