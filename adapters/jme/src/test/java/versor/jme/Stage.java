package versor.jme;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.tween.action.BlendableAction;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.system.NullRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import versor.model.Model;
import versor.model.Models;
import versor.skin.Bounds;

/** The engine's own update and render loop, with a renderer that notes where a shader would put each vertex. */
final class Stage {
    /** The ways in which a model gets Versor's animation. */
    enum Origin {
        LOADED,
        TAKEN_OVER,
        SAVED
    }

    final AssetManager assets = new DesktopAssetManager(true);
    final Node root = new Node("root");
    final Camera camera = new Camera(64, 64);

    /** What the last frame drew in the picture, and in the shadow map. */
    final List<Geometry> drawn = new ArrayList<>();

    final Bounds picture = new Bounds();
    final Bounds shadow = new Bounds();

    final RenderManager renderManager;
    private final ViewPort view;

    Stage() {
        NullRenderer renderer = new NullRenderer();
        renderer.getLimits().put(Limits.VertexAttributes, 16);
        renderManager = new RenderManager(renderer) {
            @Override
            public void renderGeometry(Geometry geometry) {
                super.renderGeometry(geometry);
                if (getForcedTechnique() == null) {
                    drawn.add(geometry);
                    addVertices(geometry, picture);
                } else if (getForcedTechnique().equals("PreShadow")) {
                    addVertices(geometry, shadow);
                }
            }
        };
        camera.setFrustumPerspective(45, 1, 0.1f, 50);
        lookAt(0, 1, 0);
        view = renderManager.createMainView("main", camera);
        view.attachScene(root);
    }

    /** The camera looks along −Z from 8 m away, and sees 3.3 m to each side there. */
    void lookAt(float x, float y, float z) {
        camera.setLocation(new Vector3f(x, y, z + 8));
        camera.lookAt(new Vector3f(x, y, z), Vector3f.UNIT_Y);
    }

    void addSun(Vector3f direction) {
        var shadows = new DirectionalLightShadowRenderer(assets, 16, 1);
        shadows.setLight(new DirectionalLight(direction));
        view.addProcessor(shadows);
    }

    static byte[] glb(Model model) {
        try {
            Path file = Files.createTempFile("versor", ".glb");
            Models.save(model, file);
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Spatial byEngine(Model model) {
        return assets.loadAssetFromStream(new ModelKey("model.glb"), new ByteArrayInputStream(glb(model)));
    }

    static byte[] save(Spatial spatial) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            BinaryExporter.getInstance().save(spatial, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    Spatial open(byte[] j3o) {
        return assets.loadAssetFromStream(new ModelKey("model.j3o"), new ByteArrayInputStream(j3o));
    }

    /** Puts a clone in the scene, as the asset manager would give one, under an ordinary node. */
    Spatial add(Model model, Origin origin) {
        Spatial made = origin == Origin.TAKEN_OVER ? byEngine(model) : VersorLoader.toNode(assets, model);
        if (origin == Origin.TAKEN_OVER) {
            new AnimatorControl(VersorLoader.read(made)).takeOver(made);
        }
        return add((origin == Origin.SAVED ? open(save(made)) : made).clone());
    }

    Spatial add(Spatial spatial) {
        Node parent = new Node();
        parent.attachChild(spatial);
        root.attachChild(parent);
        return spatial;
    }

    static AnimatorControl control(Spatial spatial) {
        return spatial.getControl(AnimatorControl.class);
    }

    /** Plays a clip from a time, by Versor or by the engine. */
    static Spatial play(Spatial spatial, String clip, float time) {
        AnimatorControl control = control(spatial);
        if (control != null) {
            control.animator().play(control.model().clip(clip)).seek(time);
        }
        spatial.depthFirstTraversal(each -> {
            AnimComposer composer = each.getControl(AnimComposer.class);
            if (composer != null && composer.hasAnimClip(clip)) {
                ((BlendableAction) composer.setCurrentAction(clip)).setTransitionLength(0);
                composer.setTime(time);
            }
        });
        return spatial;
    }

    Stage frame(float seconds) {
        drawn.clear();
        picture.clear();
        shadow.clear();
        root.updateLogicalState(seconds);
        root.updateGeometricState();
        // The render manager does not go through its views itself for this renderer.
        renderManager.getPreViews().forEach(each -> renderManager.renderViewPort(each, seconds));
        renderManager.renderViewPort(view, seconds);
        return this;
    }

    Stage frames(int count, float seconds) {
        for (int i = 0; i < count; i++) {
            frame(seconds);
        }
        return this;
    }

    /** Casts a ray along −Z. */
    CollisionResults pick(float x, float y) {
        CollisionResults hits = new CollisionResults();
        root.collideWith(new Ray(new Vector3f(x, y, 10), new Vector3f(0, 0, -1)), hits);
        return hits;
    }

    static Bounds bounds(Spatial spatial) {
        BoundingBox box = (BoundingBox) spatial.getWorldBound();
        Vector3f min = box.getMin(null);
        Vector3f max = box.getMax(null);
        return new Bounds().add(min.x, min.y, min.z).add(max.x, max.y, max.z);
    }

    /** Uses only what the shader is given: the overrides, the material's weights and the mesh's buffers. */
    private static void addVertices(Geometry geometry, Bounds dest) {
        Matrix4f[] bones = null;
        boolean skinned = false;
        for (MatParamOverride override : geometry.getWorldMatParamOverrides()) {
            if (override.isEnabled() && override.getName().equals("NumberOfBones")) {
                skinned = override.getValue() != null;
            } else if (override.isEnabled() && override.getName().equals("BoneMatrices")) {
                bones = (Matrix4f[]) override.getValue();
            }
        }
        Mesh mesh = geometry.getMesh();
        float[] morphs = geometry.getMaterial().getParamValue("MorphWeights");
        for (int vertex = 0; vertex < mesh.getVertexCount(); vertex++) {
            Vector3f point = at(mesh.getFloatBuffer(VertexBuffer.Type.Position), vertex);
            for (int i = 0; morphs != null && i < morphs.length; i++) {
                int buffers = geometry.getMaterial().<Integer>getParamValue("NumberOfTargetsBuffers");
                if (morphs[i] != 0) {
                    VertexBuffer.Type type = VertexBuffer.Type.valueOf("MorphTarget" + i * buffers);
                    point.addLocal(at(mesh.getFloatBuffer(type), vertex).mult(morphs[i]));
                }
            }
            Vector3f sum = skinned ? new Vector3f() : point;
            for (int n = 4 * vertex; skinned && n < 4 * vertex + 4; n++) {
                int bone = IndexBuffer.wrapIndexBuffer(
                                mesh.getBuffer(VertexBuffer.Type.HWBoneIndex).getData())
                        .get(n);
                sum.addLocal(bones[bone]
                        .mult(point)
                        .mult(mesh.getFloatBuffer(VertexBuffer.Type.HWBoneWeight)
                                .get(n)));
            }
            sum = geometry.getWorldTransform().transformVector(sum, null);
            dest.add(sum.x, sum.y, sum.z);
        }
    }

    private static Vector3f at(FloatBuffer values, int vertex) {
        return new Vector3f(values.get(3 * vertex), values.get(3 * vertex + 1), values.get(3 * vertex + 2));
    }
}
