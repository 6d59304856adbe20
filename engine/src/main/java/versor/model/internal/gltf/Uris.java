package versor.model.internal.gltf;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** The two kinds of URI that are read: inline data, and paths. */
final class Uris {
    private Uris() {}

    static boolean isData(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, 5);
    }

    static byte[] data(Json uri) {
        String text = uri.text();
        int comma = text.indexOf(',');
        if (comma < 0 || !text.substring(0, comma).endsWith(";base64")) {
            throw uri.fault("is a data URI that is not base64");
        }
        try {
            return Base64.getMimeDecoder().decode(path(text.substring(comma + 1)));
        } catch (IllegalArgumentException invalid) {
            throw uri.fault("holds damaged base64 data");
        }
    }

    /** Undoes percent-encoding. A percent sign that starts no escape was meant literally. */
    static String path(String uri) {
        if (uri.indexOf('%') < 0) {
            return uri;
        }
        return URLDecoder.decode(
                uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
