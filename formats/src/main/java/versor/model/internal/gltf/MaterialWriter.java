package versor.model.internal.gltf;

import static versor.model.internal.gltf.GlbBuilder.object;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.joml.Vector4fc;
import versor.model.Material;
import versor.model.Texture;
import versor.model.internal.spi.ImageCodec;
import versor.model.internal.spi.Services;

/** Writes each material and texture once. Images in formats that glTF lacks become PNG. */
final class MaterialWriter {
    private static final int PNG_SIGNATURE = 0x89504E47;
    private static final int JPEG_SIGNATURE = 0xFFD8FF;

    private final GlbBuilder glb;
    private final IdentityHashMap<Material, Integer> materials = new IdentityHashMap<>();
    private final IdentityHashMap<Texture, OptionalInt> textures = new IdentityHashMap<>();

    MaterialWriter(GlbBuilder glb) {
        this.glb = glb;
    }

    int indexOf(Material material) {
        return materials.computeIfAbsent(material, this::write);
    }

    /** Clamps colours to glTF's range, in place. */
    static float[] clamped(float[] colors) {
        for (int i = 0; i < colors.length; i++) {
            colors[i] = Math.max(0, Math.min(1, colors[i]));
        }
        return colors;
    }

    private int write(Material material) {
        Vector4fc color = material.baseColor();
        Map<String, Object> surface = object(
                "baseColorFactor",
                clamped(new float[] {color.x(), color.y(), color.z(), color.w()}),
                "metallicFactor",
                0,
                "roughnessFactor",
                0.7f);
        Texture texture = material.texture();
        if (texture != null) {
            textures.computeIfAbsent(texture, this::writeTexture)
                    .ifPresent(index -> surface.put("baseColorTexture", object("index", index)));
        }
        Map<String, Object> json = object(
                "name",
                material.name(),
                "pbrMetallicRoughness",
                surface,
                "alphaMode",
                material.alphaMode().name(),
                "doubleSided",
                material.isDoubleSided());
        if (material.alphaMode() == Material.AlphaMode.MASK) {
            json.put("alphaCutoff", Math.max(0, material.alphaCutoff()));
        }
        return glb.add("materials", json);
    }

    private OptionalInt writeTexture(Texture texture) {
        ByteBuffer encoded = texture.encoded();
        int signature = encoded.remaining() >= 4 ? encoded.getInt(0) : 0;
        boolean jpeg = signature >>> 8 == JPEG_SIGNATURE;
        byte[] image;
        if (jpeg || signature == PNG_SIGNATURE) {
            image = new byte[encoded.remaining()];
            encoded.get(image);
        } else {
            image = Services.use(ImageCodec.class, "a texture must be converted to PNG", codec -> codec.toPng(encoded))
                    .orElse(null);
        }
        if (image == null) {
            return OptionalInt.empty();
        }
        int source = glb.add(
                "images",
                object(
                        "bufferView",
                        glb.view(image, GlbBuilder.NO_TARGET),
                        "mimeType",
                        jpeg ? "image/jpeg" : "image/png"));
        int sampler = glb.add(
                "samplers",
                object(
                        "wrapS",
                        wrap(texture.wrapU()),
                        "wrapT",
                        wrap(texture.wrapV()),
                        "magFilter",
                        texture.isPixelated() ? Gl.NEAREST : Gl.LINEAR));
        return OptionalInt.of(glb.add("textures", object("source", source, "sampler", sampler)));
    }

    private static int wrap(Texture.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> Gl.REPEAT;
            case MIRROR -> Gl.MIRRORED_REPEAT;
            case CLAMP -> Gl.CLAMP_TO_EDGE;
        };
    }
}
