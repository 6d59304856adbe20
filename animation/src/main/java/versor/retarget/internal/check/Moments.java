package versor.retarget.internal.check;

import java.util.stream.IntStream;
import versor.clip.Clip;

/** The times at which a clip is checked. */
final class Moments {
    /** At most so many, since a pose of the skin costs a hundred times one of the bones. */
    static final int FOR_BONES = 1200;

    static final int FOR_SKIN = 120;

    private static final int FEWEST = 24;
    private static final double RATE = 30;

    private Moments() {}

    /** Returns the middles of equal parts of a clip. That leaves out the reference pose that many captures start with. */
    static double[] of(Clip clip, int most) {
        int count = clip.duration() > 0 ? (int) Math.min(most, Math.max(FEWEST, RATE * clip.duration())) : 1;
        return IntStream.range(0, count)
                .mapToDouble(part -> clip.duration() * (part + 0.5) / count)
                .toArray();
    }
}
