package versor.model.internal.spi;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Converts the images that glTF cannot hold. */
public interface ImageCodec {
    /** Returns the image as a PNG file, or nothing if it is damaged. */
    Optional<byte[]> toPng(ByteBuffer encoded);
}
