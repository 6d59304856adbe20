package versor.model.internal.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImage;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;
import versor.natives.internal.NativeLibraries;

/** Reads and writes image files with stb. */
public final class Images {
    /** Receives sRGB pixels as red, green, blue, alpha, top row first. They are freed when it returns. */
    public interface PixelConsumer {
        void accept(int width, int height, ByteBuffer pixels);
    }

    static {
        NativeLibraries.locate();
    }

    private Images() {}

    /** Decodes an image, and returns false if it is damaged. */
    public static boolean decode(ByteBuffer encoded, PixelConsumer consumer) {
        int[] width = {0};
        int[] height = {0};
        ByteBuffer bytes = nativeCopy(encoded);
        ByteBuffer pixels = STBImage.stbi_load_from_memory(bytes, width, height, new int[1], 4);
        MemoryUtil.memFree(bytes);
        if (pixels == null) {
            return false;
        }
        try {
            consumer.accept(width[0], height[0], pixels);
            return true;
        } finally {
            STBImage.nstbi_image_free(MemoryUtil.memAddress0(pixels));
        }
    }

    private static ByteBuffer nativeCopy(ByteBuffer bytes) {
        return MemoryUtil.memAlloc(bytes.remaining() + 1).put(bytes).flip();
    }

    /** Returns a PNG file of red, green, blue, alpha pixels in a direct buffer, top row first. */
    public static byte[] encodePng(int width, int height, ByteBuffer pixels) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (STBIWriteCallback collect = STBIWriteCallback.create((context, data, size) -> {
            byte[] chunk = new byte[size];
            STBIWriteCallback.getData(data, size).get(chunk);
            png.writeBytes(chunk);
        })) {
            if (!STBImageWrite.stbi_write_png_to_func(collect, MemoryUtil.NULL, width, height, 4, pixels, 4 * width)) {
                throw new IllegalStateException("There is not enough memory to encode a PNG image");
            }
        }
        return png.toByteArray();
    }
}
