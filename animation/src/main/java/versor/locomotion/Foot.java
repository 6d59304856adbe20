package versor.locomotion;

/** One of a character's feet. */
public enum Foot {
    LEFT(0),
    RIGHT(1);

    final int side;

    Foot(int side) {
        this.side = side;
    }
}
