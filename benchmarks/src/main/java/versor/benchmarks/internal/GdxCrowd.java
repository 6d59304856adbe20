package versor.benchmarks.internal;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.utils.AnimationController;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.Pool;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import versor.gdx.NodeDriver;
import versor.gdx.VersorInstance;
import versor.gdx.VersorModel;
import versor.model.Model;
import versor.play.Animator;
import versor.skin.Bounds;

/** libGDX instances, with an OpenGL that does nothing. libGDX has no loader for these files, so all have Versor's meshes. */
final class GdxCrowd implements EngineCrowd {
    enum Player {
        /** {@code AnimationController}, on keyframes of libGDX's own. */
        ENGINE,
        VERSOR,
        NODE_DRIVER
    }

    static {
        GdxNativesLoader.load();
        Gdx.app = doingNothing(Application.class);
        Gdx.gl20 = doingNothing(GL20.class);
    }

    private final ModelInstance[] instances;
    private final Runnable[] updates;
    private final Activity activity;

    GdxCrowd(EngineScene scene, Player player, Activity activity, int count) {
        this.activity = activity;
        VersorModel model = player == Player.ENGINE ? withKeyframes(scene.reloaded()) : new VersorModel(scene.model());
        Camera camera = new PerspectiveCamera(45, 1, 1);
        camera.position.z = -scene.farAway();
        camera.update();
        instances = new ModelInstance[count];
        updates = new Runnable[count];
        for (int i = 0; i < count; i++) {
            instances[i] = player == Player.VERSOR ? new VersorInstance(model) : new ModelInstance(model);
            if (activity == Activity.MOVING) {
                Node held = new Node();
                held.id = "held";
                Objects.requireNonNull(instances[i].getNode(scene.hand())).addChild(held);
            }
            updates[i] = play(instances[i], scene, camera, Workload.phase(i, scene.clip()));
        }
    }

    private static <T> T doingNothing(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, GdxCrowd::answer));
    }

    /** libGDX asks for handles, and keeps its meshes in a map by the application. */
    @SuppressWarnings("ReferenceEquality") // This is the proxy's own equals.
    private static @Nullable Object answer(Object proxy, Method method, Object @Nullable [] arguments) {
        if (method.getName().equals("equals")) {
            return arguments != null && proxy == arguments[0];
        }
        return method.getReturnType() == int.class ? 1 : null;
    }

    private static VersorModel withKeyframes(Model source) {
        VersorModel model = new VersorModel(source);
        List<Node> nodes = IntStream.range(0, source.skeleton().jointCount())
                .mapToObj(joint -> nodeOf(model, source, joint))
                .toList();
        model.animations.add(GdxPoser.animation(source.clips().get(0), nodes));
        return model;
    }

    /** Names may repeat, but a node has its joint's place among its siblings. */
    private static Node nodeOf(VersorModel model, Model source, int joint) {
        int parent = source.skeleton().parent(joint);
        int place = (int) IntStream.range(0, joint)
                .filter(earlier -> source.skeleton().parent(earlier) == parent)
                .count();
        return parent < 0
                ? model.nodes.get(place)
                : nodeOf(model, source, parent).getChild(place);
    }

    private Runnable play(ModelInstance instance, EngineScene scene, Camera camera, float phase) {
        if (instance instanceof VersorInstance own) {
            own.animator().play(scene.clip()).seek(phase);
            return activity == Activity.OUT_OF_VIEW
                    ? () -> own.update(Workload.FRAME_SECONDS, camera)
                    : () -> own.update(Workload.FRAME_SECONDS);
        }
        if (instance.animations.notEmpty()) {
            AnimationController controller = new AnimationController(instance);
            controller.setAnimation("clip", -1).time = phase;
            return () -> controller.update(Workload.FRAME_SECONDS);
        }
        Animator animator =
                new Animator(scene.model().skeleton()).play(scene.clip()).seek(phase);
        NodeDriver driver = new NodeDriver(instance, scene.model().skeleton());
        return () -> {
            animator.update(Workload.FRAME_SECONDS);
            driver.apply(animator.pose());
        };
    }

    @Override
    public void frame() {
        for (int i = 0; i < updates.length; i++) {
            if (activity == Activity.MOVING) {
                instances[i].transform.trn(0, 0, EngineScene.STEP);
            }
            updates[i].run();
        }
    }

    @Override
    public Bounds drawnBounds(int character) {
        Array<Renderable> renderables = new Array<>();
        instances[character].getRenderables(renderables, new Pool<>() {
            @Override
            protected Renderable newObject() {
                return new Renderable();
            }
        });
        Vector3 origin = instances[character].transform.getTranslation(new Vector3());
        Bounds bounds = new Bounds();
        for (Renderable renderable : renderables) {
            for (int vertex = 0; vertex < renderable.meshPart.mesh.getNumVertices(); vertex++) {
                Vector3 point = skinned(renderable, vertex)
                        .mul(renderable.worldTransform)
                        .sub(origin);
                bounds.add(point.x, point.y, point.z);
            }
        }
        return bounds;
    }

    private static Vector3 skinned(Renderable renderable, int vertex) {
        FloatBuffer data = renderable.meshPart.mesh.getVerticesBuffer(false);
        int at = vertex * renderable.meshPart.mesh.getVertexSize() / Float.BYTES;
        Vector3 point = new Vector3(data.get(at), data.get(at + 1), data.get(at + 2));
        Vector3 sum = new Vector3();
        for (VertexAttribute attribute : renderable.meshPart.mesh.getVertexAttributes()) {
            int pair = at + attribute.offset / Float.BYTES;
            if (attribute.usage == Usage.BoneWeight) {
                sum.mulAdd(point.cpy().mul(renderable.bones[(int) data.get(pair)]), data.get(pair + 1));
            }
        }
        return renderable.bones == null ? point : sum;
    }
}
