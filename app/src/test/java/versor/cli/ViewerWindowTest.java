package versor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.ClipEvent;
import versor.model.Models;
import versor.samples.internal.ui.Theme;

/** Drives the real viewer, in its own process, with a real pointer and keyboard. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Xvfb and xdotool are Linux programs")
class ViewerWindowTest {
    private static final int RULER_Y = 585;
    private static final int CONTACT = 0x7BE8A8;

    @TempDir
    Path folder;

    private VirtualScreen screen;

    @Test
    @Timeout(240)
    void draggingThePlayheadChangesThePoseAndQuittingSavesAnEdit() throws Exception {
        try (VirtualScreen opened = new VirtualScreen(folder)) {
            screen = opened;
            Process viewer = versor("view", "--clip", "tumble");
            try {
                await("the character", () -> jacket(scene()).count() > 300);
                screen.xdotool("mousemove 700 300 key Home");
                await("her upright", () -> jacketIsAboveTrousers(scene()));
                int[] upright = settledScene();

                // Two fifths through the clip she is upside down.
                screen.xdotool("mousemove 408 " + RULER_Y + " mousedown 1 mousemove 600 " + RULER_Y + " mousemove 751 "
                        + RULER_Y + " mouseup 1");
                await("her upside down", () -> !jacketIsAboveTrousers(settledScene()));

                screen.xdotool("mousedown 1 mousemove 300 " + RULER_Y + " mouseup 1");
                await("the first pose again", () -> Arrays.equals(scene(), upright));

                screen.xdotool("key F12");
                await("a screenshot", () -> Files.exists(folder.resolve("versor-1.png")));
                assertThat(ImageIO.read(folder.resolve("versor-1.png").toFile()).getWidth())
                        .isEqualTo(VirtualScreen.WIDTH);

                // With an event added, quitting asks first; its default is to save, and then the viewer ends.
                screen.xdotool("key m h o p Return ctrl+q Return Return");
                await("the viewer's end", () -> !viewer.isAlive());
                assertThat(Models.load(folder.resolve("scout-edited.glb"))
                                .clip("tumble")
                                .events())
                        .containsExactly(new ClipEvent("hop", 0));
            } finally {
                viewer.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    @Timeout(240)
    void aMachinesButtonChangesItsStateAndSavingItsFileKeepsThat() throws Exception {
        String machine = """
                {"version": 2, "triggers": ["go"],
                 "states": [{"name": "stand", "clip": "idle"}, {"name": "flip", "clip": "%s", "speed": 0, "startAt": 0.4}],
                 "transitions": [{"from": "stand", "to": "flip", "on": "go"}]}
                """;
        Path file = Files.writeString(folder.resolve("moves.json"), machine.formatted("idle"));
        try (VirtualScreen opened = new VirtualScreen(folder)) {
            screen = opened;
            Process viewer = versor("view", "--machine", "moves.json");
            try {
                await("the character", () -> jacket(middle()).count() > 300);
                assertThat(secondStateIsLit()).isFalse();
                screen.xdotool("mousemove 130 76 click 1");
                await("the second state", this::secondStateIsLit);
                assertThat(jacketIsAboveTrousers(middle())).isTrue();

                Files.writeString(file, machine.formatted("tumble"));
                await("her upside down", () -> !jacketIsAboveTrousers(middle()));
                assertThat(secondStateIsLit()).isTrue();
            } finally {
                viewer.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    @Timeout(240)
    void aDrivenCharacterShowsItsPathsWhileAKeyIsHeldAndItsContactsUntilTheyAreSwitchedOff() throws Exception {
        try (VirtualScreen opened = new VirtualScreen(folder)) {
            screen = opened;
            Process viewer = versor("drive", "--keep", "idle,walk,run");
            try {
                await("a planted foot", () -> groundShows(CONTACT));
                assertThat(groundShows(Theme.ACCENT)).isFalse();
                screen.xdotool("mousemove 700 300 keydown d");
                await("both paths", () -> groundShows(Theme.ACCENT) && groundShows(Theme.WARNING));
                screen.xdotool("keyup d");
                await("her standing", () -> !groundShows(Theme.ACCENT) && groundShows(CONTACT));
                screen.xdotool("key f");
                await("no contacts", () -> !groundShows(CONTACT));
            } finally {
                viewer.destroyForcibly().waitFor();
            }
        }
    }

    private boolean groundShows(int rgb) throws IOException {
        return Arrays.stream(screen.pixels(400, 400, 800, 390))
                        .filter(pixel -> pixel == rgb)
                        .count()
                > 30;
    }

    private boolean secondStateIsLit() throws IOException {
        return screen.pixels(1180, 66, 1, 1)[0] == Theme.SELECTED;
    }

    private int[] middle() throws IOException {
        return screen.pixels(380, 60, 520, 640);
    }

    private Process versor(String command, String option, String value) throws IOException {
        return screen.start(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                command,
                option,
                value));
    }

    private int[] scene() throws IOException {
        return screen.pixels(500, 90, 520, 400);
    }

    private int[] settledScene() throws Exception {
        int[][] last = {scene()};
        await("a still picture", () -> {
            Thread.sleep(700);
            int[] before = last[0];
            last[0] = scene();
            return Arrays.equals(before, last[0]);
        });
        return last[0];
    }

    private static IntStream jacket(int[] pixels) {
        return IntStream.range(0, pixels.length)
                .filter(i -> (pixels[i] >> 16) > 150 && (pixels[i] >> 8 & 0xFF) < 125 && (pixels[i] & 0xFF) < 60);
    }

    private static boolean jacketIsAboveTrousers(int[] pixels) {
        IntStream trousers =
                IntStream.range(0, pixels.length).filter(i -> (pixels[i] >> 16) < 55 && (pixels[i] & 0xFF) > 95);
        return jacket(pixels).average().orElse(Double.NaN) < trousers.average().orElse(Double.NaN);
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        for (int attempt = 0; !condition.call(); attempt++) {
            assertThat(attempt)
                    .as("waiting for %s; the viewer printed: %s", what, Files.readString(folder.resolve("log")))
                    .isLessThan(300);
            Thread.sleep(100);
        }
    }
}
