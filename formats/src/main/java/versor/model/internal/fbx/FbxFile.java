package versor.model.internal.fbx;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import versor.model.internal.Fault;
import versor.model.internal.Source;

/** A parsed file, with what its header says about how to read the rest. */
final class FbxFile {
    private static final int OLDEST_VERSION = 6100;
    private static final int NEWEST_VERSION = 7700;
    private static final Pattern TEXT_VERSION = Pattern.compile("; FBX (\\d)\\.(\\d)");

    final Element root;
    final int version;
    final boolean binary;
    final double ticksPerSecond;

    FbxFile(byte[] bytes, Source source) {
        binary = BinaryParser.recognizes(bytes);
        if (binary) {
            BinaryParser parser = new BinaryParser(bytes, source);
            version = supported(parser.version);
            root = parser.parse();
        } else {
            Matcher comment =
                    TEXT_VERSION.matcher(new String(bytes, 0, Math.min(bytes.length, 20), StandardCharsets.ISO_8859_1));
            int commented =
                    comment.lookingAt() ? supported(100 * Integer.parseInt(comment.group(1) + comment.group(2))) : 7400;
            root = new TextParser(bytes, source).parse();
            version = supported((int) header().child("FBXVersion").number(0, commented));
        }
        if (!root.child("Objects").exists() || !root.child("Connections").exists()) {
            throw Fault.malformed("the FBX file is cut short or holds no scene: it lacks Objects or Connections");
        }
        if (version > NEWEST_VERSION) {
            source.warn("FBX version " + version + " is newer than " + NEWEST_VERSION + ", and may be misread");
        }
        // The finer tick is the default before version 8000. Only newer headers can choose.
        double definition = header().child("OtherFlags").child("TCDefinition").number(0, Double.NaN);
        boolean chosen = header().child("FBXHeaderVersion").number(0, 0) >= 1004 && !Double.isNaN(definition);
        ticksPerSecond = (chosen ? definition == 127 : version < 8000) ? 46_186_158_000.0 : 141_120_000;
    }

    private static int supported(int version) {
        if (version < 1000 || version > 99_999) {
            throw Fault.malformed("the FBX header is damaged: it states the version " + version);
        }
        if (version < OLDEST_VERSION) {
            throw Fault.unsupported(
                    "FBX version " + version + " is too old; export it as FBX 2006 (version 6100) or newer");
        }
        return version;
    }

    private Element header() {
        return root.child("FBXHeaderExtension");
    }

    /** Whether objects are known by name, meshes sit in their nodes, and curves in a section of takes. */
    boolean isOld() {
        return version < 7000;
    }

    /** Returns a section that old files keep among their objects. */
    private Properties settings(Element home, String name) {
        return new Properties(
                home.child(name).exists()
                        ? home.child(name)
                        : root.child("Objects").child(name),
                null);
    }

    Properties globalSettings() {
        return settings(root, "GlobalSettings");
    }

    boolean isFromBlender() {
        return header().child("Creator").text(0).contains("Blender");
    }

    boolean isFromMaya() {
        return settings(header(), "SceneInfo").text("LastSaved|ApplicationName").startsWith("Maya");
    }
}
