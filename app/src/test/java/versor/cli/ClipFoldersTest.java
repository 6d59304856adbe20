package versor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Models;

class ClipFoldersTest {
    @TempDir
    Path folder;

    private Path hero;
    private Path output;

    @BeforeEach
    void saveTheModelInTheFolder() {
        hero = arm("hero.glb");
        output = folder.resolve("out.glb");
    }

    private Path arm(String name) {
        return Cli.arm(folder.resolve(name), "arm", 90);
    }

    private Cli convert() {
        return Cli.run("convert", hero, "--clips", folder, "-o", output);
    }

    private List<String> written() {
        return Models.load(output).clips().stream().map(Clip::name).toList();
    }

    @Test
    void modelFilesAreAddedInOrderOfNameWithOneNote() throws IOException {
        Files.createDirectories(folder.resolve("b"));
        Files.createDirectories(folder.resolve(".git"));
        Files.createSymbolicLink(folder.resolve("b/again"), folder);
        List.of("c.GLB", "b/inner.glb", "a.glb", "._a.glb", ".git/old.glb").forEach(this::arm);
        for (String other : List.of("CREDITS.md", "skin.png", "a.bin", "a.mtl")) {
            Files.writeString(folder.resolve(other), "no model");
        }
        assertThat(convert().succeeded().err().lines())
                .singleElement()
                .asString()
                .startsWith("note:")
                .contains("3 clips copied");
        assertThat(written()).containsExactly("swing", "a", "inner", "c");
    }

    @Test
    void aBadFileIsAWarningInAFolderAndAnErrorByName() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.bvh"), "HIERARCHY");
        Models.save(Models.load(hero).withClips(List.of()), folder.resolve("still.glb"));
        assertThat(convert().err()).contains("no file in the folder has clips", "broken.bvh");
        assertThat(output).doesNotExist();

        arm("good.glb");
        assertThat(convert().succeeded().err())
                .contains("warning: " + broken + " was left out", "still.glb was left out: it has no clips");
        assertThat(written()).containsExactly("swing", "good");
        assertThat(Cli.run("inspect", hero, "--clips", broken).status()).isEqualTo(1);
    }

    @Test
    void aWarningThatFilesShareIsGivenOnce() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            Files.write(folder.resolve(name + ".bvh"), """
                    HIERARCHY ROOT arm { OFFSET 0 0 0 CHANNELS 1 Zrotation
                    JOINT tip { OFFSET 1 0 0 CHANNELS 1 Zrotation
                    JOINT épée { OFFSET 1 0 0 CHANNELS 1 Zrotation End Site { OFFSET 1 0 0 } } } }
                    MOTION
                    Frames: 2
                    Frame Time: 1
                    0 0 0
                    10 10 10
                    """.getBytes(StandardCharsets.ISO_8859_1));
        }
        assertThat(convert().succeeded().err()).containsOnlyOnce("not UTF-8").contains("a.bvh and 2 more: ");
    }

    @Test
    void aFolderWithNothingToAddIsAnError() throws IOException {
        assertThat(convert().err()).contains("the folder has no other model or motion files");
        Cli empty = Cli.run("inspect", hero, "--clips", Files.createDirectory(folder.resolve("empty")));
        assertThat(empty.status()).isEqualTo(1);
        assertThat(empty.err()).contains("empty: the folder has no model or motion files");
    }

    @Test
    void anEarlierResultIsReplacedButAFileOfClipsIsNot() {
        arm("a.glb");
        convert().succeeded();
        convert().succeeded();
        assertThat(written()).containsExactly("swing", "a");

        Model source = Models.load(arm("out.glb"));
        assertThat(convert().err()).contains("it is among the clips in");
        assertThat(Cli.run("compare", hero, "--clips", folder, "--csv", output).err())
                .contains("also an input");
        assertThat(written()).hasSameSizeAs(source.clips());
    }
}
