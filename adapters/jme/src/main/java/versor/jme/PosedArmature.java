package versor.jme;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.Matrix4f;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An armature whose skinning matrices can be written straight from a pose, while its joints lie idle. Once the game has asked for
 * a joint it may read or move any of them, so from then on this works as any other armature. Its name is stored in j3o files.
 */
final class PosedArmature extends Armature {
    @Nullable
    PosedSkinning skinning;

    /** Whether the matrices are a pose's, and the joints are out of date. */
    boolean direct;

    /** Whether the game has a joint. */
    boolean exposed;

    /** While this is set, a call comes from the skinning control and not from the game. */
    boolean ownCall;

    private Matrix4f @Nullable [] matrices;

    /** For reading a j3o file. */
    PosedArmature() {}

    PosedArmature(Joint[] joints) {
        super(joints);
    }

    List<Joint> joints() {
        return super.getJointList();
    }

    /** Returns the array that the shader reads, as it is. */
    Matrix4f[] matrices() {
        matrices = matrices == null ? super.computeSkinningMatrices() : matrices;
        return matrices;
    }

    @Override
    public void update() {
        if (!direct) {
            super.update();
        }
    }

    @Override
    public Matrix4f[] computeSkinningMatrices() {
        if (!ownCall && skinning != null) {
            skinning.provideAllMatrices();
        }
        return direct ? matrices() : super.computeSkinningMatrices();
    }

    private void expose() {
        if (!exposed && !ownCall) {
            exposed = true;
            if (skinning != null) {
                skinning.showAgain();
            }
        }
    }

    @Override
    public Joint[] getRoots() {
        expose();
        return super.getRoots();
    }

    @Override
    public List<Joint> getJointList() {
        expose();
        return super.getJointList();
    }

    @Override
    public Joint getJoint(int index) {
        expose();
        return super.getJoint(index);
    }

    @Override
    public @Nullable Joint getJoint(String name) {
        expose();
        return super.getJoint(name);
    }

    @Override
    public void saveBindPose() {
        expose();
        super.saveBindPose();
    }

    @Override
    public void applyBindPose() {
        expose();
        super.applyBindPose();
    }

    @Override
    public void applyInitialPose() {
        expose();
        super.applyInitialPose();
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        skinning = null;
        direct = false;
        matrices = null;
        // Cloning leaves the joints with no model transforms.
        update();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(exposed, "exposed", false);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        exposed = importer.getCapsule(this).readBoolean("exposed", false);
    }
}
