package versor.skin;

/** How a vertex follows several joints at once. */
public enum Skinning {
    /** Averages the joints' matrices. It is what glTF specifies, and thins a limb that twists. */
    LINEAR,
    /** Averages their rigid motions as dual quaternions, which keeps a twisted limb's girth but can bulge at a bend. */
    DUAL
}
