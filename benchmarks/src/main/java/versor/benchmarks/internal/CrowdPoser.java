package versor.benchmarks.internal;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.joml.Matrix4f;
import versor.clip.Clip;
import versor.play.Crowd;
import versor.skin.Skin;

/** Versor's {@link Crowd}, on one thread or helped by an ordinary thread pool. */
final class CrowdPoser implements Poser {
    private final Crowd crowd;
    private final int threads;
    private final ExecutorService pool;

    CrowdPoser(Workload work, List<Clip> clips, int characters, int threads) {
        crowd = new Crowd(List.of(work.skin), characters);
        for (int character = 0; character < characters; character++) {
            crowd.play(character, clips.get(character % clips.size()), work.phase(character));
        }
        this.threads = threads;
        pool = Executors.newSingleThreadExecutor(task -> {
            Thread helper = new Thread(task);
            helper.setDaemon(true);
            return helper;
        });
    }

    @Override
    public void pose(float seconds) {
        crowd.update(seconds, pool, threads);
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        return Poser.fromRows(crowd.palettes(), character * crowd.paletteFloats() + Skin.MATRIX_FLOATS * entry);
    }
}
