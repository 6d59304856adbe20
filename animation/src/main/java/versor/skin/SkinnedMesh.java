package versor.skin;

import versor.internal.Checks;

/** A mesh bound to a skeleton: everything needed to place its vertices in a pose. Immutable. */
public final class SkinnedMesh {
    private final Mesh mesh;
    private final Skin skin;
    private final int firstMorph;

    /**
     * Binds a mesh.
     *
     * @param firstMorph the skeleton's morph that weights the mesh's first target, with the others following in order;
     *     0 for a mesh without targets
     */
    public SkinnedMesh(Mesh mesh, Skin skin, int firstMorph) {
        if (mesh.vertexCount() > 0) {
            Checks.index(mesh.influences().entryRange.getMin(), skin.size(), "skin joint");
            Checks.index(mesh.influences().entryRange.getMax(), skin.size(), "skin joint");
        }
        int targets = mesh.morphTargets().size();
        if (targets > 0) {
            Checks.index(firstMorph, skin.skeleton().morphCount(), "morph");
            Checks.index(firstMorph + targets - 1, skin.skeleton().morphCount(), "morph");
        }
        this.mesh = mesh;
        this.skin = skin;
        this.firstMorph = firstMorph;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Skin skin() {
        return skin;
    }

    public int firstMorph() {
        return firstMorph;
    }
}
