package versor.gdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.Pool;
import com.badlogic.gdx.utils.ScreenUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import versor.adapters.Shot;
import versor.adapters.Sitting;
import versor.skeleton.Pose;

/** Loads, poses and draws each file with libGDX's stock classes, and saves what it saw. */
final class GdxGame {
    private GdxGame() {}

    public static void main(String[] files) {
        var window = new Lwjgl3ApplicationConfiguration();
        window.setWindowedMode(Shot.SIDE, Shot.SIDE);
        window.disableAudio(true);
        new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void render() {
                        AssetManager assets = VersorLoader.register(new AssetManager(new AbsoluteFileHandleResolver()));
                        for (String file : files) {
                            assets.load(file, VersorModel.class);
                            shoot(assets.finishLoadingAsset(file)).save(file, "game");
                        }
                        assets.dispose();
                        Gdx.app.exit();
                    }
                },
                window);
    }

    private static Shot shoot(VersorModel model) {
        Sitting sitting = Sitting.of(model.source());
        ModelInstance instance = new ModelInstance(model);
        NodeDriver driver = new NodeDriver(instance, model.source().skeleton());
        Pose pose = sitting.pose(true);
        long allocated = Shot.allocatedBy(() -> driver.apply(pose));

        PerspectiveCamera camera = new PerspectiveCamera(Sitting.DEGREES, Shot.SIDE, Shot.SIDE);
        camera.position.set(sitting.eye().x, sitting.eye().y, sitting.eye().z);
        camera.direction
                .set(sitting.target().x, sitting.target().y, sitting.target().z)
                .sub(camera.position)
                .nor();
        camera.near = sitting.radius();
        camera.far = 5 * sitting.radius();
        camera.update();
        Environment light = new Environment().add(new DirectionalLight().set(0.6f, 0.6f, 0.6f, -1, -2, -3));
        light.set(ColorAttribute.createAmbientLight(0.5f, 0.5f, 0.5f, 1));
        ScreenUtils.clear(1, 0, 1, 1, true);
        ModelBatch batch = new ModelBatch();
        batch.begin(camera);
        batch.render(instance, light);
        batch.end();
        batch.dispose();
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(driver.warnings());
        return new Shot(
                vertices(instance),
                Shot.fromGl(ByteBuffer.wrap(ScreenUtils.getFrameBufferPixels(false))),
                warnings,
                allocated);
    }

    /** Blends what libGDX hands its shader. */
    private static float[] vertices(ModelInstance instance) {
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
                Vector3 sum =
                        renderable.bones == null ? new Vector3(data[at], data[at + 1], data[at + 2]) : new Vector3();
                for (VertexAttribute attribute : mesh.getVertexAttributes()) {
                    int pair = at + attribute.offset / Float.BYTES;
                    if (attribute.usage == Usage.BoneWeight) {
                        sum.mulAdd(
                                new Vector3(data[at], data[at + 1], data[at + 2])
                                        .mul(renderable.bones[(int) data[pair]]),
                                data[pair + 1]);
                    }
                }
                sum.mul(renderable.worldTransform);
                all.add(sum.x, sum.y, sum.z);
            }
        }
        return all.toArray();
    }
}
