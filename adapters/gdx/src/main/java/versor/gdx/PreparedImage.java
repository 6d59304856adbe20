package versor.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.math.MathUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** An image, decoded on any thread. Only {@link #uploadInto} needs OpenGL. */
final class PreparedImage {
    /** These get the texture. */
    final List<TextureAttribute> users = new ArrayList<>();

    final boolean hasMipmaps;

    private final boolean desktop = Gdx.app.getType() == Application.ApplicationType.Desktop;
    private final Pixmap pixels;

    /** Throws libGDX's exception if it cannot decode the file. */
    PreparedImage(byte[] file) {
        pixels = withColor(new Pixmap(file, 0, file.length));
        hasMipmaps = desktop
                || Gdx.gl30 != null
                || (MathUtils.isPowerOfTwo(pixels.getWidth()) && pixels.getWidth() == pixels.getHeight());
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
        Texture texture = new Texture(new PixmapTextureData(pixels, null, hasMipmaps, desktop, !desktop));
        owner.manageDisposable(texture);
        if (!desktop) {
            owner.manageDisposable(pixels);
        }
        for (TextureAttribute user : users) {
            user.textureDescription.texture = texture;
        }
    }

    /** Frees the pixels of an image that will not be uploaded. */
    void discard() {
        pixels.dispose();
    }
}
