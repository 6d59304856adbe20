package versor.benchmarks.internal;

import java.nio.file.Path;
import java.util.List;
import versor.model.Model;
import versor.model.Models;

/**
 * What the user chose to time, in a form from which another JVM makes the same {@link Workload}. Clips are indices, because
 * names may repeat, and {@code roles} is from {@link GameRoles#encode}.
 */
record Choice(Path file, int clip, int fadeTarget, String roles) {
    /** How many arguments {@link #arguments} gives. */
    static final int ARGUMENTS = 4;

    static Choice parse(List<String> arguments) {
        return new Choice(
                Path.of(arguments.get(0)),
                Integer.parseInt(arguments.get(1)),
                Integer.parseInt(arguments.get(2)),
                arguments.get(3));
    }

    List<String> arguments() {
        return List.of(file.toAbsolutePath().toString(), Integer.toString(clip), Integer.toString(fadeTarget), roles);
    }

    Workload load() {
        return workload(Models.load(file));
    }

    Workload workload(Model model) {
        return new Workload(
                model, model.clips().get(clip), model.clips().get(fadeTarget), GameRoles.decode(model, roles));
    }
}
