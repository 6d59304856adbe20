package versor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damaged files give a model that poses, or a deliberate refusal. For a long run, add {@code -Dversor.mutations=N}, and
 * {@code -Dversor.mutate=FOLDER} to damage that folder's files instead.
 */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("versor.mutations", 1500);
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "7",
            "65536",
            "2147483647",
            "-2147483648",
            "9223372036854775807",
            "1e30",
            "1e308",
            "1e-30",
            "nan",
            "");

    record Seed(String name, ByteBuffer bytes) {
        Seed(String name, String text) {
            this(name, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Seed> seeds() throws IOException {
        String folder = System.getProperty("versor.mutate");
        if (folder != null) {
            List<Seed> seeds = new ArrayList<>();
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.sorted().toList()) {
                    seeds.add(new Seed(file.getFileName().toString(), ByteBuffer.wrap(Files.readAllBytes(file))));
                }
            }
            return seeds;
        }
        Gltf gltf = new Gltf();
        return List.of(
                new Seed("a.bvh", Bvh.text("Xrotation Yrotation Zrotation", "10 0 0 90 90 0")),
                new Seed("a.dae", Collada.busy()),
                new Seed("text.fbx", Fbx.busy()),
                new Seed("old text.fbx", Fbx.OLD),
                new Seed("binary.fbx", ByteBuffer.wrap(BinaryFbx.of(Fbx.busy(), 7500, ByteOrder.LITTLE_ENDIAN))),
                new Seed("old binary.fbx", ByteBuffer.wrap(BinaryFbx.of(Fbx.OLD, 6100, ByteOrder.LITTLE_ENDIAN))),
                new Seed("a.gltf", gltf.json("""
                        'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':%1$d},'targets':[{'POSITION':%1$d}]}]}],
                        'animations':[{'samplers':[{'input':%2$d,'output':%2$d}],'channels':[{'sampler':0,'target':{'node':0,'path':'weights'}}]}]
                        """, gltf.triangle(), gltf.floats("SCALAR", 0, 2))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMutantLoadsOrIsRefused(Seed seed) {
        String whole = new String(seed.bytes().array(), StandardCharsets.ISO_8859_1);
        int loaded = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            SplittableRandom random = new SplittableRandom(trial);
            String mutant = whole;
            for (int change = random.nextInt(3); change >= 0 && !mutant.isEmpty(); change--) {
                mutant = mutate(mutant, random);
            }
            try {
                loaded += survives(mutant.getBytes(StandardCharsets.ISO_8859_1), seed.name()) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("trial " + trial + " of " + seed, failure);
            }
        }
        assertThat(loaded).isStrictlyBetween(0, TRIALS);
    }

    private static boolean survives(byte[] bytes, String name) {
        try {
            Fixtures.vertices(Models.load(bytes, name), 0.5);
            return true;
        } catch (ModelException refusal) {
            // The loader also catches these, but a reader that lets one through has not named the cause.
            assertThat(refusal.getCause()).isNotInstanceOfAny(IndexOutOfBoundsException.class, OutOfMemoryError.class);
            assertThat(refusal.reason()).doesNotContain("Feature", "Exception");
            return false;
        }
    }

    private static String mutate(String file, SplittableRandom random) {
        int at = random.nextInt(file.length());
        int end = Math.min(file.length(), at + 1 + random.nextInt(8));
        // Binary files keep their length, or nothing after the change would be reached.
        boolean binary = file.indexOf('\0') >= 0;
        return switch (random.nextInt(binary ? 3 : 9)) {
            case 0 -> file.substring(0, at) + (char) random.nextInt(256) + file.substring(at + 1);
            case 1 ->
                file.substring(0, at) + (random.nextBoolean() ? "\0" : "\u00FF").repeat(end - at) + file.substring(end);
            case 2 ->
                random.nextInt(8) == 0
                        ? file.substring(0, at)
                        : file.substring(0, at)
                                + (char) (file.charAt(at) ^ (1 << random.nextInt(8)))
                                + file.substring(at + 1);
            case 3 ->
                replaceNext(
                        file,
                        at,
                        "(?m)^.*\n|<\\w+[^<>]*(/>|>[^<]*</\\w+>)",
                        found -> random.nextBoolean() ? "" : found + found);
            case 4 ->
                replaceNext(
                        file, at, "(?<=['\"])[^'\"<>\n]*(?=['\"])|\\b\\d{3,}", found -> anyMatch(file, found, random));
            default -> replaceNext(file, at, "-?\\d[\\d.]*", found -> NUMBERS.get(random.nextInt(NUMBERS.size())));
        };
    }

    private static String replaceNext(String file, int from, String pattern, UnaryOperator<String> change) {
        Matcher match = Pattern.compile(pattern).matcher(file);
        return match.find(from)
                ? file.substring(0, match.start()) + change.apply(match.group()) + file.substring(match.end())
                : file;
    }

    /** Returns another id or name of the file, so that references lead to the wrong things. */
    private static String anyMatch(String file, String like, SplittableRandom random) {
        Matcher match = Pattern.compile(like.matches("\\d+") ? "\\b\\d{3,}" : "(?<=['\"])[#\\w][^'\"<>\n]*(?=['\"])")
                .matcher(file);
        return match.find(random.nextInt(file.length())) ? match.group() : like;
    }
}
