package versor.jme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.collision.bih.BIHTree;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a model whose bounds and collisions follow the pose, and whose morph weights are its own. It is either skinned, or
 * rigid and placed by its local transform. Its name is stored in j3o files.
 */
final class PosedGeometry extends Geometry {
    private static final int SKINNED = -1;

    /** For a rigid part, the armature's joint whose skinning matrix places it. */
    private int joint = SKINNED;

    private @Nullable PosedSkinning skinning;
    private @Nullable BoneBoxes boxes;
    private BoundingBox box = new BoundingBox();

    /** Whether the mesh's bounds are that box, as the pose last set it. */
    private boolean followsBox;

    private @Nullable Placement placement;

    /** Whether it is a rigid prop that is skinned by one bone only for speed, and is a plain geometry anywhere but on a model's node. */
    private boolean prop;

    /** A prop's skinned mesh, while it has a plain one. */
    private @Nullable Mesh meshOnModel;

    private float[] morphWeights = {};

    /** While the pose is skipped, the bounds are this far round that spatial's origin, in its units. */
    private @Nullable Spatial skippedModel;

    private float skippedRadius;

    /** For reading a j3o file. */
    PosedGeometry() {
        setRequiresUpdates(false);
    }

    /** Makes a skinned part. */
    PosedGeometry(String name, Mesh mesh) {
        super(name, mesh);
        setRequiresUpdates(false);
    }

    /** Makes a rigid part. */
    PosedGeometry(String name, Mesh mesh, int joint) {
        this(name, mesh);
        this.joint = joint;
        addMatParamOverride(noSkinning());
    }

    /** The shader would otherwise skin a plain mesh, as it does all below a model. */
    private static MatParamOverride noSkinning() {
        return new MatParamOverride(VarType.Int, "NumberOfBones", null);
    }

    /** Starts to follow a control, and adds the bones that it reads. Returns false if the game has put it where it cannot. */
    boolean adopt(PosedSkinning owner, BitSet bones) {
        int[] read =
                joint != SKINNED ? new int[] {joint} : SkinnedVertices.isSkinned(mesh) ? boxes().bones : new int[0];
        boolean fits = read.length > 0
                && read[read.length - 1] < owner.armature().getJointCount()
                && (joint == SKINNED || parent == owner.getSpatial());
        skinning = fits ? owner : null;
        Arrays.stream(read).filter(bone -> fits && bone != BoneBoxes.UNSKINNED).forEach(bones::set);
        return fits;
    }

    BoneBoxes boxes() {
        boxes = boxes == null ? new BoneBoxes(new SkinnedVertices(mesh), 1) : boxes;
        return boxes;
    }

    boolean isRigid() {
        return joint != SKINNED;
    }

    /** Moves a rigid part to where its skinning matrix puts it. */
    void place(Matrix4f[] matrices) {
        placement = placement == null ? new Placement(new float[0]) : placement;
        if (placement.moveTo(matrices[joint], localTransform)) {
            setTransformRefresh();
        }
    }

    void markAsProp() {
        prop = true;
    }

    /** Sets a skinned part's bounds to the centre and the half sides that start at an index. */
    void setBox(float[] values, int at) {
        box.setCenter(values[at], values[at + 1], values[at + 2]);
        box.setXExtent(values[at + 3]);
        box.setYExtent(values[at + 4]);
        box.setZExtent(values[at + 5]);
        followsBox = true;
        mesh.setBound(box);
        setBoundRefresh();
    }

    /** Widens the bounds to a radius round a model's origin; or with no model, returns to the pose's. */
    void setSkipped(@Nullable Spatial model, float radius) {
        skippedModel = model;
        skippedRadius = radius;
        setBoundRefresh();
    }

    // The engine's general forms of these two take a third of the time of a moving character that has many parts.

