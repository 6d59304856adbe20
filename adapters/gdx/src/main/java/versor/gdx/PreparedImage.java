package versor.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.glutils.MipMapTextureData;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.math.MathUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** An image and its mipmaps, made on any thread. Only {@link #uploadInto} needs OpenGL. */
final class PreparedImage {
    /** These get the texture. */
    final List<TextureAttribute> users = new ArrayList<>();

    final boolean hasMipmaps;

    private final boolean desktop = Gdx.app.getType() == Application.ApplicationType.Desktop;
    private final List<Pixmap> levels = new ArrayList<>();

    /** Throws libGDX's exception if it cannot decode the file. */
    PreparedImage(byte[] file) {
        Pixmap pixels = withColor(new Pixmap(file, 0, file.length));
        hasMipmaps = desktop
                || Gdx.gl30 != null
                || (MathUtils.isPowerOfTwo(pixels.getWidth()) && pixels.getWidth() == pixels.getHeight());
        levels.add(pixels);
        // A driver may take tens of milliseconds to make these, and would do so on the rendering thread.
        while (hasMipmaps && pixels.getWidth() * pixels.getHeight() > 1) {
            pixels = halved(pixels);
            levels.add(pixels);
        }
    }

    /** Averages each square of four pixels. A decoded image has one byte for each channel. */
    private static Pixmap halved(Pixmap large) {
        int width = large.getWidth();
        int height = large.getHeight();
        Pixmap small = new Pixmap(Math.max(1, width / 2), Math.max(1, height / 2), large.getFormat());
        ByteBuffer from = large.getPixels();
        ByteBuffer dest = small.getPixels();
        int channels = large.getFormat() == Pixmap.Format.RGB888 ? 3 : 4;
        int right = width > 1 ? channels : 0;
        int below = height > 1 ? channels * width : 0;
        for (int y = 0, next = 0; y < small.getHeight(); y++) {
            for (int x = 0; x < small.getWidth(); x++) {
                int corner = 2 * channels * (y * width + x);
                for (int at = corner; at < corner + channels; at++) {
                    int sum = (from.get(at) & 0xFF)
                            + (from.get(at + right) & 0xFF)
                            + (from.get(at + below) & 0xFF)
                            + (from.get(at + below + right) & 0xFF);
                    dest.put(next++, (byte) ((sum + 2) / 4));
                }
            }
        }
        return small;
    }

    /** libGDX takes a grey image for one of alpha alone, which its shader draws black. */
    private static Pixmap withColor(Pixmap pixels) {
        if (pixels.getFormat() != Pixmap.Format.Alpha && pixels.getFormat() != Pixmap.Format.LuminanceAlpha) {
            return pixels;
        }
        Pixmap rgba = new Pixmap(pixels.getWidth(), pixels.getHeight(), Pixmap.Format.RGBA8888);
        int width = pixels.getFormat() == Pixmap.Format.Alpha ? 1 : 2;
        ByteBuffer grey = pixels.getPixels();
        ByteBuffer dest = rgba.getPixels();
        for (int i = 0; i < dest.capacity(); i++) {
            dest.put(i, i % 4 < 3 ? grey.get(i / 4 * width) : width == 2 ? grey.get(i / 4 * 2 + 1) : -1);
        }
        pixels.dispose();
        return rgba;
    }

    /** The pixels are kept where the context can be lost, so that libGDX can upload them again. */
    void uploadInto(Model owner) {
        TextureData[] data = new TextureData[levels.size()];
        for (int level = 0; level < data.length; level++) {
            data[level] = new PixmapTextureData(levels.get(level), null, false, desktop);
            if (!desktop) {
                owner.manageDisposable(levels.get(level));
            }
        }
        Texture texture = new Texture(new MipMapTextureData(data) {
            @Override
            public boolean isManaged() {
                return !desktop;
            }

            @Override
            public boolean useMipMaps() {
                return hasMipmaps;
            }
        });
        owner.manageDisposable(texture);
        for (TextureAttribute user : users) {
            user.textureDescription.texture = texture;
        }
    }

    /** Frees the pixels of an image that will not be uploaded. */
    void discard() {
        levels.forEach(Pixmap::dispose);
    }
}
