package versor.benchmarks.internal;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.tween.action.BlendableAction;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.Matrix4f;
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
import com.jme3.scene.shape.Box;
import com.jme3.system.NullRenderer;
import com.jme3.util.BufferUtils;
import java.io.ByteArrayInputStream;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.jme.AnimatorControl;
import versor.jme.VersorLoader;
import versor.skin.Bounds;

/** A jMonkeyEngine scene, with a renderer that draws nothing. */
final class JmeCrowd implements EngineCrowd {
    enum Player {
        /** The engine's glTF loader and its {@code AnimComposer}. */
        ENGINE,
        /** Versor's loader. */
        VERSOR,
        /** The engine's loader, and Versor after {@code takeOver}. */
        TAKEN_OVER
    }

    /** The least that OpenGL promises. */
    private static final int VERTEX_ATTRIBUTES = 16;

    private final Node root = new Node();
    private final Spatial[] characters;
    private final Activity activity;
    private final RenderManager renderManager;
    private final ViewPort view = new ViewPort("bench", new Camera(1, 1));

    /** The spatials whose controls the engine renders before it draws. */
    private final Spatial[] controlled;

    JmeCrowd(EngineScene scene, Player player, Activity activity, int count) {
        this.activity = activity;
        NullRenderer renderer = new NullRenderer();
        renderer.getLimits().put(Limits.VertexAttributes, VERTEX_ATTRIBUTES);
        renderManager = new RenderManager(renderer);
        AssetManager assets = new DesktopAssetManager(true);
        Spatial original = load(assets, scene, player);
        Geometry held = new Geometry("held", new Box(1, 1, 1), new Material(assets, Materials.UNSHADED));
        characters = new Spatial[count];
        List<Spatial> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            characters[i] = original.clone();
            root.attachChild(characters[i]);
            play(characters[i], scene, Workload.phase(i, scene.clip()));
            characters[i].depthFirstTraversal(spatial -> {
                SkinningControl skinning = spatial.getControl(SkinningControl.class);
                if (activity == Activity.MOVING
                        && skinning != null
                        && skinning.getArmature().getJointIndex(scene.hand()) >= 0) {
                    skinning.getAttachmentsNode(scene.hand()).attachChild(held.clone(false));
                }
                if (spatial.getNumControls() > 0) {
                    found.add(spatial);
                }
            });
        }
        controlled = found.toArray(new Spatial[0]);
        view.getCamera().setFrustumPerspective(45, 1, 1, 2);
        view.getCamera().setLocation(new Vector3f(0, 0, scene.farAway()));
    }

    private static Spatial load(AssetManager assets, EngineScene scene, Player player) {
        if (player == Player.VERSOR) {
            return VersorLoader.toNode(assets, scene.model());
        }
        Spatial loaded = assets.loadAssetFromStream(new ModelKey("bench.glb"), new ByteArrayInputStream(scene.glb()));
        if (player == Player.TAKEN_OVER) {
            new AnimatorControl(VersorLoader.read(loaded)).takeOver(loaded);
        }
        return loaded;
    }

    private static void play(Spatial character, EngineScene scene, float phase) {
        AnimatorControl control = character.getControl(AnimatorControl.class);
        String name = scene.clip().name();
        if (control != null) {
            control.animator().play(control.model().clip(name)).seek(phase);
        }
        character.depthFirstTraversal(spatial -> {
            AnimComposer composer = spatial.getControl(AnimComposer.class);
            if (composer != null && composer.hasAnimClip(name)) {
                // A new action eases in from the pose it finds; the benchmark wants the clip alone.
                ((BlendableAction) composer.setCurrentAction(name)).setTransitionLength(0);
                composer.setTime(phase);
            }
        });
    }

    @Override
    public void frame() {
        for (int i = 0; activity == Activity.MOVING && i < characters.length; i++) {
            characters[i].move(0, 0, EngineScene.STEP);
        }
        root.updateLogicalState(Workload.FRAME_SECONDS);
        root.updateGeometricState();
        if (activity == Activity.OUT_OF_VIEW) {
            renderManager.renderScene(root, view);
        } else {
            for (Spatial spatial : controlled) {
                spatial.runControlRender(renderManager, view);
            }
        }
    }

    @Override
    public Bounds drawnBounds(int character) {
        Bounds bounds = new Bounds();
        characters[character].depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                Matrix4f[] bones = geometry.getMesh().isAnimated() ? bonesOf(geometry) : null;
                for (int vertex = 0; vertex < geometry.getVertexCount(); vertex++) {
                    Vector3f point = geometry.getWorldMatrix()
                            .mult(skinned(geometry.getMesh(), vertex, bones))
                            .subtractLocal(characters[character].getWorldTranslation());
                    bounds.add(point.x, point.y, point.z);
                }
            }
        });
        return bounds;
    }

    /** Returns null where the engine has skinned the mesh itself. */
    private static Matrix4f @Nullable [] bonesOf(Geometry geometry) {
        Matrix4f[] bones = null;
        for (MatParamOverride override : geometry.getWorldMatParamOverrides()) {
            if (override.isEnabled() && override.getValue() instanceof Matrix4f[] matrices) {
                bones = matrices;
            }
        }
        return bones;
    }

    private static Vector3f skinned(Mesh mesh, int vertex, Matrix4f @Nullable [] bones) {
        Vector3f point = new Vector3f();
        BufferUtils.populateFromBuffer(point, mesh.getFloatBuffer(VertexBuffer.Type.Position), vertex);
        if (bones == null) {
            return point;
        }
        IndexBuffer indices = IndexBuffer.wrapIndexBuffer(
                mesh.getBuffer(VertexBuffer.Type.BoneIndex).getData());
        FloatBuffer weights = mesh.getFloatBuffer(VertexBuffer.Type.BoneWeight);
        Vector3f sum = new Vector3f();
        for (int i = Workload.WEIGHTS * vertex; i < Workload.WEIGHTS * (vertex + 1); i++) {
            sum.addLocal(bones[indices.get(i)].mult(point).multLocal(weights.get(i)));
        }
        return sum;
    }
}
