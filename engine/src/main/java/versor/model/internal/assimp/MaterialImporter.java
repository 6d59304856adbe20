package versor.model.internal.assimp;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryStack;
import versor.model.Material;
import versor.model.Texture;
import versor.model.internal.Limits;
import versor.model.internal.ReferencePaths;
import versor.model.internal.Source;
import versor.model.internal.codec.Images;
import versor.model.internal.mesh.ClassicMaterials;

/** Converts Assimp's materials and their diffuse textures, each once. */
final class MaterialImporter {
    private static final int[] UNUSED_MAPS = {
        Assimp.aiTextureType_NORMALS,
        Assimp.aiTextureType_HEIGHT,
        Assimp.aiTextureType_SPECULAR,
        Assimp.aiTextureType_EMISSIVE
    };

    private final List<AIMaterial> originals;
    private final List<AITexture> embedded;
    private final Source source;
    private final Map<Integer, Material> materials = new HashMap<>();
    private final Map<String, Optional<Texture>> textures = new HashMap<>();

    MaterialImporter(AIScene scene, Source source) {
        originals = Natives.list(scene.mMaterials(), AIMaterial::create);
        embedded = Natives.list(scene.mTextures(), AITexture::create);
        this.source = source;
    }

    Material material(int index) {
        return index < 0 || index >= originals.size()
                ? Material.DEFAULT
                : materials.computeIfAbsent(index, unused -> convert(originals.get(index)));
    }

    private Material convert(AIMaterial original) {
        if (Arrays.stream(UNUSED_MAPS).anyMatch(type -> Assimp.aiGetMaterialTextureCount(original, type) > 0)) {
            source.warn(ClassicMaterials.OTHER_MAPS);
        }
        String path = texturePath(original, Assimp.aiTextureType_BASE_COLOR);
        path = path.isEmpty() ? texturePath(original, Assimp.aiTextureType_DIFFUSE) : path;
        Texture texture = path.isEmpty()
                ? null
                : textures.computeIfAbsent(path, this::texture).orElse(null);
        float[] opacity = {1};
        Assimp.aiGetMaterialFloatArray(original, Assimp.AI_MATKEY_OPACITY, 0, 0, opacity, new int[] {1});
        boolean cutOut = Assimp.aiGetMaterialTextureCount(original, Assimp.aiTextureType_OPACITY) > 0;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString name = AIString.calloc(stack);
            Assimp.aiGetMaterialString(original, Assimp.AI_MATKEY_NAME, 0, 0, name);
            return ClassicMaterials.of(
                    name.dataString(), diffuse(original, !path.isEmpty()), opacity[0], texture, cutOut);
        }
    }

    private static @Nullable Vector3f diffuse(AIMaterial material, boolean textureIsMissing) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIColor4D color = AIColor4D.calloc(stack);
            boolean stated = Assimp.aiGetMaterialColor(material, Assimp.AI_MATKEY_COLOR_DIFFUSE, 0, 0, color)
                    == Assimp.aiReturn_SUCCESS;
            boolean placeholder = textureIsMissing && color.r() + color.g() + color.b() == 0;
            return stated && !placeholder ? new Vector3f(color.r(), color.g(), color.b()) : null;
        }
    }

    private static String texturePath(AIMaterial material, int type) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString path = AIString.calloc(stack);
            Assimp.aiGetMaterialTexture(material, type, 0, path, (IntBuffer) null, null, null, null, null, null);
            return path.dataString();
        }
    }

    private Optional<Texture> texture(String path) {
        byte[] bytes = IntStream.range(0, embedded.size())
                .filter(i -> path.equals("*" + i)
                        || ReferencePaths.fileName(path)
                                .equals(ReferencePaths.fileName(
                                        embedded.get(i).mFilename().dataString())))
                .mapToObj(i -> encoded(embedded.get(i)))
                .findFirst()
                .orElse(null);
        // Blender starts a path from the model's folder with two slashes.
        bytes = bytes == null
                ? source.readTexture(
                        Source.extension(source.name()).equals("blend") ? path.replaceFirst("^//", "") : path)
                : bytes;
        return Optional.ofNullable(
                ClassicMaterials.texture(bytes, path, Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, source));
    }

    private static byte[] encoded(AITexture texture) {
        if (texture.mHeight() == 0) {
            byte[] file = new byte[texture.mWidth()];
            texture.pcDataCompressed().get(file);
            return file;
        }
        Limits.check(Math.max(texture.mWidth(), texture.mHeight()), Limits.TEXTURE_SIDE, "pixels along a texture");
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * texture.mWidth() * texture.mHeight());
        texture.pcData()
                .forEach(texel ->
                        pixels.put(texel.r()).put(texel.g()).put(texel.b()).put(texel.a()));
        return Images.encodePng(texture.mWidth(), texture.mHeight(), pixels.flip());
    }
}
