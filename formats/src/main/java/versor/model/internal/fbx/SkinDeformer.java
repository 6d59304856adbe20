package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.mesh.PointWeights;

/** The bones of a geometry, and where each was when the mesh was bound to it. */
final class SkinDeformer {
    /** {@code meshToBone} and {@code boneToWorld} are as at binding; either may be missing from the file. */
    record Cluster(
            FbxObject bone,
            Element weights,
            @Nullable Matrix4dc meshToBone,
            @Nullable Matrix4dc boneToWorld) {}

    final List<Cluster> clusters = new ArrayList<>();

    private final Space space;

    SkinDeformer(FbxObject geometry, Space space, Source source) {
        this.space = space;
        List<FbxObject> skins = geometry.sources("Deformer", "Skin");
        if (skins.size() > 1) {
            source.warn("Mesh \"" + geometry.name + "\" has several skins; only the first is used");
        }
        for (FbxObject cluster :
                skins.isEmpty() ? List.<FbxObject>of() : skins.get(0).sources("Deformer")) {
            Element element = cluster.element;
            List<FbxObject> bones = cluster.sources("Model");
            source.reserve(500);
            if (!bones.isEmpty()) {
                clusters.add(new Cluster(
                        bones.get(0),
                        element,
                        space.matrix(element.child("Transform")),
                        space.matrix(element.child("TransformLink"))));
            } else if (element.child("Weights").doubles().length > 0) {
                source.warn("Cluster \"" + cluster.name + "\" has no bone; its weights were left out");
            }
            if (element.child("Mode").text(0).equals("Additive")) {
                source.warn("An additive skin was read as an ordinary one");
            }
        }
    }

    /** Entry n is cluster n. */
    PointWeights weights(int pointCount, Source source) {
        PointWeights weights = new PointWeights(pointCount, source);
        for (int entry = 0; entry < clusters.size(); entry++) {
            int[] points = clusters.get(entry).weights().child("Indexes").integers();
            double[] values = clusters.get(entry).weights().child("Weights").doubles();
            if (points.length != values.length) {
                throw Fault.malformed(
                        "a skin cluster has " + values.length + " weights for " + points.length + " vertices");
            }
            for (int i = 0; i < points.length; i++) {
                weights.add(points[i], entry, values[i]);
            }
        }
        return weights;
    }

    /** Returns where the mesh's node was in the model's space at binding, or null if the file does not say. */
    @Nullable
    Matrix4d meshAtBinding() {
        for (Cluster cluster : clusters) {
            if (cluster.meshToBone() != null && cluster.boneToWorld() != null) {
                return space.toModel(new Matrix4d(cluster.boneToWorld()).mul(cluster.meshToBone()));
            }
        }
        return null;
    }

    /** Returns the matrix from the mesh's node to a bone. Where the file has none, the rest pose counts as the bound one. */
    Matrix4d meshToBone(Cluster cluster, Matrix4fc meshAtRest, Matrix4fc boneAtRest) {
        if (cluster.meshToBone() != null) {
            return new Matrix4d(cluster.meshToBone());
        }
        Matrix4d bone = cluster.boneToWorld() == null
                ? new Matrix4d(boneAtRest)
                : space.toModel(new Matrix4d(cluster.boneToWorld()));
        return bone.invert().mul(new Matrix4d(meshAtRest));
    }
}
