package versor.gdx;

import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;

/** A node whose bounding box is where its parts are drawn. libGDX's own puts a skinned part where its node is, unskinned. */
final class SkinnedNode extends Node {
    @Override
    public Node copy() {
        return new SkinnedNode().set(this);
    }

    @Override
    public BoundingBox extendBoundingBox(BoundingBox out, boolean transform) {
        return transform ? extend(out, this) : super.extendBoundingBox(out, false);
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
