package versor.gdx;

import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;

/** A node whose bounding box is where its parts are drawn. libGDX's own puts a skinned part where its node is, unskinned. */
final class SkinnedNode extends Node {
    /** A matrix whose volume is less than this share of what its axes' lengths allow is flat but for rounding. */
    private static final float FLAT = 1e-6f;

    /** The share of its size that a flat matrix gets along each axis, and the size of one that has none. Neither can be seen. */
    private static final float THICKNESS = 1e-4f;

    @Override
    public Node copy() {
        return new SkinnedNode().set(this);
    }

    @Override
    public BoundingBox extendBoundingBox(BoundingBox out, boolean transform) {
        return transform ? extend(out, this) : super.extendBoundingBox(out, false);
    }

    @Override
    public Matrix4 calculateWorldTransform() {
        super.calculateWorldTransform();
        if (parts.notEmpty()) {
            keepInvertible(globalTransform);
        }
        return globalTransform;
    }

    /** Clips hide a prop by scaling it to zero. libGDX's shader inverts a rigid part's matrix for its normals, and would throw. */
    static void keepInvertible(Matrix4 matrix) {
        float[] m = matrix.val;
        float x = Vector3.len(m[Matrix4.M00], m[Matrix4.M10], m[Matrix4.M20]);
        float y = Vector3.len(m[Matrix4.M01], m[Matrix4.M11], m[Matrix4.M21]);
        float z = Vector3.len(m[Matrix4.M02], m[Matrix4.M12], m[Matrix4.M22]);
        if (Math.abs(matrix.det3x3()) <= FLAT * x * y * z) {
            float added = THICKNESS * Math.max(THICKNESS, Math.max(x, Math.max(y, z)));
            m[Matrix4.M00] += added;
            m[Matrix4.M11] += added;
            m[Matrix4.M22] += added;
        }
    }

    /** Adds the enabled parts of any node and of those below it, in the model's space. */
    static BoundingBox extend(BoundingBox out, Node node) {
        for (int i = 0; i < node.parts.size; i++) {
            NodePart part = node.parts.get(i);
            MeshPart faces = part.meshPart;
            if (part.enabled && part.bones == null) {
                faces.mesh.extendBoundingBox(out, faces.offset, faces.size, node.globalTransform);
            } else if (part.enabled) {
                SkinnedVertices vertices = new SkinnedVertices(faces.mesh);
                Vector3 point = new Vector3();
                SkinnedVertices.corners(faces).forEach(vertex -> out.ext(vertices.position(vertex, part.bones, point)));
            }
        }
        for (int i = 0; i < node.getChildCount(); i++) {
            extend(out, node.getChild(i));
        }
        return out;
    }
}
