package versor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every Java example in the README and the docs. */
class ReadmeTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\\n(.*?)```", Pattern.DOTALL);

    /** What examples may use without declaring it. */
    private static final String CONTEXT = """
            Model model; Skeleton skeleton; Animator animator; Pose pose; Clip idle, walk, run, jump, wave;
            Renderer renderer; Camera camera; double seconds; float speed; Vector3f target;
            """;

    /** Their examples need an engine, so the adapters' own tests compile them. */
    private static final List<String> ADAPTER_PAGES = List.of("libgdx.md", "jmonkeyengine.md");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("../README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")))
                    .toList()
                    .stream();
        }
    }

    @Test
    void examplesCompile(@TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder(
                "import java.nio.*; import java.nio.file.*; import java.util.*; import java.util.concurrent.*; import org.joml.*; import java.lang.Math;\n");
        for (String name : List.of(
                "rotation",
                "skeleton",
                "clip",
                "skin",
                "play",
                "locomotion",
                "ik",
                "spring",
                "deform",
                "compare",
                "compress",
                "retarget",
                "edit",
                "model",
                "render",
                "window",
                "camera")) {
            source.append("import versor.").append(name).append(".*;\n");
        }
        source.append("class Examples {\n").append(CONTEXT);
        int count = 0;
        for (Path page : pages().filter(
                        page -> !ADAPTER_PAGES.contains(page.getFileName().toString()))
                .toList()) {
            for (Matcher example = EXAMPLE.matcher(Files.readString(page)); example.find(); ) {
                source.append("void example")
                        .append(count++)
                        .append("() {\n")
                        .append(example.group(1))
                        .append("}\n");
            }
        }
        Path file = Files.writeString(folder.resolve("Examples.java"), source + "}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(count).isPositive();
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}
