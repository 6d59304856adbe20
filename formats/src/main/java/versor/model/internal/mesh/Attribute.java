package versor.model.internal.mesh;

/** Normals, texture coordinates or colours: a table of values, and which of them each corner of the polygons has. */
public final class Attribute {
    public static final Attribute ABSENT = new Attribute(new float[0], 1, new int[0]);

    final float[] values;
    final int width;
    private final int[] rows;

    /** Keeps the arrays. A corner whose row is not in the table has zeros, as has a value that is not finite. */
    public Attribute(float[] values, int width, int[] rows) {
        this.values = values;
        this.width = width;
        this.rows = rows;
    }

    public boolean isPresent() {
        return values.length >= width;
    }

    /** Returns where a corner's value starts, or −1. */
    private int offset(int corner) {
        int row = corner < rows.length ? rows[corner] : -1;
        return row >= 0 && (row + 1L) * width <= values.length ? row * width : -1;
    }

    boolean agree(int corner, int other) {
        int first = offset(corner);
        int second = offset(other);
        for (int i = 0; first != second && i < width; i++) {
            if (first < 0 || second < 0 || values[first + i] != values[second + i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the values of the first {@code count} of these corners, or none if the attribute is absent. */
    float[] gather(int[] corners, int count) {
        float[] gathered = new float[isPresent() ? width * count : 0];
        for (int i = 0; i < count && isPresent(); i++) {
            int offset = offset(corners[i]);
            for (int k = 0; offset >= 0 && k < width; k++) {
                gathered[width * i + k] = Float.isFinite(values[offset + k]) ? values[offset + k] : 0;
            }
        }
        return gathered;
    }
}
