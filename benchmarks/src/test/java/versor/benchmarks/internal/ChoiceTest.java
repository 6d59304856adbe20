package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import versor.clip.Clip;
import versor.model.Models;

class ChoiceTest {
    @Test
    void anotherJvmGetsTheSameClipsAndRoles() {
        Path file = Path.of("../models/scout.glb");
        List<String> names = Models.load(file).clips().stream().map(Clip::name).toList();
        List<String> arguments = new Choice(file, names.indexOf("run"), names.indexOf("walk"), "idle=2").arguments();
        Workload work = Choice.parse(arguments).load();

        assertThat(arguments).hasSize(Choice.ARGUMENTS);
        assertThat(work.original.name()).isEqualTo("run");
        assertThat(work.fadeTarget().name()).isEqualTo("walk");
        assertThat(work.roles.index(GameRole.IDLE)).isEqualTo(2);
    }
}
