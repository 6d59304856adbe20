package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.model.internal.Fault;
import versor.skeleton.Pose;

class BrokenFilesTest {
    private final Gltf gltf = new Gltf();

    @TempDir
    Path folder;

    private byte[] glb() throws IOException {
        Models.save(Fixtures.tangle(5, 5), folder.resolve("whole.glb"));
        return Files.readAllBytes(folder.resolve("whole.glb"));
    }

    /** Returns whether the bytes load; if so they must pose, and if not the refusal must be a deliberate one. */
    private static boolean survives(byte[] bytes) {
        try {
            Fixtures.vertices(Models.load(bytes, "mutant.glb"), 0.5);
            return true;
        } catch (ModelException refusal) {
            assertThat(refusal).hasMessageStartingWith("mutant.glb: ").hasCauseInstanceOf(Fault.class);
            return false;
        }
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        byte[] whole = glb();
        assertThat(IntStream.iterate(0, length -> length < whole.length, length -> length + 1 + length / 50)
                        .filter(length -> survives(Arrays.copyOf(whole, length))))
                .isEmpty();
    }

    @Test
    void mutatedBytesAndNumbersLoadOrAreRefused() throws IOException {
        byte[] whole = glb();
        int jsonEnd = 20 + ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        int[] digits = IntStream.range(20, jsonEnd)
                .filter(i -> Character.isDigit(whole[i]))
                .toArray();
        Random random = new Random(4);
        int loaded = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] mutant = whole.clone();
            for (int change = random.nextInt(3); change >= 0; change--) {
                if (trial % 2 == 0) {
                    mutant[digits[random.nextInt(digits.length)]] = (byte) "0123456789-e".charAt(random.nextInt(12));
                } else {
                    mutant[random.nextInt(mutant.length)] = (byte) random.nextInt();
                }
            }
            loaded += survives(mutant) ? 1 : 0;
        }
        assertThat(loaded).isBetween(100, 2900);
    }

    private void assertRefused(ModelException.Kind kind, String message, String fields, Object... arguments) {
        assertThatThrownBy(() -> gltf.load(fields, arguments))
                .hasMessageContaining(message)
                .extracting(failure -> ((ModelException) failure).kind())
                .isEqualTo(kind);
    }

    @Test
    void limitsAndDeclaredCounts() {
        String mesh = "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':%d}}]}]";
        assertRefused(
                ModelException.Kind.TOO_LARGE,
                "20,000,001 vertices",
                mesh,
                gltf.accessor("{'type':'VEC3','componentType':5126,'count':20000001}"));
        assertRefused(
                ModelException.Kind.MALFORMED,
                "declares 9000000 elements",
                mesh,
                gltf.accessor("{'bufferView':%d,'type':'VEC3','componentType':5126,'count':9000000}"
                        .formatted(gltf.view(new byte[12], ""))));
        assertRefused(ModelException.Kind.TOO_LARGE, "65,537 nodes", "'nodes':%s", Collections.nCopies(65_537, "{}"));
        assertRefused(ModelException.Kind.MALFORMED, "cycle", "'nodes':[{'children':[1]},{'children':[0]}]");
        assertRefused(
                ModelException.Kind.MALFORMED,
                "overflow",
                "'nodes':[{'children':[1],'scale':[1e30,1,1]},{'scale':[1e30,1,1]}]");
        assertRefused(ModelException.Kind.MALFORMED, "invalid JSON", "'extras':%s", "[".repeat(100_000));
        assertRefused(
                ModelException.Kind.TOO_LARGE,
                "16,385 pixels",
                """
                'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'material':0,'attributes':{'POSITION':%d}}]}],
                'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],'textures':[{'source':0}],'images':[{'uri':'%s'}]
                """,
                gltf.triangle(),
                Gltf.dataUri(Fixtures.image("png", new int[16_385])));
    }

    @Test
    void aFileOverAGibibyteIsNotRead() throws IOException {
        Path huge = folder.resolve("huge.glb");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        assertThatThrownBy(() -> Models.load(huge)).hasMessageContaining("1,073,741,825 bytes are more than the limit");
    }

    @Test
    void chainsOfTenThousandJoints() {
        Model chain = gltf.load(
                "'nodes':[%s{}]",
                IntStream.range(1, 10_000)
                        .mapToObj("{'translation':[0,1,0],'children':[%d]},"::formatted)
                        .collect(Collectors.joining()));
        Models.save(chain, folder.resolve("chain.glb"));
        assertThat(new Pose(Models.load(folder.resolve("chain.glb")).skeleton()).modelPosition(9_999, new Vector3f()).y)
                .isEqualTo(9_999);

        String joints = IntStream.range(1, 10_000)
                .mapToObj("JOINT j%d { OFFSET 0 1 0 CHANNELS 3 Zrotation Xrotation Yrotation\n"::formatted)
                .collect(Collectors.joining());
        String bvh = "HIERARCHY\nROOT j0 { OFFSET 0 0 0 CHANNELS 3 Zrotation Xrotation Yrotation\n" + joints
                + " }".repeat(10_000) + "\nMOTION\nFrames: 1\nFrame Time: 1\n" + "0 ".repeat(30_000);
        assertThat(new Pose(Models.load(bvh.getBytes(StandardCharsets.UTF_8), "chain.bvh")
                                .skeleton())
                        .modelPosition(9_999, new Vector3f())
                        .y)
                .isEqualTo(9_999);
    }
}
