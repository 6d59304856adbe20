package versor.render;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4fc;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.model.Texture;
import versor.model.internal.codec.Images;
import versor.play.Crowd;
import versor.render.internal.FloatStream;
import versor.render.internal.Program;
import versor.render.internal.TextureUnit;
import versor.skeleton.Pose;
import versor.skin.Bounds;
import versor.skin.DualQuaternionPalette;
import versor.skin.Mesh;
import versor.skin.PoseBounds;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Skinning;

/** A model's meshes and textures on the GPU, and the layout of one of its instances (see {@code skinning.glsl}). */
final class GpuModel implements AutoCloseable {
    private static final int HEADER_TEXELS = 4;

    final Model model;
    final PoseBounds bounds;
    final Bounds restBounds;

    private final IdentityHashMap<Mesh, GpuMesh> meshes = new IdentityHashMap<>();
    private final IdentityHashMap<Texture, Integer> textures = new IdentityHashMap<>();
    private final IdentityHashMap<Part, PoseBounds> partBounds = new IdentityHashMap<>();
    private final List<Skin> skins = new ArrayList<>();
    private final List<DualQuaternionPalette> dualPalettes = new ArrayList<>();

    /** For each skin, how many entries the skins before it have. */
    private final IdentityHashMap<Skin, Integer> entriesBefore = new IdentityHashMap<>();

    private int entryCount;

    GpuModel(Model model) {
        this.model = model;
        bounds = model.newPoseBounds();
        restBounds = bounds.addTo(new Bounds(), new Pose(model.skeleton()));

        for (Part part : model.parts()) {
            meshes.computeIfAbsent(part.geometry().mesh(), GpuMesh::new);
            Texture texture = part.material().texture();
            if (texture != null) {
                textures.computeIfAbsent(texture, GpuModel::upload);
            }
            Skin skin = part.geometry().skin();
            if (entriesBefore.putIfAbsent(skin, entryCount) == null) {
                skins.add(skin);
                entryCount += skin.size();
            }
        }
    }

    /** Returns the texture's name, or 0 if the image cannot be decoded or is too large for the driver. */
    private static int upload(Texture texture) {
        int name = glGenTextures();
        TextureUnit.BASE.bind(name);
        Images.decode(texture.encoded(), (width, height, pixels) -> {
            if (Math.max(width, height) <= glGetInteger(GL_MAX_TEXTURE_SIZE)) {
                glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
                glGenerateMipmap(GL_TEXTURE_2D);
            }
        });
        if (glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) == 0) {
            glDeleteTextures(name);
            return 0;
        }
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, texture.isPixelated() ? GL_NEAREST : GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap(texture.wrapU()));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap(texture.wrapV()));
        return name;
    }

    private static int wrap(Texture.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> GL_REPEAT;
            case MIRROR -> GL_MIRRORED_REPEAT;
            case CLAMP -> GL_CLAMP_TO_EDGE;
        };
    }

    void appendInstance(CrowdFigure members, int character, FloatStream dest) {
        int start =
                appendHeader(members.transforms.get(character), members.tints.get(character), Skinning.LINEAR, dest);
        Crowd crowd = members.crowd;
        for (int morph = 0; morph < model.skeleton().morphCount(); morph++) {
            dest.array()[start + 4 * HEADER_TEXELS + morph] = crowd.morphWeight(character, morph);
        }
        System.arraycopy(
                crowd.palettes(),
                character * crowd.paletteFloats(),
                dest.array(),
                start + 4 * texelOf(0, Skinning.LINEAR),
                crowd.paletteFloats());
    }

    /** Makes room for an instance, fills in its matrix and tint, and returns where it starts. */
    private int appendHeader(Matrix4fc transform, Vector4fc tint, Skinning skinning, FloatStream dest) {
        int start = dest.extend(4 * texelOf(entryCount, skinning));
        for (int i = 0; i < 4 * HEADER_TEXELS; i++) {
            dest.array()[start + i] = i < 12 ? transform.getRowColumn(i / 4, i % 4) : tint.get(i % 4);
        }
        return start;
    }

    void appendInstance(Figure figure, FloatStream dest) {
        int start = appendHeader(figure.transform, figure.tint, figure.skinning, dest);
        float[] values = dest.array();
        for (int morph = 0; morph < model.skeleton().morphCount(); morph++) {
            values[start + 4 * HEADER_TEXELS + morph] = figure.pose.morphWeight(morph);
        }
        for (int i = 0; i < skins.size(); i++) {
            int offset = start + 4 * paletteTexel(skins.get(i), figure.skinning);
            if (figure.skinning == Skinning.LINEAR) {
                skins.get(i).palette(figure.pose, values, offset);
            } else {
                dualPalette(i).write(figure.pose, values, offset);
            }
        }
    }

    private DualQuaternionPalette dualPalette(int skin) {
        if (skin == dualPalettes.size()) {
            dualPalettes.add(new DualQuaternionPalette(skins.get(skin)));
        }
        return dualPalettes.get(skin);
    }

    /** Returns the middle of a part in model space, by which blended parts are sorted. */
    Vector3f centre(Part part, Pose pose) {
        return partBounds
                .computeIfAbsent(part, unused -> new PoseBounds(model.skeleton(), List.of(part.geometry())))
                .addTo(new Bounds(), pose)
                .centre(new Vector3f());
    }

    private int paletteTexel(Skin skin, Skinning skinning) {
        return texelOf(Objects.requireNonNull(entriesBefore.get(skin)), skinning);
    }

    /** Where a palette entry starts within an instance, counting through all the skins. */
    private int texelOf(int entry, Skinning skinning) {
        int floats = skinning == Skinning.LINEAR ? Skin.MATRIX_FLOATS : DualQuaternionPalette.ENTRY_FLOATS;
        return HEADER_TEXELS + (model.skeleton().morphCount() + 3) / 4 + entry * floats / 4;
    }

    /** Binds a part's geometry and base colour for {@code program}, and returns the mesh to draw. */
    GpuMesh bind(Part part, Skinning skinning, Program program) {
        SkinnedMesh geometry = part.geometry();
        Material material = part.material();
        int texture = textures.getOrDefault(material.texture(), 0);
        TextureUnit.BASE.bind(texture);
        program.set("texelsPerInstance", texelOf(entryCount, skinning))
                .set("dualQuaternions", skinning == Skinning.DUAL)
                .set("paletteTexel", paletteTexel(geometry.skin(), skinning))
                .set("firstMorph", geometry.firstMorph())
                .set("morphCount", geometry.mesh().morphTargets().size())
                .set("vertexCount", geometry.mesh().vertexCount())
                .set("textured", texture != 0)
                .set("baseColor", material.baseColor())
                .set("alphaCutoff", material.alphaMode() == Material.AlphaMode.MASK ? material.alphaCutoff() : -1f);
        GpuMesh mesh = Objects.requireNonNull(meshes.get(geometry.mesh()));
        mesh.bind();
        return mesh;
    }

    @Override
    public void close() {
        meshes.values().forEach(GpuMesh::close);
        textures.values().forEach(texture -> glDeleteTextures(texture));
    }
}
