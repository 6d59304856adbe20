package versor.gdx;

import java.util.List;
import versor.model.Model;

/**
 * A libGDX model with a node for each joint, which a stock {@code ModelBatch} draws and skins. Meshes are cut to fit the
 * shader's bones and 16-bit indices. Make it on the rendering thread, or load it with a {@link VersorLoader}, and animate it as
 * a {@link VersorInstance}. The bounding box of any instance of it is that of the skinned vertices.
 */
public final class VersorModel extends com.badlogic.gdx.graphics.g3d.Model {
    /** What libGDX's default shader takes. */
    static final int STOCK_BONES = 12;

    private final Model source;
    private final List<String> warnings;

    public VersorModel(Model source) {
        this(source, STOCK_BONES);
    }

    /** A shader that is set up for more bones needs fewer draw calls. */
    public VersorModel(Model source, int numBones) {
        this(new PreparedModel(source, numBones));
    }

    VersorModel(PreparedModel prepared) {
        source = prepared.source;
        warnings = prepared.warnings();
        prepared.uploadInto(this);
    }

    /** Returns the model that this was made from, with its skeleton and clips. */
    public Model source() {
        return source;
    }

    /** Returns what loading or libGDX could not do, one sentence each. They are logged too. */
    public List<String> warnings() {
        return warnings;
    }
}
