package versor.model.internal.assimp;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import versor.model.internal.Source;

/** Finds the animation that a file holds and Assimp passes over in silence. */
final class DroppedAnimation {
    /** By signature, where the header holds its number of whole-mesh frames. */
    private static final Map<String, Integer> FRAME_COUNTS =
            Map.of("IDP2", 40, "IDP3", 76, "IDPC", 76, "IDPO", 68, "MDL2", 68, "MDL3", 68, "MDL4", 68, "MDL5", 68);

    private static final int IQM_JOINT_COUNT = 68;
    private static final int MDL7_BONE_COUNT = 8;

    /** The blocks of actions, older curves, armatures and shape keys. */
    private static final Set<String> BLEND_BLOCKS = Set.of("AC\0\0", "IP\0\0", "AR\0\0", "KE\0\0");

    private static final Map<String, String> TEXT_MARKS = Map.of(
            "ogex",
            "\\b(Animation|Skin)\\s*[({]",
            "x3d",
            "Interpolator",
            "x3dv",
            "Interpolator",
            "wrl",
            "Interpolator",
            "xml",
            "<(poses|animations)>");

    private DroppedAnimation() {}

    static void warn(String extension, byte[] bytes, Source source) {
        String signature = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        Integer offset = FRAME_COUNTS.get(signature);
        int frames = offset != null
                ? integer(bytes, offset)
                : source.name().endsWith("_a.3d") ? integer(bytes, 0) & 0xFFFF : 0;
        if (frames > 1) {
            source.warn("Assimp reads only the first of the file's " + frames + " frames; its animation was left out");
        } else if (isRigged(extension, signature, bytes)) {
            source.warn("Assimp reads only the meshes of this " + extension.toUpperCase(Locale.ROOT)
                    + " file; its skeleton, morphs and animation were left out");
        }
    }

    private static boolean isRigged(String extension, String signature, byte[] bytes) {
        String mark = TEXT_MARKS.get(extension);
        return switch (extension) {
            case "iqm" -> integer(bytes, IQM_JOINT_COUNT) != 0;
            case "mdl" -> signature.equals("MDL7") && integer(bytes, MDL7_BONE_COUNT) != 0;
            case "blend" -> isRiggedBlend(bytes);
            default ->
                mark != null
                        && Pattern.compile(mark)
                                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                                .find();
        };
    }

    private static int integer(byte[] bytes, int offset) {
        return bytes.length < offset + 4
                ? 0
                : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(offset);
    }

    /** The header gives the size of a pointer and the byte order; each block then starts with a code and a length. */
    private static boolean isRiggedBlend(byte[] bytes) {
        InputStream plain = new ByteArrayInputStream(bytes);
        try (DataInputStream in = new DataInputStream(bytes[0] == 'B' ? plain : new GZIPInputStream(plain))) {
            byte[] header = new byte[12];
            in.readFully(header);
            while (true) {
                String code = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                if (code.equals("ENDB") || BLEND_BLOCKS.contains(code)) {
                    return BLEND_BLOCKS.contains(code);
                }
                int length = header[8] == 'v' ? Integer.reverseBytes(in.readInt()) : in.readInt();
                in.skipNBytes(Integer.toUnsignedLong(length) + (header[7] == '_' ? 12 : 16));
            }
        } catch (IOException unreadable) {
            // Animation cannot be ruled out.
            return true;
        }
    }
}