    @Override
    public void computeWorldMatrix() {
        if (ignoreTransform) {
            super.computeWorldMatrix();
        } else {
            JmeMath.set(cachedWorldMat, getWorldTransform());
        }
    }

    @Override
    protected void updateWorldBound() {
        if (followsBox && worldBound instanceof BoundingBox world) {
            refreshFlags &= ~RF_BOUND;
            JmeMath.transform(box, cachedWorldMat, world);
        } else {
            super.updateWorldBound();
        }
        if (skippedModel != null) {
            BoundingBox wide = worldBound instanceof BoundingBox reused ? reused : new BoundingBox();
            float radius = skippedRadius * JmeMath.largestScale(skippedModel);
            wide.setCenter(skippedModel.getWorldTranslation());
            wide.setXExtent(radius);
            wide.setYExtent(radius);
            wide.setZExtent(radius);
            worldBound = wide;
        }
    }

    /** The engine calls this as it draws, also for a shadow. */
    @Override
    public Matrix4f getWorldMatrix() {
        PosedSkinning owner = owner();
        if (owner != null) {
            owner.beforeDrawing();
        }
        return super.getWorldMatrix();
    }

    /** A clone's control has not looked for its parts until it is first used. */
    private @Nullable PosedSkinning owner() {
        PosedSkinning above = skinning == null ? PosedSkinning.above(this) : null;
        if (above != null) {
            above.parts();
        }
        return skinning;
    }

    /** Returns the skinned positions in the present pose, or null if the mesh already has the right ones. */
    private @Nullable FloatBuffer posedPositions() {
        PosedSkinning owner = owner();
        if (owner == null) {
            return null;
        }
        owner.showIfSkipped();
        return joint != SKINNED
                ? null
                : new SkinnedVertices(mesh).posed(owner.armature().matrices(), getMorphState());
    }

    /** Fits the bounds to the vertices as they are now posed. */
    @Override
    public void updateModelBound() {
        FloatBuffer posed = posedPositions();
        if (posed == null) {
            super.updateModelBound();
        } else {
            box.computeFromPoints(posed);
            setModelBound(box);
        }
    }

