package example;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.BoxShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.ConeShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.CylinderShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.SphereShapeBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;

/** The scenery, light and camera of {@link GdxExample}. It is plain libGDX. */
@SuppressWarnings("deprecation") // libGDX marks its only shadows as experimental in that way.
final class GdxField implements Disposable {
    private static final Color SKY = Color.valueOf("a9cfe8");
    private static final int TILES = 20;

    private final SwordGame game;
    private final Model props = buildProps();
    private final Array<ModelInstance> pumpkins = new Array<>();
    private final Array<ModelInstance> casters = new Array<>();
    private final ModelInstance ground = new ModelInstance(props, "ground");

    private final PerspectiveCamera camera = new PerspectiveCamera(40, 1, 1);
    private final DirectionalShadowLight sun = new DirectionalShadowLight(2048, 2048, 14, 14, 1, 30);
    private final Environment light = new Environment();
    private final ModelBatch batch = new ModelBatch();
    private final ModelBatch shadowBatch = new ModelBatch(new DepthShaderProvider());
    private final SpriteBatch overlay = new SpriteBatch();
    private final BitmapFont font = new BitmapFont();

    GdxField(SwordGame game) {
        this.game = game;
        for (SwordGame.Pumpkin pumpkin : game.pumpkins) {
            pumpkins.add(new ModelInstance(props, "pumpkin"));
            casters.add(new ModelInstance(props, new Matrix4().translate(pumpkin.post.x, 0, pumpkin.post.z), "post"));
        }
        casters.addAll(pumpkins);
        light.add(sun.set(0.5f, 0.48f, 0.42f, -0.5f, -1, -0.6f));
        light.add(new DirectionalLight().set(0.15f, 0.15f, 0.2f, 1, -0.2f, 0.3f));
        light.set(ColorAttribute.createAmbientLight(0.58f, 0.58f, 0.6f, 1));
        light.set(ColorAttribute.createFog(SKY));
        light.shadowMap = sun;
        camera.far = 24;
    }

    private static Model buildProps() {
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        builder.node().id = "ground";
        for (int shade = 0; shade < 2; shade++) {
            MeshPartBuilder tiles = part(builder, shade == 0 ? "6f9c55" : "67934e", new Matrix4());
            for (int x = -TILES; x < TILES; x++) {
                for (int z = -TILES + (x + shade & 1); z < TILES; z += 2) {
                    tiles.rect(x, 0, z, x, 0, z + 1, x + 1, 0, z + 1, x + 1, 0, z, 0, 1, 0);
                }
            }
        }
        builder.node().id = "post";
        float height = SwordGame.POST_HEIGHT;
        CylinderShapeBuilder.build(part(builder, "8a6240", at(0, height / 2, 0)), 0.14f, height, 0.14f, 20);
        builder.node().id = "pumpkin";
        float size = 2 * SwordGame.PUMPKIN_RADIUS;
        for (int lobe = 0; lobe < 4; lobe++) {
            MeshPartBuilder skin = part(builder, "f08a24", new Matrix4().rotate(Vector3.Y, 45 * lobe));
            SphereShapeBuilder.build(skin, 1.2f * size, size, 0.75f * size, 24, 14);
        }
        CylinderShapeBuilder.build(part(builder, "4d6b2f", at(0, size / 2, 0)), 0.04f, 0.12f, 0.04f, 10);
        builder.node().id = "sword";
        float blade = SwordGame.BLADE_LENGTH;
        BoxShapeBuilder.build(part(builder, "4a2f1c", at(0, 0, 0)), 0.03f, 0.03f, 0.16f);
        BoxShapeBuilder.build(part(builder, "d9a93a", at(0, 0, 0.08f)), 0.18f, 0.03f, 0.025f);
        Matrix4 pointing = at(0, 0, 0.08f + blade / 2).rotate(Vector3.X, 90);
        ConeShapeBuilder.build(part(builder, "e4eaf0", pointing), 0.09f, blade, 0.03f, 4);
        return builder.end();
    }

    private static Matrix4 at(float x, float y, float z) {
        return new Matrix4().translate(x, y, z);
    }

    private static MeshPartBuilder part(ModelBuilder builder, String color, Matrix4 place) {
        Material material = new Material(ColorAttribute.createDiffuse(Color.valueOf(color)));
        MeshPartBuilder part = builder.part(color, GL20.GL_TRIANGLES, Usage.Position | Usage.Normal, material);
        part.setVertexTransform(place);
        return part;
    }

    Node newSword() {
        return props.getNode("sword").copy();
    }

    void resize(int width, int height) {
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        overlay.getProjectionMatrix().setToOrtho2D(0, 0, width, height);
    }

    void draw(ModelInstance hero) {
        for (int i = 0; i < pumpkins.size; i++) {
            var place = game.pumpkins.get(i).position;
            pumpkins.get(i).transform.setToTranslation(place.x, place.y, place.z);
        }
        Vector3 centre = hero.transform.getTranslation(new Vector3());
        ground.transform.setToTranslation(2 * Math.round(centre.x / 2), 0, 2 * Math.round(centre.z / 2));
        camera.position.set(centre).add(0, 2.8f, 4.8f);
        camera.direction.set(0, -2, -4.8f).nor();
        camera.update();

        sun.begin(centre, camera.direction);
        shadowBatch.begin(sun.getCamera());
        shadowBatch.render(hero);
        shadowBatch.render(casters);
        shadowBatch.end();
        sun.end();

        ScreenUtils.clear(SKY, true);
        batch.begin(camera);
        batch.render(ground, light);
        batch.render(hero, light);
        batch.render(casters, light);
        batch.end();

        overlay.begin();
        font.draw(overlay, game.status(), 20, 35);
        overlay.end();
    }

    @Override
    public void dispose() {
        List.of(props, sun, batch, shadowBatch, overlay, font).forEach(Disposable::dispose);
    }
}
