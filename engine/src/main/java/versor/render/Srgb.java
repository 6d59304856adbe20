package versor.render;

/** Decodes colours written as 0xRRGGBB. */
final class Srgb {
    private static final float[] LINEAR = new float[256];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            double encoded = i / 255.0;
            LINEAR[i] = (float) (encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4));
        }
    }

    private Srgb() {}

    /** Returns the linear value of the channel that starts at bit {@code shift}. */
    static float linear(int rgb, int shift) {
        return LINEAR[rgb >> shift & 0xFF];
    }
}
