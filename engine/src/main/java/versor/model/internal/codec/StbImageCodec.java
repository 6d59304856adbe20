package versor.model.internal.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import versor.model.internal.spi.ImageCodec;

/** Converts images with stb. */
public final class StbImageCodec implements ImageCodec {
    @Override
    public Optional<byte[]> toPng(ByteBuffer encoded) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        return Images.decode(
                        encoded, (width, height, pixels) -> png.writeBytes(Images.encodePng(width, height, pixels)))
                ? Optional.of(png.toByteArray())
                : Optional.empty();
    }
}
