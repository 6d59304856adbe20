package versor.model;

import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;

/** How a surface looks: base colour times texture times vertex colour. Immutable; start from {@link #DEFAULT}. */
public final class Material {
    /** What alpha does. */
    public enum AlphaMode {
        OPAQUE,
        /** Cuts away whatever is below the cutoff. */
        MASK,
        BLEND
    }

    /** White, opaque, untextured and one-sided. */
    public static final Material DEFAULT = new Material("", new Vector4f(1), null, AlphaMode.OPAQUE, 0.5f, false);

    private final String name;
    private final Vector4fc baseColor;
    private final @Nullable Texture texture;
    private final AlphaMode alphaMode;
    private final float alphaCutoff;
    private final boolean doubleSided;

    private Material(
            String name,
            Vector4fc baseColor,
            @Nullable Texture texture,
            AlphaMode alphaMode,
            float alphaCutoff,
            boolean doubleSided) {
        this.name = name;
        this.baseColor = baseColor;
        this.texture = texture;
        this.alphaMode = alphaMode;
        this.alphaCutoff = alphaCutoff;
        this.doubleSided = doubleSided;
    }

    public Material withName(String name) {
        return new Material(name, baseColor, texture, alphaMode, alphaCutoff, doubleSided);
    }

    /** Takes linear red, green, blue and alpha. */
    public Material withBaseColor(Vector4fc baseColor) {
        if (!baseColor.isFinite()) {
            throw new IllegalArgumentException("A base colour holds a number that is not finite");
        }
        return new Material(name, new Vector4f(baseColor), texture, alphaMode, alphaCutoff, doubleSided);
    }

    public Material withTexture(@Nullable Texture texture) {
        return new Material(name, baseColor, texture, alphaMode, alphaCutoff, doubleSided);
    }

    public Material withAlpha(AlphaMode alphaMode, float alphaCutoff) {
        Checks.finite(alphaCutoff, "An alpha cutoff");
        return new Material(name, baseColor, texture, alphaMode, alphaCutoff, doubleSided);
    }

    public Material withDoubleSided(boolean doubleSided) {
        return new Material(name, baseColor, texture, alphaMode, alphaCutoff, doubleSided);
    }

    public String name() {
        return name;
    }

    /** Returns linear red, green, blue and alpha. */
    public Vector4fc baseColor() {
        return baseColor;
    }

    public @Nullable Texture texture() {
        return texture;
    }

    public AlphaMode alphaMode() {
        return alphaMode;
    }

    public float alphaCutoff() {
        return alphaCutoff;
    }

    public boolean isDoubleSided() {
        return doubleSided;
    }
}
