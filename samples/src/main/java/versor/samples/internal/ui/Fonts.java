package versor.samples.internal.ui;

import static org.lwjgl.nanovg.NanoVG.nvgAddFallbackFontId;
import static org.lwjgl.nanovg.NanoVG.nvgCreateFontMem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;
import org.lwjgl.system.MemoryUtil;

/** Inter for the interface, and the system's fonts for whatever scripts it lacks, found when they are first needed. */
final class Fonts implements AutoCloseable {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";

    /** NanoVG has room for twenty. */
    private static final int MOST_FALLBACKS = 16;

    /** Broad fonts of Windows and macOS, which have no fontconfig to ask. */
    private static final List<String> WELL_KNOWN = Stream.concat(
                    Stream.of("segoeui.ttf", "msyh.ttc", "YuGothR.ttc", "malgun.ttf", "Nirmala.ttf", "seguisym.ttf")
                            .map(name -> System.getenv().getOrDefault("WINDIR", "C:/Windows") + "/Fonts/" + name),
                    Stream.of("Supplemental/Arial Unicode.ttf", "Hiragino Sans GB.ttc", "AppleSDGothicNeo.ttc")
                            .map(name -> "/System/Library/Fonts/" + name))
            .toList();

    final int regular;
    final int bold;

    private final long context;
    private final List<ByteBuffer> files = new ArrayList<>();
    private final List<STBTTFontinfo> faces = new ArrayList<>();
    private final Set<String> triedFiles = new HashSet<>();
    private final BitSet checked = new BitSet();

    /** Blocks of 128 characters for which the system had nothing, so that it is not asked for each of them. */
    private final BitSet hopelessBlocks = new BitSet();

    Fonts(long context) {
        this.context = context;
        regular = add(bundled("Inter-Regular.otf"));
        bold = add(bundled("Inter-SemiBold.otf"));
    }

    /** Loads fallback fonts for the text's characters, as far as the system has them. */
    void cover(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int character = text.codePointAt(i);
            if (character > 127 && !checked.get(character)) {
                checked.set(character);
                if (!isCovered(character) && !hopelessBlocks.get(character / 128)) {
                    findFallback(character);
                }
            }
        }
    }

    private boolean isCovered(int character) {
        return faces.stream().anyMatch(face -> STBTruetype.stbtt_FindGlyphIndex(face, character) != 0);
    }

    private void findFallback(int character) {
        for (String file : Stream.concat(askFontconfig(character).stream(), WELL_KNOWN.stream())
                .toList()) {
            if (faces.size() < MOST_FALLBACKS && !isCovered(character) && triedFiles.add(file)) {
                addFallback(file);
            }
        }
        hopelessBlocks.set(character / 128, !isCovered(character));
    }

    private void addFallback(String file) {
        int font;
        try {
            font = add(Files.readAllBytes(Path.of(file)));
        } catch (IOException | InvalidPathException absent) {
            return;
        }
        if (font >= 0) {
            nvgAddFallbackFontId(context, regular, font);
            nvgAddFallbackFontId(context, bold, font);
        }
    }

    private static List<String> askFontconfig(int character) {
        try {
            Process match = new ProcessBuilder(
                            "fc-match", "--format=%{file}", "sans:charset=" + Integer.toHexString(character))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream out = match.getInputStream()) {
                return List.of(new String(out.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException noFontconfig) {
            return List.of();
        }
    }

    /** Returns NanoVG's number for the font, or −1 if it cannot be read. */
    private int add(byte[] bytes) {
        ByteBuffer file = MemoryUtil.memAlloc(bytes.length + 1).put(bytes).flip();
        files.add(file);
        int font = bytes.length < 12 ? -1 : nvgCreateFontMem(context, "font" + files.size(), file, false);
        STBTTFontinfo face = STBTTFontinfo.create();
        if (font >= 0 && STBTruetype.stbtt_InitFont(face, file, STBTruetype.stbtt_GetFontOffsetForIndex(file, 0))) {
            faces.add(face);
        }
        return font;
    }

    private static byte[] bundled(String name) {
        try (InputStream in = Fonts.class.getResourceAsStream(FOLDER + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        files.forEach(MemoryUtil::memFree);
    }
}
