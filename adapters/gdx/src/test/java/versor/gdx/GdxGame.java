package versor.gdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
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
                            shoot(assets.finishLoadingAsset(file), file);
                        }
                        assets.dispose();
                        Gdx.app.exit();
                    }
                },
                window);
    }

    private static void shoot(VersorModel model, String file) {
        Sitting sitting = Sitting.of(model.source());
        VersorInstance instance = new VersorInstance(model);
        instance.animator().play(sitting.clip()).seek(sitting.time());
        long allocated = Shot.allocatedBy(() -> instance.update(0));

        ModelInstance plain = new ModelInstance(model);
        NodeDriver driver = new NodeDriver(plain, model.source().skeleton());
        Pose pose = sitting.pose(true);
        shoot(plain, sitting, driver.warnings(), Shot.allocatedBy(() -> driver.apply(pose)))
                .save(file, "driver");
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(instance.warnings());
        shoot(instance, sitting, warnings, allocated).save(file, "game");
    }

    private static Shot shoot(ModelInstance instance, Sitting sitting, List<String> warnings, long allocated) {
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
        return new Shot(
                FakeGl.vertices(instance),
                Shot.fromGl(ByteBuffer.wrap(ScreenUtils.getFrameBufferPixels(false))),
                warnings,
                allocated);
    }
}
