package versor.model.internal.spi;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes a buffer that meshoptimizer compressed. */
public interface MeshoptCodec {
    /** Returns {@code count} × {@code stride} bytes, or null if the data is damaged. The sizes must suit glTF's mode and filter. */
    byte @Nullable [] decode(ByteBuffer compressed, String mode, String filter, int count, int stride);
}
