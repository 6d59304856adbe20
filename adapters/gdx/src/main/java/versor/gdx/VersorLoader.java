package versor.gdx;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import java.nio.file.Paths;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Models;

/** Loads glTF, FBX, Collada and BVH files as {@link VersorModel}s, leaving only the uploads to the rendering thread. */
public final class VersorLoader extends AsynchronousAssetLoader<VersorModel, VersorLoader.Parameters> {
    /** Options for one file. */
    public static final class Parameters extends AssetLoaderParameters<VersorModel> {
        /** The {@code numBones} of the shader that will draw the model. */
        public int numBones = VersorModel.STOCK_BONES;

        public Parameters() {}
    }

    private volatile @Nullable PreparedModel prepared;

    public VersorLoader(FileHandleResolver resolver) {
        super(resolver);
        GdxMaterials.registerAttributes();
    }

    /** Lets a manager load {@code VersorModel.class}, and returns it. */
    public static AssetManager register(AssetManager assets) {
        assets.setLoader(VersorModel.class, new VersorLoader(assets.getFileHandleResolver()));
        return assets;
    }

    /**
     * Reads a file, and those that it refers to, with no OpenGL: for its clips, or to change it before making a {@link VersorModel}.
     *
     * @throws versor.model.ModelException naming the file and the cause, if it cannot be used
     */
    public static Model read(FileHandle file) {
        if (file.type() == FileType.Absolute && !file.file().isAbsolute()) {
            // libGDX takes the root of the file system for the parent of such a path's first name.
            return read(new FileHandle(file.file().getAbsoluteFile()));
        }
        // Textures may lie in a folder beside the model's.
        String folder = file.parent().name();
        boolean nested = !folder.isEmpty() && !folder.equals(".") && !folder.equals("..");
        FileHandle base = nested ? file.parent().parent() : file.parent();
        return Models.load(
                Paths.get(nested ? folder + "/" + file.name() : file.name()),
                LoadOptions.DEFAULT.withResolver(
                        path -> base.child(path).exists() ? base.child(path).read() : null));
    }

    /**
     * Reads the skeleton, skins and clips of a model that libGDX has loaded, such as a G3DB or G3DJ file. Each node is a joint.
     * Lengths stay in the model's own unit, and materials are not read. A track that cannot be used is among the warnings.
     */
    public static Model read(com.badlogic.gdx.graphics.g3d.Model model) {
        return new GdxModelReader(model).read();
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares it so.
    public Array<AssetDescriptor> getDependencies(String fileName, FileHandle file, @Nullable Parameters parameters) {
        return new Array<>(0);
    }

    @Override
    public void loadAsync(AssetManager manager, String fileName, FileHandle file, @Nullable Parameters parameters) {
        prepared = new PreparedModel(read(file), parameters == null ? VersorModel.STOCK_BONES : parameters.numBones);
    }

    @Override
    public void unloadAsync(AssetManager manager, String fileName, FileHandle file, @Nullable Parameters parameters) {
        PreparedModel unwanted = prepared;
        prepared = null;
        if (unwanted != null) {
            unwanted.discard();
        }
    }

    @Override
    public VersorModel loadSync(
            AssetManager manager, String fileName, FileHandle file, @Nullable Parameters parameters) {
        PreparedModel ready = Objects.requireNonNull(prepared);
        prepared = null;
        return new VersorModel(ready);
    }
}
