package versor.model.internal.assimp;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.Callback;
import org.lwjgl.system.MemoryUtil;

/** The only file system that Assimp sees: read-only, and served from Java, so that every path follows one set of rules. */
final class AssimpFiles implements AutoCloseable {
    private final Function<String, byte @Nullable []> contents;
    private final Map<Long, ByteBuffer> open = new HashMap<>();
    private final AIFileIO system = AIFileIO.calloc();

    /** Holds the callbacks that every opened file copies. */
    private final AIFile prototype = AIFile.calloc();

    /** {@code contents} gives a file's bytes by name, or null, and must not throw. */
    AssimpFiles(Function<String, byte @Nullable []> contents) {
        this.contents = contents;
        system.OpenProc((unused, name, mode) -> open(MemoryUtil.memUTF8(name)))
                .CloseProc((unused, file) -> release(file));
        prototype.ReadProc(this::read)
                .WriteProc((file, from, size, count) -> 0)
                .TellProc(file -> bytes(file).position())
                .FileSizeProc(file -> bytes(file).limit())
                .SeekProc(this::seek)
                .FlushProc(file -> {});
    }

    AIFileIO system() {
        return system;
    }

    private long open(String name) {
        byte[] bytes = contents.apply(name);
        if (bytes == null) {
            return MemoryUtil.NULL;
        }
        long file = AIFile.calloc().set(prototype).address();
        open.put(file, ByteBuffer.wrap(bytes));
        return file;
    }

    private void release(long file) {
        if (open.remove(file) != null) {
            MemoryUtil.nmemFree(file);
        }
    }

    private ByteBuffer bytes(long file) {
        return Objects.requireNonNull(open.get(file));
    }

    private long read(long file, long into, long size, long count) {
        ByteBuffer bytes = bytes(file);
        long elements = size <= 0 || count <= 0 ? 0 : Math.min(count, bytes.remaining() / size);
        int length = (int) (elements * size);
        if (length > 0) {
            MemoryUtil.memByteBuffer(into, length).put(bytes.slice().limit(length));
            bytes.position(bytes.position() + length);
        }
        return elements;
    }

    private int seek(long file, long offset, int origin) {
        ByteBuffer bytes = bytes(file);
        long target = offset
                + (origin == Assimp.aiOrigin_CUR
                        ? bytes.position()
                        : origin == Assimp.aiOrigin_END ? bytes.limit() : 0);
        if (target < 0 || target > bytes.limit()) {
            return Assimp.aiReturn_FAILURE;
        }
        bytes.position((int) target);
        return Assimp.aiReturn_SUCCESS;
    }

    @Override
    public void close() {
        List.copyOf(open.keySet()).forEach(this::release);
        List.<Callback>of(
                        system.OpenProc(),
                        system.CloseProc(),
                        prototype.ReadProc(),
                        prototype.WriteProc(),
                        prototype.TellProc(),
                        prototype.FileSizeProc(),
                        prototype.SeekProc(),
                        prototype.FlushProc())
                .forEach(Callback::free);
        prototype.free();
        system.free();
    }
}
