package versor.model.internal.mesh;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import versor.model.Material;
import versor.model.Texture;
import versor.model.internal.ImageHeader;
import versor.model.internal.Source;

/** Maps the diffuse colour, texture and opacity of formats older than glTF onto a material. */
public final class ClassicMaterials {
    public static final String OTHER_MAPS =
            "Only base colour textures are used; normal, bump, specular and emissive maps were left out";

    private static final float GREY = 0.6f;

    /** For faces that name no material. */
    public static final Material PLAIN = of("DefaultMaterial", null, 1, null, false);

    private ClassicMaterials() {}

    /**
     * Returns the material.
     *
     * @param diffuse null if the file states none
     * @param cutOut whether the file has an opacity map, which is taken to be the texture's alpha
     */
    public static Material of(
            String name, @Nullable Vector3fc diffuse, double opacity, @Nullable Texture texture, boolean cutOut) {
        // In these formats a texture replaces the diffuse colour instead of tinting it.
        Vector3fc color = texture != null
                ? new Vector3f(1)
                : diffuse != null && diffuse.isFinite() ? diffuse : new Vector3f(GREY);
        // Exporters disagree on which end is transparent, and nobody means a surface to be invisible.
        float alpha = opacity > 0 && opacity < 1 ? (float) opacity : 1;
        return Material.DEFAULT
                .withName(name)
                .withBaseColor(new Vector4f(color, alpha))
                .withTexture(texture)
                .withAlpha(
                        alpha < 1
                                ? Material.AlphaMode.BLEND
                                : cutOut ? Material.AlphaMode.MASK : Material.AlphaMode.OPAQUE,
                        0.5f)
                .withDoubleSided(true);
    }

    /** Returns the texture, or null if the image is missing or unusable. */
    public static @Nullable Texture texture(
            byte @Nullable [] image, String name, Texture.Wrap wrapU, Texture.Wrap wrapV, Source source) {
        if (image == null || !ImageHeader.isUsable(image, name, source)) {
            return null;
        }
        source.reserve(image.length);
        return new Texture(image, wrapU, wrapV, false);
    }
}
