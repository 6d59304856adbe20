package versor.benchmarks.internal;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame of one contender. Results stay in arrays that the contender holds, so none of the work can be optimised away. */
@State(Scope.Thread)
public class FrameBenchmark {
    @Param("models/scout.glb")
    public String model = "";

    @Param("0")
    public int clip;

    @Param("0")
    public int fadeTarget;

    /** The game character's clips and joints, from {@link GameRoles#encode}. */
    @Param("")
    public String roles = "";

    @Param
    public Contender contender = Contender.CROWD;

    private Runnable work = () -> {};

    @Setup
    public void prepare() {
        work = contender.frame(new Choice(Path.of(model), clip, fadeTarget, roles).load());
    }

    @Benchmark
    public void frame() {
        work.run();
    }
}
