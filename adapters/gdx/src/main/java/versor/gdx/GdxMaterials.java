package versor.gdx;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import versor.model.Material.AlphaMode;
import versor.model.Material.Slot;
import versor.model.internal.adapter.EngineMaps;

/** Makes a model's materials for libGDX's default shader, each once, on any thread. That shader works in sRGB throughout. */
final class GdxMaterials {
    final List<Material> materials = new ArrayList<>();

    /** The materials have no textures until these are uploaded. */
    final List<PreparedImage> images = new ArrayList<>();

    private final Consumer<String> warn;
    private final IdentityHashMap<versor.model.Material, Material> bySource = new IdentityHashMap<>();
    private final Map<ByteBuffer, Optional<PreparedImage>> byFile = new HashMap<>();

    GdxMaterials(Consumer<String> warn) {
        this.warn = warn;
    }

    /** Each kind of attribute enters an unguarded list as its class initialises, so that must not happen on a loading thread. */
    static void registerAttributes() {
        var unused = ColorAttribute.Diffuse
                | TextureAttribute.Diffuse
                | BlendingAttribute.Type
                | FloatAttribute.AlphaTest
                | IntAttribute.CullFace;
    }

    static float srgb(float linear) {
        return linear < 0.0031308f ? 12.92f * linear : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    Material of(versor.model.Material source) {
        return bySource.computeIfAbsent(source, this::convert);
    }

    private Material convert(versor.model.Material source) {
        Material material = new Material(source.name() + "#" + materials.size());
        Map<Slot, versor.model.Texture> maps = EngineMaps.of(source, Set.of(Slot.BASE_COLOR, Slot.EMISSION), warn);
        Vector4fc color = source.baseColor();
        material.set(ColorAttribute.createDiffuse(srgb(color.x()), srgb(color.y()), srgb(color.z()), color.w()));
        boolean emissionMapped = addMap(material, TextureAttribute.Emissive, maps.get(Slot.EMISSION), source.name());
        if (emissionMapped || source.texture(Slot.EMISSION) == null) {
            material.set(ColorAttribute.createEmissive(
                    srgb(source.emission().x()),
                    srgb(source.emission().y()),
                    srgb(source.emission().z()),
                    1));
        }
        addMap(material, TextureAttribute.Diffuse, maps.get(Slot.BASE_COLOR), source.name());
        if (source.alphaMode() != AlphaMode.OPAQUE) {
            // The shader tests alpha only under this attribute. Factors of one and zero leave a cut-out unblended.
            material.set(
                    source.alphaMode() == AlphaMode.BLEND
                            ? new BlendingAttribute(1f)
                            : new BlendingAttribute(true, GL20.GL_ONE, GL20.GL_ZERO, 1));
        }
        if (source.alphaMode() == AlphaMode.MASK) {
            material.set(FloatAttribute.createAlphaTest(source.alphaCutoff()));
        }
        if (source.isDoubleSided()) {
            material.set(IntAttribute.createCullFace(GL20.GL_NONE));
        }
        materials.add(material);
        return material;
    }

    private boolean addMap(Material material, long type, versor.model.@Nullable Texture map, String name) {
        if (map == null) {
            return false;
        }
        PreparedImage image =
                byFile.computeIfAbsent(map.encoded(), unused -> decode(map)).orElse(null);
        if (image == null) {
            warn.accept("libGDX cannot decode an image of material \"" + name + "\"");
            return false;
        }
        TextureFilter smaller = image.hasMipmaps ? TextureFilter.MipMapLinearLinear : TextureFilter.Linear;
        TextureAttribute attribute = new TextureAttribute(
                type,
                new TextureDescriptor<Texture>(
                        null,
                        map.minification() == versor.model.Texture.Minification.NEAREST
                                ? TextureFilter.Nearest
                                : smaller,
                        map.isPixelated() ? TextureFilter.Nearest : TextureFilter.Linear,
                        wrap(map.wrapU()),
                        wrap(map.wrapV())));
        image.users.add(attribute);
        material.set(attribute);
        return true;
    }

    private Optional<PreparedImage> decode(versor.model.Texture map) {
        try {
            PreparedImage image = new PreparedImage(EngineMaps.bytes(map));
            images.add(image);
            return Optional.of(image);
        } catch (GdxRuntimeException undecodable) {
            return Optional.empty();
        }
    }

    private static TextureWrap wrap(versor.model.Texture.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> TextureWrap.Repeat;
            case MIRROR -> TextureWrap.MirroredRepeat;
            case CLAMP -> TextureWrap.ClampToEdge;
        };
    }
}
