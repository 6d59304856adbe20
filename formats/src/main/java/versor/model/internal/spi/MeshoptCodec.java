package versor.model.internal.spi;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Decodes a buffer that meshoptimizer compressed. */
public interface MeshoptCodec {
    /** Returns {@code count} × {@code stride} bytes, or nothing if the data is damaged. The sizes must suit glTF's mode and filter. */
    Optional<byte[]> decode(ByteBuffer compressed, String mode, String filter, int count, int stride);
}
