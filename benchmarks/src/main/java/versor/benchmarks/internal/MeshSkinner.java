package versor.benchmarks.internal;

/** One way to skin a character's positions and normals in a pose that has already been composed. */
interface MeshSkinner {
    void skin();

    /** Returns one mesh's positions from the last call to {@link #skin}. */
    float[] positions(int mesh);
}