    /** A skinned part's bounds are replaced in the next update. */
    @Override
    public void setModelBound(@Nullable BoundingVolume bound) {
        super.setModelBound(bound);
        followsBox = false;
        if (skinning != null) {
            skinning.parts().bounds.forget();
        }
    }

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        if (other instanceof Ray ray
                && getWorldBound() != null
                && !getWorldBound().intersects(ray)) {
            return 0;
        }
        FloatBuffer posed = posedPositions();
        // Clips hide a part by scaling it to zero, and the engine would throw as it inverts that.
        if (getWorldScale().x * getWorldScale().y * getWorldScale().z == 0) {
            return 0;
        }
        if (posed == null || mesh.getMode() != Mesh.Mode.Triangles || mesh.getTriangleCount() == 0) {
            return super.collideWith(other, results);
        }
        Mesh shape = new Mesh();
        shape.setBuffer(VertexBuffer.Type.Position, 3, posed);
        if (mesh.getBuffer(VertexBuffer.Type.Index) != null) {
            shape.setBuffer(mesh.getBuffer(VertexBuffer.Type.Index));
        }
        // The pose changes before a tree would pay for itself, so this one is a single leaf.
        BIHTree triangles = new BIHTree(shape, Integer.MAX_VALUE);
        triangles.construct();
        computeWorldMatrix();
        int before = results.size();
        int added = triangles.collideWith(other, cachedWorldMat, getWorldBound(), results);
        for (int i = before; i < results.size(); i++) {
            results.getCollisionDirect(i).setGeometry(this);
        }
        return added;
    }

    // The engine keeps morph weights in an array that clones share, so these four use another.

    @Override
    public float[] getMorphState() {
        int targets = mesh.hasMorphTargets() ? mesh.getMorphTargets().length : 0;
        morphWeights = morphWeights.length == targets ? morphWeights : Arrays.copyOf(morphWeights, targets);
        return morphWeights;
    }

    @Override
    public float getMorphState(String morphTarget) {
        int index = mesh.getMorphIndex(morphTarget);
        return index < 0 ? -1 : getMorphState()[index];
    }

    @Override
    public void setMorphState(float[] state) {
        float[] own = getMorphState();
        for (int i = 0; i < own.length; i++) {
            setMorphWeight(i, state[i]);
        }
    }

    @Override
    public void setMorphState(String morphTarget, float state) {
        int index = mesh.getMorphIndex(morphTarget);
        if (index >= 0) {
            getMorphState();
            setMorphWeight(index, state);
        }
    }

    private void setMorphWeight(int index, float weight) {
        if (weight != morphWeights[index]) {
            morphWeights[index] = weight;
            setDirtyMorph(true);
            if (boxes != null && weight > boxes.morphLimit) {
                boxes = new BoneBoxes(new SkinnedVertices(mesh), 2 * weight);
                leaveControl();
            }
        }
    }

    /** {@code MorphControl} keeps weights in the material and active targets in the mesh, and fills both anew if they are missing. */
    void resetMorphing() {
        if (mesh.hasMorphTargets() && material != null) {
            setMaterial(material.clone());
            for (String name : List.of("MorphWeights", "NumberOfMorphTargets", "NumberOfTargetsBuffers")) {
                if (material.getParam(name) != null) {
                    material.clearParam(name);
                }
            }
            Arrays.stream(VertexBuffer.Type.values())
                    .filter(type -> type.name().startsWith("MorphTarget"))
                    .forEach(mesh::clearBuffer);
            setFallbackMorphTarget(null);
            setDirtyMorph(true);
        }
    }

    @Override
    public void setMesh(Mesh other) {
        super.setMesh(other);
        boxes = null;
        leaveControl();
    }

    @Override
    protected void setParent(@Nullable Node other) {
        super.setParent(other);
        leaveControl();
        if (other == null) {
            return;
        }
        boolean onModel = other.getControl(PosedSkinning.class) != null;
        if (prop && !onModel && SkinnedVertices.isSkinned(mesh)) {
            meshOnModel = mesh;
            setMesh(JmeMeshes.withoutSkin(mesh));
            addMatParamOverride(noSkinning());
        } else if (onModel && meshOnModel != null) {
            setMesh(meshOnModel);
            meshOnModel = null;
            removeMatParamOverride(noSkinning());
        } else if (SkinnedVertices.isSkinned(mesh) && PosedSkinning.above(other) == null) {
            // It is drawn as it is stored from now on.
            mesh.updateBound();
        }
    }

    void leaveControl() {
        for (PosedSkinning concerned : Arrays.asList(skinning, PosedSkinning.above(parent))) {
            if (concerned != null) {
                concerned.forgetParts();
            }
        }
        skinning = null;
        skippedModel = null;
        followsBox = false;
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        if (joint == SKINNED && mesh == ((Geometry) original).getMesh()) {
            mesh = mesh.clone();
        }
        box = new BoundingBox(box);
        morphWeights = morphWeights.clone();
        skinning = null;
        skippedModel = null;
        followsBox = false;
        placement = placement == null ? null : new Placement(placement.last);
        meshOnModel = meshOnModel == null ? null : meshOnModel.cloneForAnim();
        resetMorphing();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(joint, "joint", SKINNED);
        capsule.write(placement == null ? null : placement.last, "placement", null);
        capsule.write(prop, "prop", false);
        capsule.write(meshOnModel, "meshOnModel", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        joint = capsule.readInt("joint", SKINNED);
        placement = joint == SKINNED ? null : new Placement(capsule.readFloatArray("placement", new float[0]));
        prop = capsule.readBoolean("prop", false);
        meshOnModel = (Mesh) capsule.readSavable("meshOnModel", null);
        resetMorphing();
    }
}
