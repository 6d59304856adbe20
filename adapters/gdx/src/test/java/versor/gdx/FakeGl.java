package versor.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.Pool;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import versor.adapters.Rigs;
import versor.skin.Bounds;

/** Gives libGDX a desktop whose OpenGL draws nothing, and notes what is made in it and by which threads. */
final class FakeGl {
    final Set<Integer> liveObjects = new HashSet<>();
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    final List<List<Integer>> images = new ArrayList<>();
    private int handles;

    private FakeGl() {}

    static FakeGl install() {
        FakeGl gl = new FakeGl();
        GdxNativesLoader.load();
        Gdx.app = proxy(Application.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getType" -> Application.ApplicationType.Desktop;
            case "hashCode" -> System.identityHashCode(proxy);
            case "equals" -> false;
            default -> null;
        });
        Gdx.graphics = proxy(Graphics.class, (proxy, method, arguments) -> false);
        Gdx.gl20 = proxy(GL20.class, (proxy, method, arguments) -> {
            gl.threads.add(Thread.currentThread());
            if (method.getName().matches("glGen(Buffer|Texture)")) {
                gl.liveObjects.add(++gl.handles);
                return gl.handles;
            }
            if (method.getName().matches("glDelete(Buffer|Texture)")) {
                gl.liveObjects.remove(arguments[0]);
            }
            if (method.getName().equals("glTexImage2D")) {
                ByteBuffer pixels = (ByteBuffer) arguments[8];
                gl.images.add(IntStream.range(0, pixels.limit())
                        .map(i -> pixels.get(i) & 0xFF)
                        .boxed()
                        .toList());
            }
            return null;
        });
        Gdx.gl = Gdx.gl20;
        return gl;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    static Bounds drawn(ModelInstance instance) {
        return Rigs.bounds(vertices(instance));
    }

    /** Blends what libGDX hands its shader. */
    static float[] vertices(ModelInstance instance) {
        Array<Renderable> renderables = new Array<>();
        instance.getRenderables(renderables, new Pool<>() {
            @Override
            protected Renderable newObject() {
                return new Renderable();
            }
        });
        FloatArray all = new FloatArray();
        for (Renderable renderable : renderables) {
            var mesh = renderable.meshPart.mesh;
            int stride = mesh.getVertexSize() / Float.BYTES;
            float[] data = mesh.getVertices(new float[stride * mesh.getNumVertices()]);
            for (int at = 0; at < data.length; at += stride) {
                Vector3 point = new Vector3(data[at], data[at + 1], data[at + 2]);
                Vector3 sum = renderable.bones == null ? point : new Vector3();
                for (VertexAttribute attribute : mesh.getVertexAttributes()) {
                    int pair = at + attribute.offset / Float.BYTES;
                    if (attribute.usage == Usage.BoneWeight) {
                        sum.mulAdd(point.cpy().mul(renderable.bones[(int) data[pair]]), data[pair + 1]);
                    }
                }
                sum.mul(renderable.worldTransform);
                all.add(sum.x, sum.y, sum.z);
            }
        }
        return all.toArray();
    }
}
