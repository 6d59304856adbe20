package versor.samples.internal.ui;

/** The interface's colours, as 0xRRGGBB with transparency (not opacity) in the top byte, and its text sizes. */
public final class Theme {
    public static final int PANEL = 0x1B1F28;
    public static final int WELL = 0x12151C;
    public static final int CONTROL = 0x2B313E;
    public static final int HOVER = 0x394153;
    public static final int LINE = 0x333A49;
    public static final int TEXT = 0xE6EAF2;
    public static final int MUTED = 0x9AA4B8;
    public static final int ACCENT = 0x6CB6FF;
    public static final int SELECTED = 0x2C4F78;
    public static final int WARNING = 0xFFC857;
    public static final int DANGER = 0xFF7A70;
    public static final int AXIS_X = 0xF0654F;
    public static final int AXIS_Y = 0x7BD36A;
    public static final int AXIS_Z = 0x5A9CFF;

    public static final float SMALL = 11.5f;
    public static final float BODY = 13;
    public static final float TITLE = 16;

    private Theme() {}

    public static int fade(int rgb, float opacity) {
        return Math.round(255 * (1 - opacity)) << 24 | (rgb & 0xFFFFFF);
    }

    public static int axis(int index) {
        return index == 0 ? AXIS_X : index == 1 ? AXIS_Y : AXIS_Z;
    }
}
