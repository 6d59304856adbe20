package versor.model.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings text formats to plain UTF-8 with line feeds, however they were saved. Binary files pass through. */
final class TextFiles {
    private static final Set<String> TEXT_FORMATS =
            Set.of("gltf", "bvh", "dae", "obj", "mtl", "md5mesh", "md5anim", "smd", "fbx", "x");
    private static final Pattern BINARY_START = Pattern.compile("Kaydara FBX Binary|xof ....(bin|tzip|bzip)|glTF|PK");
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\A\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"'][^>]*>");

    private TextFiles() {}

    static byte[] normalized(byte[] bytes, String extension, Consumer<String> warn) {
        byte[] plain = plain(bytes, extension, warn);
        // With bare line feeds, Assimp's MD5 parser loses the line after each setting.
        return extension.startsWith("md5")
                ? new String(plain, StandardCharsets.UTF_8)
                        .replace("\n", "\r\n")
                        .getBytes(StandardCharsets.UTF_8)
                : plain;
    }

    private static byte[] plain(byte[] bytes, String extension, Consumer<String> warn) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (!TEXT_FORMATS.contains(extension) || BINARY_START.matcher(start).lookingAt()) {
            return bytes;
        }
        if (bytes.length > 0 && bytes[0] > ' ' && !XML_ENCODING.matcher(start).find() && isPlainAscii(bytes)) {
            return bytes;
        }
        String text = decode(bytes, start, warn)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceFirst("\\A[\\s\uFEFF]+", "")
                .replaceFirst("\u001A\\z", "");
        return XML_ENCODING
                .matcher(text)
                .replaceFirst("<?xml version=\"1.0\"?>")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static boolean isPlainAscii(byte[] bytes) {
        for (byte character : bytes) {
            if (character < ' ' && character != '\n' && character != '\t') {
                return false;
            }
        }
        return true;
    }

    private static String decode(byte[] bytes, String start, Consumer<String> warn) {
        // A byte-order mark, or the zeros beside a first character that is ASCII.
        for (Map.Entry<String, String> wide : List.of(
                Map.entry("UTF-32LE", "\u00FF\u00FE\0\0|.\0\0\0"), Map.entry("UTF-32BE", "\0\0(\u00FE\u00FF|\0.)"),
                Map.entry("UTF-16LE", "\u00FF\u00FE|.\0"), Map.entry("UTF-16BE", "\u00FE\u00FF|\0."))) {
            if (Pattern.compile(wide.getValue(), Pattern.DOTALL).matcher(start).lookingAt()) {
                return new String(bytes, Charset.forName(wide.getKey()));
            }
        }
        Matcher declared = XML_ENCODING.matcher(start);
        if (declared.find() && !declared.group(1).matches("(?i)utf.*") && Charset.isSupported(declared.group(1))) {
            return new String(bytes, Charset.forName(declared.group(1)));
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException legacy) {
            warn.accept("The text is not UTF-8 and was read as Windows-1252; save it as UTF-8 if names look wrong");
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
