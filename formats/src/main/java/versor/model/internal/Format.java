package versor.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that are read in Java. A file's first bytes say which it is, or failing that its extension. */
public enum Format {
    GLTF("glTF|\\{", "gltf", "glb", "vrm", "vrma"),
    FBX("Kaydara FBX Binary|; FBX \\d|FBXHeaderExtension:", "fbx"),
    COLLADA("(?s)(?=<).*<COLLADA[\\s>]", "dae", "zae"),
    BVH("(?i)HIERARCHY\\s+ROOT\\s", "bvh"),
    OTHER("(?!)");

    private final String signature;
    private final String extensions;

    Format(String signature, String... extensions) {
        this.signature = signature;
        this.extensions = String.join("|", extensions);
    }

    public static Format of(String name, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 1000), StandardCharsets.ISO_8859_1);
        return Stream.concat(
                        Stream.of(values())
                                .filter(format -> Pattern.compile(format.signature)
                                        .matcher(start)
                                        .lookingAt()),
                        Stream.of(values())
                                .filter(format -> format != OTHER
                                        && Source.extension(name).matches(format.extensions)))
                .findFirst()
                .orElse(OTHER);
    }
}
