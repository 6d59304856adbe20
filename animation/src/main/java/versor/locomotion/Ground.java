package versor.locomotion;

/** What a character stands on, such as a height field or a ray cast straight down. */
@FunctionalInterface
public interface Ground {
    /** Returns the Y of the highest surface that is at or below a point in the world, or NaN if there is none. */
    float height(float x, float y, float z);
}
