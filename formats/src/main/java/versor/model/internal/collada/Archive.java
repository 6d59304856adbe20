package versor.model.internal.collada;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import versor.model.FileResolver;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.ReferencePaths;
import versor.model.internal.ResolvedFiles;
import versor.model.internal.Source;

/** A ZAE file: a zip archive of a Collada document and its images, with a manifest that names the document. */
final class Archive {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    Archive(byte[] bytes, Source source) {
        // Names that are not marked as UTF-8 are in some older encoding.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            byte[] piece = new byte[1 << 16];
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                for (int length = zip.read(piece); length > 0; length = zip.read(piece)) {
                    source.reserve(2L * length);
                    Limits.check((long) file.size() + length, Limits.FILE_BYTES, "bytes");
                    file.write(piece, 0, length);
                }
                files.put(entry.getName().replace('\\', '/').replaceFirst("^\\.?/", ""), file.toByteArray());
            }
        } catch (IOException damaged) {
            throw Fault.malformed("the zip archive is damaged: " + Fault.describe(damaged));
        }
    }

    static boolean recognizes(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K';
    }

    /** Returns the source for the document inside, whose neighbours are the archive's other files. */
    Source document(Source outer) {
        byte[] manifest = files.get("manifest.xml");
        String stated = manifest == null
                ? ""
                : ReferencePaths.decoded(XmlParser.parse(manifest, outer).text())
                        .replaceFirst("^\\./", "")
                        .replaceFirst("#.*", "");
        String path = files.containsKey(stated)
                ? stated
                : files.keySet().stream()
                        .filter(name -> Source.extension(name).equals("dae"))
                        .findFirst()
                        .orElseThrow(() -> Fault.malformed("the zip archive holds no .dae file"));
        FileResolver resolver = name -> files.containsKey(name) ? new ByteArrayInputStream(files.get(name)) : null;
        Source inner = new Source(ReferencePaths.fileName(path), new ResolvedFiles(resolver, path, true));
        outer.warnings().forEach(inner::warn);
        return inner;
    }
}
