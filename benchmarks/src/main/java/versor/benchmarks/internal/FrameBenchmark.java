package versor.benchmarks.internal;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import versor.model.Model;
import versor.model.Models;

/** One frame of one contender. Results stay in arrays that the contender holds, so none of the work can be optimised away. */
@State(Scope.Thread)
public class FrameBenchmark {
    @Param("models/scout.glb")
    public String model = "";

    @Param("0")
    public int clip;

    /** The game character's clips and joints, from {@link GameRoles#encode}. */
    @Param("")
    public String roles = "";

    @Param
    public Contender contender = Contender.CROWD;

    private Runnable work = () -> {};

    @Setup
    public void prepare() {
        Model loaded = Models.load(Path.of(model));
        work = contender.frame(new Workload(loaded, loaded.clips().get(clip), GameRoles.decode(loaded, roles)));
    }

    @Benchmark
    public void frame() {
        work.run();
    }
}
