package versor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Track;
import versor.model.Material;
import versor.model.Model;
import versor.model.Models;
import versor.model.Part;
import versor.samples.internal.props.Surfaces;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

class DriveCommandTest {
    private static final Model SCOUT = Models.load(Path.of(Cli.SCOUT)).withOnlyClips("idle", "walk", "run");
    private static final String WALK_AHEAD = "time,x,z\n0,0,1\n5,0,0";

    @TempDir
    Path folder;

    private Path output() {
        return folder.resolve("out.glb");
    }

    private Path save(String name, Model model) {
        Models.save(model, folder.resolve(name));
        return folder.resolve(name);
    }

    private Cli drive(Model model, String stick, Object... options) throws IOException {
        Path csv = Files.writeString(folder.resolve("stick.csv"), stick);
        return Cli.run(Stream.concat(
                        Stream.of("drive", save("hero.glb", model), "--stick", csv, "-o", output()), Stream.of(options))
                .toArray());
    }

    /** Saves a strip through the points z, y, z, y… */
    private Path ground(double... points) {
        float[] corners = new float[9 * (points.length - 2)];
        for (int i = 0; i < corners.length / 3; i++) {
            int corner = new int[] {0, 1, 2, 1, 2, 3}[i % 6];
            corners[3 * i] = corner % 2 == 0 ? -9 : 9;
            corners[3 * i + 1] = (float) points[2 * (i / 6 + corner / 2) + 1];
            corners[3 * i + 2] = (float) points[2 * (i / 6 + corner / 2)];
        }
        return save(
                "ground.glb",
                Surfaces.model(List.of(Map.entry(Mesh.builder(corners).build(), Material.DEFAULT))));
    }

    private Vector3f at(double seconds, String joint) {
        Model model = Models.load(output());
        return model.clip("drive")
                .sample(seconds, new Pose(model.skeleton()))
                .modelPosition(model.skeleton().joint(joint), new Vector3f());
    }

    private List<String> writtenClips() {
        return Models.load(output()).clips().stream().map(Clip::name).toList();
    }

    @Test
    void theBakedClipTravelsAsTheStickSaysWithItsFootsteps() throws IOException {
        assertThat(drive(SCOUT, "time,x,z\n0,0,1\n4,1,0\n8,0,0").succeeded().err())
                .contains("note: Matching 3 clips")
                .doesNotContain("warning");
        assertThat(writtenClips()).containsExactly("walk", "run", "idle", "drive");
        assertThat(at(0, "hips").mul(1, 0, 1).length()).isLessThan(0.05f);
        assertThat(at(4, "hips").sub(at(2, "hips")).distance(0, 0, 2)).isLessThan(0.25f);
        assertThat(at(8, "hips").sub(at(6, "hips")).distance(2, 0, 0)).isLessThan(0.25f);

        Clip clip = Models.load(output()).clip("drive");
        assertThat(clip.duration()).isEqualTo(8);
        assertThat(clip.tracks().stream().mapToInt(Track::keyCount).max()).hasValue(481);
        assertThat(clip.events().stream().map(ClipEvent::name))
                .hasSizeBetween(12, 20)
                .containsOnly("left foot", "right foot");
    }

    @Test
    void borrowedClipsAreMatchedButNotWrittenAndAnOldBakeIsReplaced() throws IOException {
        save("moves.glb", SCOUT);
        Model hero = SCOUT.withClips(
                List.of(SCOUT.clip("idle").withName("drive"), SCOUT.clip("run").withName("own")));
        for (int run = 0; run < 2; run++) {
            assertThat(drive(
                                    hero,
                                    WALK_AHEAD,
                                    "--clips",
                                    folder,
                                    "--keep",
                                    "idle,walk",
                                    "--ground",
                                    ground(-9, 0, 9, 0))
                            .succeeded()
                            .err())
                    .contains("Matching 2 clips")
                    .doesNotContain("warning");
            assertThat(writtenClips()).containsExactly("own", "drive");
        }
        assertThat(at(5, "hips").z).isGreaterThan(4);
        assertThat(drive(hero, WALK_AHEAD, "--clips", folder, "--keep", "own").err())
                .contains("only the added ones are used");
    }

    @Test
    void anOldBakeIsNotMatched() throws IOException {
        Model baked = SCOUT.withClips(List.of(
                SCOUT.clip("idle"), SCOUT.clip("walk"), SCOUT.clip("run").withName("drive")));
        assertThat(drive(baked, WALK_AHEAD).succeeded().err()).contains("Matching 2 clips");
    }

