package versor.model;

import versor.internal.Checks;
import versor.skin.SkinnedMesh;

/** One mesh of a model, drawn with one material. Immutable. */
public final class Part {
    private final String name;
    private final int joint;
    private final SkinnedMesh geometry;
    private final Material material;

    /** Creates a part that is listed under {@code joint}. Only its skin decides where it is drawn. */
    public Part(String name, int joint, SkinnedMesh geometry, Material material) {
        this.name = name;
        this.joint = Checks.index(joint, geometry.skin().skeleton().jointCount(), "joint");
        this.geometry = geometry;
        this.material = material;
    }

    public String name() {
        return name;
    }

    /** Returns the joint that the file lists the mesh under. */
    public int joint() {
        return joint;
    }

    public SkinnedMesh geometry() {
        return geometry;
    }

    public Material material() {
        return material;
    }
}
