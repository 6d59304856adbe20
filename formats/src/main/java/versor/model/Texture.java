package versor.model;

import java.nio.ByteBuffer;

/** An sRGB image, kept as its file's bytes until it is drawn. Immutable. */
public final class Texture {
    /** What coordinates outside 0 to 1 show. */
    public enum Wrap {
        REPEAT,
        MIRROR,
        CLAMP
    }

    private final byte[] encoded;
    private final Wrap wrapU;
    private final Wrap wrapV;
    private final boolean pixelated;

    /**
     * Copies the bytes of a PNG, JPEG, TGA, BMP, GIF or PSD file.
     *
     * @param pixelated whether magnified pixels stay sharp squares
     */
    public Texture(byte[] encoded, Wrap wrapU, Wrap wrapV, boolean pixelated) {
        this.encoded = encoded.clone();
        this.wrapU = wrapU;
        this.wrapV = wrapV;
        this.pixelated = pixelated;
    }

    /** Returns a read-only view of the image file's bytes. */
    public ByteBuffer encoded() {
        return ByteBuffer.wrap(encoded).asReadOnlyBuffer();
    }

    public Wrap wrapU() {
        return wrapU;
    }

    public Wrap wrapV() {
        return wrapV;
    }

    public boolean isPixelated() {
        return pixelated;
    }
}
