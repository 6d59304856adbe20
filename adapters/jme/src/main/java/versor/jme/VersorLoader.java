package versor.jme;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.nio.file.Path;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Models;

/**
 * Loads glTF, FBX, Collada and BVH files as nodes that jMonkeyEngine's own controls skin and morph. Each has an
 * {@link AnimatorControl}, and logs what could not be done as warnings.
 */
public final class VersorLoader implements AssetLoader {
    public VersorLoader() {}

    /** Makes a manager load these formats with Versor, in place of any loader that it had for them. */
    public static void register(AssetManager assets) {
        assets.registerLoader(VersorLoader.class, "glb", "gltf", "vrm", "fbx", "dae", "bvh");
    }

    /**
     * Reads an asset and those that it refers to: for its clips, or to change it before {@link #toNode}.
     *
     * @throws versor.model.ModelException naming the file and the cause, if it cannot be used
     */
    public static Model read(AssetManager assets, String name) {
        return Models.load(Path.of(name), LoadOptions.DEFAULT.withResolver(path -> {
            AssetInfo found = assets.locateAsset(new AssetKey<Object>(path));
            return found == null ? null : found.openStream();
        }));
    }

    /**
     * Reads the skeleton, skins and clips of a model that jMonkeyEngine has loaded, such as a j3o file, and leaves that as it is.
     * Clips are in the order of their names, and materials are not read. A track that cannot be used is among the warnings. To
     * play the result, see {@link PoseControl#takeOver}.
     *
     * @throws IllegalArgumentException if it has nothing to animate
     */
    public static Model read(Spatial model) {
        AnimatorControl control = model.getControl(AnimatorControl.class);
        return control != null ? control.model() : new JmeModelReader(EngineModels.migrate(model.clone(false))).read();
    }

    /** Makes a node of a model. The manager supplies material definitions, and decodes the images. */
    public static Node toNode(AssetManager assets, Model model) {
        return new NodeBuilder(assets, model).build();
    }

    @Override
    public Node load(AssetInfo info) {
        Node node =
                toNode(info.getManager(), read(info.getManager(), info.getKey().getName()));
        node.setName(info.getKey().getName());
        return node;
    }
}
