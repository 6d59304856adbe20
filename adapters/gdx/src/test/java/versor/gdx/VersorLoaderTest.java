package versor.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static versor.adapters.Rigs.assertSame;

import com.badlogic.gdx.Version;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.adapters.Rigs;
import versor.adapters.Shot;
import versor.model.Fixtures;
import versor.model.Material;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.Models;
import versor.model.Part;
import versor.model.Texture;

class VersorLoaderTest {
    private final FakeGl gl = FakeGl.install();
    private final AssetManager assets = VersorLoader.register(new AssetManager(FileHandle::new));

    private static Model textured(Model model) {
        Texture image = new Texture(
                Fixtures.image("png", 0xFFFF0000, 0xFF010000, 0xFF000064, 0xFF0000C8),
                Texture.Wrap.CLAMP,
                Texture.Wrap.CLAMP,
                false);
        Material material = Material.DEFAULT.withTexture(image);
        List<Part> parts = model.parts().stream()
                .map(part -> new Part(part.name(), part.joint(), part.geometry(), material))
                .toList();
        return new Model(model.skeleton(), parts, model.clips(), List.of());
    }

    @Test
    void runsOnTheVersionThatTheBuildAskedFor() throws ReflectiveOperationException {
        // A constant would be compiled in, so this reads the field as it is at run time.
        assertThat(Version.class.getField("VERSION").get(null)).isEqualTo(System.getProperty("gdx.version"));
    }

    @Test
    void findsARelativePathWithAFolderOrWithout() throws IOException {
        for (Path file : List.of(Path.of("target/relative.glb"), Path.of("relative.glb"), Path.of("./relative.glb"))) {
            try {
                Models.save(Rigs.sign(), file);
                assertThat(VersorLoader.read(new FileHandle(file.toString())).parts())
                        .hasSize(1);
            } finally {
                Files.deleteIfExists(file);
            }
        }
        assertThatThrownBy(() -> VersorLoader.read(new FileHandle("target/absent.glb")))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("absent.glb");
    }

    @Test
    void leavesOnlyTheUploadsToTheRenderingThread() {
        Model scout = textured(Models.load(Path.of("../../models/scout.glb")));
        VersorModel[] model = new VersorModel[1];
        long whole = Shot.allocatedBy(() -> model[0] = new VersorModel(scout));
        gl.threads.clear();
        PreparedModel prepared = new PreparedModel(scout, VersorModel.STOCK_BONES);
        assertThat(gl.threads).isEmpty();
        // Building makes garbage for every face, and uploading only for every mesh.
        assertThat(Shot.allocatedOnce(() -> model[0] = new VersorModel(prepared)))
                .isLessThan(whole / 100);
    }

    @Test
    void eachMipmapIsTheAverageOfTheOneBefore() {
        var unused = new VersorModel(textured(Rigs.sign()));
        assertThat(gl.images)
                .containsExactly(
                        List.of(255, 0, 0, 255, 1, 0, 0, 255, 0, 0, 100, 255, 0, 0, 200, 255),
                        List.of(128, 0, 0, 255, 0, 0, 150, 255),
                        List.of(64, 0, 75, 255));
    }

    @Test
    void unloadingFreesAllAndLoadingAgainReadsTheFileAnew(@TempDir Path folder) {
        Path file = folder.resolve("hero.glb");
        Models.save(textured(Rigs.post()), file);
        assets.load(file.toString(), VersorModel.class);
        VersorModel model = assets.finishLoadingAsset(file.toString());
        assertThat(gl.threads).containsExactly(Thread.currentThread());
        TextureAttribute map = (TextureAttribute) model.materials.first().get(TextureAttribute.Diffuse);
        assertThat(gl.liveObjects).contains(map.textureDescription.texture.getTextureObjectHandle());
        assets.unload(file.toString());
        assertThat(gl.liveObjects).isEmpty();

        Models.save(Rigs.sign(), file);
        assets.load(file.toString(), VersorModel.class);
        assertSame(
                FakeGl.drawn(new ModelInstance(assets.<VersorModel>finishLoadingAsset(file.toString()))),
                Rigs.bounds(Rigs.sign(), "slide", 0));
        assets.dispose();
    }
}