    @Test
    void aRigInCentimetresThatFacesAsideTravelsInItsOwnUnitsWithItsProps() throws IOException {
        Skeleton old = SCOUT.skeleton();
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint(
                "armature",
                -1,
                new Transform(new Vector3f(), new Quaternionf().rotationY((float) Math.PI / 2), new Vector3f(100)));
        IntStream.range(0, old.joint("scout"))
                .forEach(joint -> builder.addJoint(old.name(joint), old.parent(joint) + 1, old.rest(joint)));
        int halo = builder.addJoint("halo", -1, Transform.translation(50, 200, 0));
        builder.addJoint("lamp", -1, Transform.IDENTITY);
        Skeleton skeleton = builder.build();
        List<Clip> clips = SCOUT.clips().stream()
                .map(clip -> new Clip(
                        clip.name(),
                        skeleton,
                        clip.tracks().stream()
                                .filter(track -> track.channel() != Channel.MORPH_WEIGHT)
                                .map(track -> new Track(
                                        track.channel(),
                                        track.target() + 1,
                                        track.interpolation(),
                                        track.times(),
                                        track.values()))
                                .toList()))
                .toList();
        SkinnedMesh prop = new SkinnedMesh(
                Mesh.builder(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}).build(), Skin.rigid(skeleton, halo), 0);

        assertThat(drive(
                                new Model(
                                        skeleton,
                                        List.of(new Part("halo", halo, prop, Material.DEFAULT)),
                                        clips,
                                        List.of()),
                                WALK_AHEAD)
                        .succeeded()
                        .err())
                .contains("its unit is taken to be 0.01 m")
                .doesNotContain("warning");
        assertThat(at(0, "thigh.L").sub(at(0, "thigh.R")).normalize().x).isGreaterThan(0.98f);
        assertThat(at(5, "hips").sub(at(3, "hips")).distance(0, 0, 200)).isLessThan(25);
        assertThat(at(5, "halo").sub(at(5, "armature")).distance(0, 200, 50)).isLessThan(10);
        assertThat(at(5, "lamp").length()).isZero();
    }

    @Test
    void sheStartsOnTheGroundAndKeepsItsLastHeightBeyondItsEdge() throws IOException {
        assertThat(drive(SCOUT, WALK_AHEAD, "--ground", ground(-1, 2, 1, 2, 3, 2.5))
                        .succeeded()
                        .err())
                .containsOnlyOnce("warning")
                .contains("no ground under it");
        assertThat(at(0, "root").y).isCloseTo(2, within(0.01f));
        assertThat(at(5, "root").y).isCloseTo(2.5f, within(0.01f));
    }

    @Test
    void aWallAndAnImpossibleSpeedAreWarnedOf() throws IOException {
        assertThat(drive(SCOUT, WALK_AHEAD, "--ground", ground(-1, 0, 2, 0, 2, 1, 9, 1))
                        .succeeded()
                        .err())
                .containsOnlyOnce("warning")
                .contains("meets a wall");
        assertThat(at(5, "root").distance(0, 0, 1.75f)).isLessThan(0.2f);
        assertThat(drive(SCOUT, "time,x,z\n1,0,9\n5,0,0").succeeded().err())
                .contains("warning: At 2.5 s the stick asks for a speed of 9.00 m/s");
    }

    @Test
    void mistakesAreRefusedAndNothingIsWritten() throws IOException {
        assertThat(Cli.run("drive", "-o", output()).status()).isEqualTo(2);
        assertThat(drive(SCOUT, "time,x,z\n1,2").err()).contains("stick.csv, line 2");
        assertThat(drive(SCOUT.withClips(List.of()), WALK_AHEAD).err()).contains("it has no clips");
        assertThat(drive(SCOUT, WALK_AHEAD, "--keep", "wlak").err()).contains("nearest: \"walk\"");
        assertThat(drive(Models.load(Cli.arm(folder.resolve("arm.glb"), "arm", 90)), WALK_AHEAD)
                        .err())
                .startsWith("versor: ")
                .contains("leg");
        Path bones = save("bones.glb", new Model(SCOUT.skeleton(), List.of(), List.of(), List.of()));
        assertThat(drive(SCOUT, WALK_AHEAD, "--ground", bones).err()).contains("bones.glb: it has no triangles");
        assertThat(output()).doesNotExist();

        Files.copy(ground(-1, 0, 1, 0), output());
        assertThat(drive(SCOUT, WALK_AHEAD, "--ground", output()).err()).contains("also an input");
        assertThat(Cli.run("drive", "--stick", output(), "-o", output()).err()).contains("also an input");
        assertThat(output()).hasSameBinaryContentAs(folder.resolve("ground.glb"));
    }
}
