package versor.model.internal.assimp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import versor.model.internal.Fault;

/**
 * What a format defines and Assimp does not apply.
 *
 * @param metresPerUnit applied with the turn, where Z is up
 * @param ticksPerSecond the rate where the file states none, or 0 if the format has no default
 * @param endsAtLastKey whether Assimp's duration is wrong
 */
record Conventions(boolean isZUp, float metresPerUnit, double ticksPerSecond, boolean endsAtLastKey) {
    private static final Pattern UNIT = Pattern.compile("<(?:model|amf)\\s[^>]*?\\bunit\\s*=\\s*[\"'](\\w+)");
    private static final int HEADER_BYTES = 1 << 16;

    private static final Map<String, Float> METRES = Map.of(
            "micron",
            1e-6f,
            "millimeter",
            1e-3f,
            "centimeter",
            1e-2f,
            "inch",
            0.0254f,
            "foot",
            0.3048f,
            "feet",
            0.3048f,
            "meter",
            1f);

    static Conventions of(String extension, byte[] bytes) {
        return switch (extension) {
            case "x" -> new Conventions(false, 1, 4800, false);
            case "mdl" -> new Conventions(false, 1, 0, true);
            case "smd", "vta", "blend" -> new Conventions(true, 1, 0, false);
            case "3mf", "amf" -> new Conventions(true, printingUnit(bytes), 0, false);
            default -> new Conventions(false, 1, 0, false);
        };
    }

    /** The formats for 3D printing state a unit on the root element, perhaps inside a zip file; it defaults to millimetres. */
    private static float printingUnit(byte[] bytes) {
        Matcher stated = UNIT.matcher(new String(startOfDocument(bytes), StandardCharsets.ISO_8859_1));
        return METRES.getOrDefault(stated.find() ? stated.group(1) : "", 1e-3f);
    }

    private static byte[] startOfDocument(byte[] bytes) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().matches("(?i).*\\.(model|amf)")) {
                    return zip.readNBytes(HEADER_BYTES);
                }
            }
            return Arrays.copyOf(bytes, Math.min(bytes.length, HEADER_BYTES));
        } catch (IOException damaged) {
            throw Fault.malformed("its unit cannot be read from its zip archive: " + Fault.describe(damaged));
        }
    }
}
