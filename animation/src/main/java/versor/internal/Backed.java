package versor.internal;

/** Lets Versor's packages reach the raw arrays behind a public type without adding to its API. */
public abstract class Backed<T> {
    private final T data;

    protected Backed(T data) {
        this.data = data;
    }

    public static <T> T dataOf(Backed<T> owner) {
        return owner.data;
    }
}
