package versor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Track;
import versor.model.Models;

class CommandsTest {
    @TempDir
    Path folder;

    private Path arm() {
        return Cli.arm(folder.resolve("arm.glb"), "shoulder", 120);
    }

    @Test
    void posePrintsWorldSpaceAndClampsTimes() throws IOException {
        JsonNode frames = Cli.run("pose", arm(), "--clip", "swing", "--time", "0.75,9,-1", "--vertices")
                .json()
                .get("frames");
        assertThat(frames.at("/0/joints/1/name").asText()).isEqualTo("tip");
        assertThat(frames.at("/0/joints/1/parent").asInt()).isZero();
        assertThat(Cli.numbers(frames.at("/0/joints/1/position")))
                .containsExactly(new double[] {0, 1, 0}, within(1e-6));
        assertThat(Cli.numbers(frames.at("/0/joints/1/rotation")))
                .containsExactly(new double[] {0, 0, Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-6));
        assertThat(Cli.numbers(frames.at("/1/vertices/0")))
                .containsExactly(new double[] {-0.5, Math.sqrt(0.75), 0}, within(1e-6));
        assertThat(Cli.numbers(frames.at("/2/vertices/0"))).containsExactly(1, 0, 0);
    }

    @Test
    void inspectListsEverything() throws IOException {
        JsonNode json = Cli.run("inspect", arm(), "--json").json();
        assertThat(json.fieldNames()).toIterable().containsExactly("joints", "meshes", "clips", "notes", "warnings");
        assertThat(json.at("/clips/0").toString()).isEqualTo("{\"name\":\"swing\",\"duration\":1.0}");
        assertThat(Cli.run("inspect", arm()).out()).contains("2 joints", "    1    tip", "1 mesh", "swing    1.000");
    }

    @Test
    void namesCannotActOnATerminalAndKeepTheirValueInJson() throws IOException {
        String name = "é骨\u001b[2J\u009b\n\u202e\"😀";
        Path file = Cli.arm(folder.resolve("odd.glb"), name, 10);
        assertThat(Cli.run("inspect", file).out()).contains("é骨\\u001B[2J\\u009B\\u000A\\u202E\"😀");
        Cli json = Cli.run("inspect", file, "--json");
        assertThat(json.out()).doesNotContain("\u001b", "\u009b", "\u202e");
        assertThat(json.json().at("/joints/0/name").asText()).isEqualTo(name);
    }

