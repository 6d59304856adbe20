package versor.jme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import java.io.IOException;
import java.util.List;
import java.util.logging.Logger;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.internal.adapter.ModelBytes;
import versor.skeleton.Skeleton;

/** A control's model as a j3o file holds it: as GLB, once for all clones. Its name is stored in those files. */
final class StoredModel implements Savable {
    /** The version of all that Versor's classes write to a j3o file. */
    private static final int VERSION = 1;

    Model model;

    /** For reading a j3o file. */
    StoredModel() {
        this(new Model(Skeleton.builder().build(), List.of(), List.of(), List.of()));
    }

    StoredModel(Model model) {
        this.model = model;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(VERSION, "version", 0);
        Logger log = Logger.getLogger(AnimatorControl.class.getName());
        capsule.write(ModelBytes.of(model, lost -> log.warning("Not saved with the animator: " + lost)), "glb", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        int version = capsule.readInt("version", 0);
        if (version != VERSION) {
            throw new IOException("The AnimatorControl was saved in version " + version
                    + " of Versor's format, and this release reads version " + VERSION);
        }
        try {
            model = ModelBytes.read(capsule.readByteArray("glb", new byte[0]), "AnimatorControl.glb");
        } catch (ModelException damaged) {
            throw new IOException(damaged.getMessage(), damaged);
        }
    }
}
