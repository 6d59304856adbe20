package versor.skin;

/** What a mesh's indices draw. */
public enum Topology {
    POINTS(1),
    LINES(2),
    TRIANGLES(3);

    final int corners;

    Topology(int corners) {
        this.corners = corners;
    }
}