    @Test
    void unusableInputIsOneLineAndStatusOne() {
        assertThat(Cli.run("inspect", "absent.glb"))
                .isEqualTo(new Cli(1, "", "versor: absent.glb: no such file or folder" + System.lineSeparator()));
        Cli wrongClip = Cli.run("pose", arm(), "--clip", "swign", "--time", 0);
        assertThat(wrongClip.status()).isEqualTo(1);
        assertThat(wrongClip.err())
                .contains("arm.glb: No clip is named \"swign\"; nearest: \"swing\"")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dance",
                "pose a.glb",
                "pose a.glb --time NaN",
                "render a.glb -o a.jpg",
                "render a.glb --size 0x9 -o a.png",
                "inspect"
            })
    void wrongUsageIsStatusTwo(String line) {
        Cli result = Cli.run((Object[]) line.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--help");
    }

    @Test
    void rendersTheCharacterAsPng() throws IOException {
        Path png = folder.resolve("scout.png");
        Cli.run("render", Cli.SCOUT, "--size", "200x150", "-o", png).succeeded();
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(200, 150);
        long orangeJacket = Arrays.stream(image.getRGB(0, 0, 200, 150, null, 0, 200))
                .filter(p -> (p >> 16 & 0xFF) > 180 && (p & 0xFF) < 80)
                .count();
        assertThat(orangeJacket).isBetween(200L, 2000L);
    }

    @Test
    void rendersAClipAsGif() throws IOException {
        Path gif = folder.resolve("arm.gif");
        Cli.run("render", arm(), "--size", "64x48", "-o", gif).succeeded();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(25);
            long changed = Arrays.stream(reader.read(12).getRGB(0, 0, 64, 48, null, 0, 64))
                    .filter(pixel -> pixel >>> 24 != 0)
                    .count();
            assertThat(changed).isBetween(10L, 1000L);
        }
    }

    @Test
    void convertAddsClipsAndPosesLikeItsSource() throws IOException {
        Path out = folder.resolve("both.glb");
        Cli.run("convert", arm(), "--clips", Cli.arm(folder.resolve("nod.glb"), "rig:Shoulder", -90), "-o", out)
                .succeeded();
        JsonNode tip = Cli.run("pose", out, "--clip", "nod", "--time", 1).json().at("/frames/0/joints/1/position");
        assertThat(Cli.numbers(tip)).containsExactly(new double[] {0, -1, 0}, within(1e-6));
        assertThat(Cli.run("convert", out, "-o", out).status()).isEqualTo(1);
    }

    @Test
    void dualSkinningKeepsTheVerticesOfARigidPart() throws IOException {
        JsonNode vertex = Cli.run("pose", arm(), "--skinning", "dual", "--time", 0.75, "--vertices")
                .json()
                .at("/frames/0/vertices/0");
        assertThat(Cli.numbers(vertex)).containsExactly(new double[] {0, 1, 0}, within(1e-6));
    }

    @Test
    void theNoteNamesTheAddedClipsAndHandsAndFeetCanBeFreed() throws IOException {
        String scout = Cli.SCOUT;
        Path spin = folder.resolve("spin.glb");
        Cli.run("convert", scout, "--keep", "tumble", "-o", spin);
        assertThat(Cli.run("pose", scout, "--clips", spin, "--time", 0).err())
                .contains("note: spin.glb: 1 clip copied, since the rig is the same: \"spin\"");
        Object[] borrow = {"pose", scout, "--clips", spin, "--retarget", "--clip", "spin", "--time", 0.2};
        JsonNode own = Cli.run("pose", scout, "--clip", "tumble", "--time", 0.2).json();
        JsonNode free = Cli.run(Stream.concat(Stream.of(borrow), Stream.of("--free-feet", "--free-hands"))
                        .toArray())
                .json();
        for (int joint = 0; joint < own.at("/frames/0/joints").size(); joint++) {
            if (own.at("/frames/0/joints/" + joint + "/name").asText().matches("(hand|foot).*")) {
                double[] expected = Cli.numbers(own.at("/frames/0/joints/" + joint + "/position"));
                double[] actual = Cli.numbers(free.at("/frames/0/joints/" + joint + "/position"));
                assertThat(new double[] {actual[0], actual[2]})
                        .containsExactly(new double[] {expected[0], expected[2]}, within(1e-3));
            }
        }
    }

    @Test
    void anEditThatSpoilsAClipIsReported() {
        Cli result = Cli.run(
                "convert",
                Cli.SCOUT,
                "--clip",
                "jump",
                "--cut",
                "up=0:0.7",
                "--loop",
                "up",
                "-o",
                folder.resolve("up.glb"));
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .containsPattern(
                        "warning: in clip \"up\", \"shin..\" bends \\d+° more or less than in the source at 0.\\d+ s");
    }

    @Test
    void retargetingTakesAMapOrSaysWhatItCouldNotFind() throws IOException {
        Path other = Cli.arm(folder.resolve("crane.glb"), "boom", -90);
        assertThat(Cli.run("pose", arm(), "--clips", other, "--retarget", "--time", 1)
                        .err())
                .contains("crane.glb: it cannot be retargeted", "has no left arm");
        JsonNode json = Cli.run(
                        "pose", arm(), "--clips", other, "--map", "boom=shoulder", "--clip", "crane", "--time", 1)
                .json();
        assertThat(Cli.numbers(json.at("/frames/0/joints/1/position")))
                .containsExactly(new double[] {0, -1, 0}, within(1e-6));
        assertThat(Cli.run("pose", arm(), "--retarget", "--time", 1).status()).isEqualTo(2);
    }

    @Test
    void convertReducesKeysAndSaysByHowMuch() throws IOException {
        Path out = folder.resolve("small.glb");
        assertThat(Cli.run("convert", Cli.SCOUT, "--reduce", 0.005, "-o", out)
                        .succeeded()
                        .out())
                .containsPattern("idle +\\d+ +\\d+ +[0-4]\\.\\d+ mm")
                .contains("all clips");
        ToIntFunction<Path> keys = file -> Models.load(file).clip("idle").tracks().stream()
                .mapToInt(Track::keyCount)
                .sum();
        assertThat(keys.applyAsInt(out)).isLessThan(keys.applyAsInt(Path.of(Cli.SCOUT)) / 4);
        assertThat(Cli.run("convert", Cli.SCOUT, "--reduce", -1, "-o", out).status())
                .isEqualTo(2);
    }

    @Test
    void convertCompressesAndTurnsBack() throws IOException {
        Path small = folder.resolve("small.glb");
        assertThat(Cli.run("convert", Cli.SCOUT, "--compress", 0.001, "-o", small)
                        .out())
                .containsPattern("all clips +[\\d.]+ +[\\d.]+ +0\\.[5-9]\\d\\d mm +\\w+");
        assertThat(Files.size(small)).isLessThan(Files.size(Path.of(Cli.SCOUT.toString())));
        Path plain = folder.resolve("plain.glb");
        assertThat(Cli.run("convert", small, "-o", plain).status()).isZero();
        assertThat(Files.readString(plain, StandardCharsets.ISO_8859_1)).doesNotContain("VERSOR_");
        assertThat(Cli.run("convert", small, "--compress", 1, "--reduce", 1, "-o", plain)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void hideLeavesPartsOutAndNamesAMistake() {
        Path arm = Cli.arm(folder.resolve("arm.glb"), "arm", 90);
        Cli.run("convert", arm, "--hide", "arm", "-o", folder.resolve("bare.glb"))
                .succeeded();
        assertThat(Models.load(folder.resolve("bare.glb")).parts()).isEmpty();
        Cli wrong = Cli.run("render", arm, "--hide", "arm,ram", "-o", folder.resolve("bare.png"));
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.err()).contains("\"ram\"", "\"arm\"");
    }

    @Test
    void aCutMayNotTakeAnotherClipsName() {
        Cli clash = Cli.run(
                "convert", Cli.SCOUT, "--clip", "walk", "--cut", "run=0.2:0.4", "-o", folder.resolve("cut.glb"));
        assertThat(clash.status()).isEqualTo(1);
        assertThat(clash.err()).contains("second clip named \"run\"");
    }
}
