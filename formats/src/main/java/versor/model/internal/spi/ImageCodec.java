package versor.model.internal.spi;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Converts the images that glTF cannot hold. */
public interface ImageCodec {
    /** Returns the image as a PNG file, or null if it is damaged. */
    byte @Nullable [] toPng(ByteBuffer encoded);
}
