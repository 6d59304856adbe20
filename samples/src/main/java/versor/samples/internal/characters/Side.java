package versor.samples.internal.characters;

/** A character's own left, which is +X, or right. */
enum Side {
    LEFT(1, ".L"),
    RIGHT(-1, ".R");

    final int sign;
    private final String suffix;

    Side(int sign, String suffix) {
        this.sign = sign;
        this.suffix = suffix;
    }

    String name(String joint) {
        return joint + suffix;
    }
}
