package versor.benchmarks.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame of posing for a thousand characters. */
@State(Scope.Thread)
public class PoseBenchmark {
    @Param("models/scout.glb")
    public String model = "";

    @Param("")
    public String clip = "";

    @Param({"versor-single", "joml"})
    public String contender = "";

    private @Nullable Poser poser;

    @Setup
    public void prepare() {
        Workload work = Workload.of(model, clip);
        poser = contender.equals("joml") ? new JomlPoser(work, 1000) : new AnimatorPoser(work, 1000);
    }

    @Benchmark
    public void frame() {
        Objects.requireNonNull(poser).pose(Workload.FRAME_SECONDS);
    }
}
