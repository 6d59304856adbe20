package versor.app.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.model.Model;
import versor.samples.internal.characters.Bundled;

class LiveMachineTest {
    private static final Model SCOUT = Bundled.load(Bundled.SCOUT);
    private static final String MACHINE = """
            {"version": 2, "parameters": {"speed": {"initial": 0, "halfLife": 0.5}, "pace": 1},
             "states": [{"name": "idle", "clip": "idle"}, {"name": "on foot", "states": [
               {"name": "stand", "clip": "idle"}, {"name": "walk", "clip": "walk_forward", "speed": "pace"}]}],
             "layers": [{"name": "arms", "mask": "chest", "states": [{"name": "rest"}, {"name": "aim", "clip": "aim"}]}]}
            """;

    @TempDir
    Path folder;

    private LiveMachine live;
    private int saves;

    private void save(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("moves.json"), text);
        Files.setLastModifiedTime(file, FileTime.fromMillis(10_000L * ++saves));
        if (live != null) {
            live.reloadIfSaved();
        }
    }

    @BeforeEach
    void walkForHalfASecond() throws IOException {
        save(MACHINE);
        live = new LiveMachine(SCOUT, folder.resolve("moves.json"));
        live.animator().enter(List.of("on foot", "walk"), 0).layer("arms").enter("aim", 0);
        live.set("speed", 2);
        live.update(0.5);
    }

    @Test
    void savingKeepsTheStatesTheTimeAndWhatTheUserHasSet() throws IOException {
        save(MACHINE.replace("\"pace\": 1", "\"pace\": 0.5"));
        assertThat(live.reloads()).isEqualTo(1);
        assertThat(live.animator().isIn("walk")).isTrue();
        assertThat(live.player("arms").state()).isEqualTo("aim");
        assertThat(live.animator().parameter("speed")).isCloseTo(1, within(1e-5f));
        assertThat(live.target("speed")).isEqualTo(2);
        live.update(0.5);
        assertThat(live.animator().time()).isCloseTo(0.75, within(1e-9));
        // She walks a metre in a second of her clip.
        assertThat(live.toWorld.m32()).isCloseTo(0.75f, within(1e-3f));
    }

    @Test
    void aStateThatIsGoneFallsBackToItsMachine() throws IOException {
        save(MACHINE.replace("\"walk\"", "\"stroll\"").replace("arms", "hands"));
        assertThat(live.animator().isIn("stand")).isTrue();
        assertThat(live.player("hands").state()).isEqualTo("rest");
    }

    @Test
    void aMistakeIsShownWhileTheOldMachinePlaysOn() throws IOException {
        save(MACHINE.replace("walk_forward", "walk_forwrad"));
        assertThat(live.fault()).contains("states[1].states[1].clip", "nearest: \"walk_forward\"");
        Files.delete(live.path);
        live.reloadIfSaved();
        live.update(0.25);
        save(MACHINE);
        assertThat(live.fault()).isEmpty();
        assertThat(live.animator().time()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void theRowsShowEveryStateWithItsWeight() {
        live.animator().enter("idle", 1);
        live.update(0.25);
        assertThat(StatePanel.rowsOf(live))
                .extracting(row -> row.label() + " " + row.weight() + (row.current() ? " now" : ""))
                .containsExactly(
                        "States 1.0",
                        "idle 0.25 now",
                        "on foot 0.75",
                        "stand 0.0",
                        "walk 0.75",
                        "Layer arms 1.0",
                        "rest 0.0",
                        "aim 1.0 now");
    }
}
