package versor.model.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an image's size from its header. Images stay encoded until they are drawn. */
public final class ImageHeader {
    private static final Pattern TEXT_HEADER = Pattern.compile(
            "P[56](?:\\s|#[^\\n]*\\n)++(\\d{1,9})(?:\\s|#[^\\n]*\\n)++(\\d{1,9})|#\\?(?:RADIANCE|RGBE)\\n.*?-Y (\\d{1,9}) \\+X (\\d{1,9})",
            Pattern.DOTALL);

    private ImageHeader() {}

    /** Returns whether the image is of a kind that can be drawn; warns if not. */
    public static boolean isUsable(byte[] encoded, String name, Source source) {
        long side;
        try {
            side = longestSide(encoded);
        } catch (IndexOutOfBoundsException cutShort) {
            side = 0;
        }
        if (side <= 0) {
            source.warn("Texture \"" + name + "\" was left out: it is not a PNG, JPEG, TGA, BMP, GIF or PSD image");
            return false;
        }
        Limits.check(side, Limits.TEXTURE_SIDE, "pixels along texture \"" + name + "\"");
        return true;
    }

    /** Returns pixels, or 0 for an unknown kind. */
    private static long longestSide(byte[] encoded) {
        ByteBuffer big = ByteBuffer.wrap(encoded);
        ByteBuffer little = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
        String start = new String(encoded, 0, Math.min(encoded.length, 300), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u0089PNG")) {
            return longerInt(big, 16);
        } else if (start.startsWith("\u00FF\u00D8")) {
            return jpegSide(big);
        } else if (start.startsWith("GIF8")) {
            return longerShort(little, 6);
        } else if (start.startsWith("8BPS")) {
            return longerInt(big, 14);
        } else if (start.startsWith("BM")) {
            return little.getInt(14) == 12 ? longerShort(little, 18) : longerInt(little, 18);
        }
        Matcher text = TEXT_HEADER.matcher(start);
        if (text.lookingAt()) {
            int first = text.group(1) == null ? 3 : 1;
            return Math.max(Long.parseLong(text.group(first)), Long.parseLong(text.group(first + 1)));
        }
        return isTga(big) ? longerShort(little, 12) : 0;
    }

    /** TGA has no signature; its palette flag, image type and depth have few legal values. */
    private static boolean isTga(ByteBuffer bytes) {
        int type = bytes.get(2) & ~8;
        return (bytes.get(1) == 1 ? type == 1 : bytes.get(1) == 0 && (type == 2 || type == 3))
                && Set.of(8, 15, 16, 24, 32).contains((int) bytes.get(16));
    }

    private static long jpegSide(ByteBuffer bytes) {
        for (int at = 2; ; ) {
            int marker = bytes.getChar(at);
            if (marker >= 0xFFC0 && marker <= 0xFFC2) {
                return longerShort(bytes, at + 5);
            }
            boolean padding = marker < 0xFF00 || marker == 0xFFFF;
            at += padding ? 1 : 2 + bytes.getChar(at + 2);
        }
    }

    private static long longerShort(ByteBuffer bytes, int at) {
        return Math.max(bytes.getChar(at), bytes.getChar(at + 2));
    }

    /** A BMP that is stored top row first has a negative height. */
    private static long longerInt(ByteBuffer bytes, int at) {
        return Math.max(Math.abs((long) bytes.getInt(at)), Math.abs((long) bytes.getInt(at + 4)));
    }
}
