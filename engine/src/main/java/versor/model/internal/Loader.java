package versor.model.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.internal.assimp.AssimpReader;
import versor.model.internal.child.ChildImport;
import versor.model.internal.gltf.GltfReader;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Chooses a reader for a file, and turns whatever goes wrong into a {@link ModelException}. */
public final class Loader {
    private Loader() {}

    /** {@code content} is the file's bytes if it is in memory, and otherwise null. */
    public static Model load(Path file, byte @Nullable [] content, LoadOptions options) {
        try {
            return checked(read(new Source(file, content, options.allowsOutsideFiles()), content, options));
        } catch (Fault fault) {
            throw new ModelException(file, fault.kind, fault.reason, fault);
        } catch (OutOfMemoryError full) {
            throw new ModelException(
                    file, ModelException.Kind.TOO_LARGE, "it needs more memory than Java has been given", full);
        } catch (IllegalArgumentException | IndexOutOfBoundsException broken) {
            throw new ModelException(
                    file, ModelException.Kind.MALFORMED, "its data is inconsistent: " + broken.getMessage(), broken);
        }
    }

    private static Model read(Source source, byte @Nullable [] content, LoadOptions options) {
        byte[] bytes = source.read();
        if (bytes.length == 0) {
            throw Fault.malformed("the file is empty");
        }
        if (new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.ISO_8859_1)
                .matches("(?s)version \\S+git-lfs.*")) {
            throw Fault.malformed("it is a Git LFS pointer, not the model; run 'git lfs pull'");
        }
        GltfReader gltf = GltfReader.recognizes(source.file(), bytes) ? new GltfReader(source, bytes) : null;
        if (options.isIsolated() && (gltf == null || gltf.needsAssimp())) {
            return ChildImport.load(source.file(), content, options);
        }
        return gltf == null ? AssimpReader.read(source, bytes) : gltf.read();
    }

    /**
     * The one check after every load. The constructors of a model's parts have already refused numbers that are not
     * finite, indices out of range, keys out of order and cycles, so none can exist; this adds what only the whole shows.
     */
    private static Model checked(Model model) {
        Skeleton skeleton = model.skeleton();
        Limits.check(skeleton.jointCount(), Limits.NODES, "nodes");
        Limits.check(
                model.parts().stream()
                        .mapToLong(part -> part.geometry().mesh().vertexCount())
                        .sum(),
                Limits.VERTICES,
                "vertices");
        Pose rest = new Pose(skeleton);
        Matrix4f matrix = new Matrix4f();
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            if (!rest.modelMatrix(joint, matrix).isFinite()) {
                throw Fault.malformed(
                        "the scales and translations down to joint \"" + skeleton.name(joint) + "\" overflow");
            }
        }
        return model;
    }
}
