package versor.model.internal.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import versor.model.internal.spi.ImageCodec;

/** Converts images with stb. */
public final class StbImageCodec implements ImageCodec {
    @Override
    public byte @Nullable [] toPng(ByteBuffer encoded) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        return Images.decode(
                        encoded, (width, height, pixels) -> png.writeBytes(Images.encodePng(width, height, pixels)))
                ? png.toByteArray()
                : null;
    }
}
