package versor.model.internal.collada;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.model.Material;
import versor.model.Texture;
import versor.model.internal.Fault;
import versor.model.internal.ReferencePaths;
import versor.model.internal.mesh.ClassicMaterials;

/** Reads materials through their effects' common profile, each once. */
final class Materials {
    /** A material, and the name by which its texture asks for coordinates. */
    record Surface(Material material, String coordinates) {
        static final Surface PLAIN = new Surface(ClassicMaterials.PLAIN, "");
    }

    private final Document document;
    private final Map<Xml, Surface> surfaces = new HashMap<>();
    private final Map<List<Object>, Optional<Texture>> textures = new HashMap<>();

    Materials(Document document) {
        this.document = document;
    }

    Surface surface(Xml material) {
        return material.name.equals("material") ? surfaces.computeIfAbsent(material, this::read) : Surface.PLAIN;
    }

    private Surface read(Xml material) {
        Xml effect = document.follow(material.child("instance_effect"), "url", "effect");
        Xml technique = effect.child("profile_COMMON").child("technique");
        Xml shader = technique
                .child("phong")
                .or(technique.child("blinn"))
                .or(technique.child("lambert"))
                .or(technique.child("constant"));
        if (effect.exists() && !shader.exists()) {
            document.source.warn("Material \"" + material.label() + "\" has only shader code, and is drawn grey");
        }
        Xml base = shader.child(shader.name.equals("constant") ? "emission" : "diffuse");
        if (technique.subtree(any -> true).stream()
                .anyMatch(each -> each.name.equals("texture")
                        && !each.parent().equals(base)
                        && !each.parent().name.matches("transparent|ambient"))) {
            document.source.warn(ClassicMaterials.OTHER_MAPS);
        }
        double[] color = value(base, effect);
        Xml texture = base.child("texture");
        return new Surface(
                ClassicMaterials.of(
                        material.label(),
                        color.length < 3 ? null : new Vector3f().set(color[0], color[1], color[2]),
                        opacity(shader, effect),
                        texture.exists() ? texture(texture.attribute("texture"), effect) : null,
                        shader.child("transparent").child("texture").exists()),
                texture.attribute("texcoord"));
    }

    /** Returns a colour or a number, which may be given by a parameter. */
    private double[] value(Xml slot, Xml effect) {
        Xml holder = slot.child("param").exists()
                ? document.scoped(effect, slot.child("param").attribute("ref"))
                : slot;
        return holder.child("color")
                .or(holder.child("float"))
                .or(holder.child("float4"))
                .or(holder.child("float3"))
                .numbers();
    }

    private double opacity(Xml shader, Xml effect) {
        double[] color = value(shader.child("transparent"), effect);
        double[] factor = value(shader.child("transparency"), effect);
        if (color.length < 4) {
            return 1;
        }
        String mode = shader.child("transparent").attribute("opaque");
        double amount = (factor.length == 0 ? 1 : factor[0])
                * (mode.startsWith("RGB") ? 0.2126 * color[0] + 0.7152 * color[1] + 0.0722 * color[2] : color[3]);
        return mode.endsWith("ZERO") ? 1 - amount : amount;
    }

    /** The way leads through a sampler, and in 1.4 a surface; some exporters name the image directly. */
    private @Nullable Texture texture(String name, Xml effect) {
        Xml sampler = document.scoped(effect, name).child("sampler2D");
        String id = !sampler.exists()
                ? name
                : sampler.child("instance_image").exists()
                        ? sampler.child("instance_image").attribute("url")
                        : document.scoped(effect, sampler.child("source").text())
                                .child("surface")
                                .child("init_from")
                                .text();
        Xml image = document.find(id, "image");
        if (!image.name.equals("image")) {
            document.source.warn("Texture \"" + name + "\" was left out: it names no image");
            return null;
        }
        Texture.Wrap wrapU = wrap(sampler.child("wrap_s").text());
        Texture.Wrap wrapV = wrap(sampler.child("wrap_t").text());
        return textures.computeIfAbsent(
                        List.of(image, wrapU, wrapV),
                        unused -> Optional.ofNullable(
                                ClassicMaterials.texture(bytes(image), image.label(), wrapU, wrapV, document.source)))
                .orElse(null);
    }

    private static Texture.Wrap wrap(String mode) {
        return mode.startsWith("MIRROR")
                ? Texture.Wrap.MIRROR
                : mode.equals("CLAMP") || mode.equals("BORDER") ? Texture.Wrap.CLAMP : Texture.Wrap.REPEAT;
    }

    private byte @Nullable [] bytes(Xml image) {
        Xml from = image.child("init_from");
        Xml hex = image.child("data").or(from.child("hex"));
        if (hex.exists()) {
            return Fault.at(
                    "image \"" + image.label() + "\"", () -> HexFormat.of().parseHex(String.join("", hex.words())));
        }
        String uri = from.child("ref").or(from).text();
        // Not every exporter escapes a percent sign.
        return document.source.readTexture(ReferencePaths.decoded(uri), uri);
    }
}
