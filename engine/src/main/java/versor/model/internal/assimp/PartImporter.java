package versor.model.internal.assimp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIVertexWeight;
import versor.internal.Checks;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.Source;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.MorphTarget;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/** Converts Assimp's meshes and bones. */
final class PartImporter {
    private final Rig rig;
    private final MaterialImporter materials;
    private final Source source;

    PartImporter(Rig rig, MaterialImporter materials, Source source) {
        this.rig = rig;
        this.materials = materials;
        this.source = source;
    }

    List<Part> parts() {
        Limits.check(
                IntStream.range(0, rig.skeleton.jointCount())
                        .boxed()
                        .flatMap(joint -> rig.meshes(joint).stream())
                        .mapToLong(AIMesh::mNumVertices)
                        .sum(),
                Limits.VERTICES,
                "vertices");
        List<Part> parts = new ArrayList<>();
        for (int joint = 0; joint < rig.skeleton.jointCount(); joint++) {
            int owner = joint;
            for (AIMesh mesh : rig.meshes(joint)) {
                parts.add(Fault.at("mesh \"" + mesh.mName().dataString() + "\"", () -> part(owner, mesh)));
            }
        }
        return parts;
    }

    private Part part(int joint, AIMesh original) {
        float[] positions = Natives.vectors(original.mVertices());
        float[] normals = usable(Natives.vectors(original.mNormals()));
        Mesh.Builder mesh = Mesh.builder(offsets(positions, new float[positions.length], rig.metresPerUnit))
                .normals(normals)
                .textureCoordinates(textureCoordinates(original));
        AIColor4D.Buffer colors = original.mColors(0);
        if (colors != null) {
            mesh.colors(Natives.floats(colors.address(), 4 * colors.remaining()));
        }
        addFaces(original, mesh);
        for (Rig.Target target : rig.targets(joint, original)) {
            source.reserve(8L * positions.length);
            float[] moved =
                    Natives.vectors(target.vertices().map(AIAnimMesh::mVertices).orElse(null));
            float[] shifts = offsets(moved.length == 0 ? positions : moved, positions, rig.metresPerUnit);
            float[] tilts = offsets(
                    usable(Natives.vectors(
                            target.vertices().map(AIAnimMesh::mNormals).orElse(null))),
                    normals,
                    1);
            target.mask().accept(positions, shifts);
            target.mask().accept(positions, tilts);
            mesh.addMorphTarget(new MorphTarget(shifts, tilts));
        }
        Skin skin = bind(joint, original, mesh);
        String name = rig.skeleton.name(joint);
        return new Part(
                name,
                joint,
                new SkinnedMesh(mesh.build(), skin, rig.firstMorph(joint)),
                materials.material(original.mMaterialIndex()));
    }

    /** Assimp marks the normals of degenerate faces, lines and points with NaN. */
    private static float[] usable(float[] normals) {
        for (int i = 0; i < normals.length; i++) {
            normals[i] = Float.isFinite(normals[i]) ? normals[i] : 0;
        }
        return normals;
    }

    /** Returns (to − from) × scale; nothing if either is absent. */
    private static float[] offsets(float[] to, float[] from, float scale) {
        float[] offsets = new float[to.length == from.length ? to.length : 0];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (to[i] - from[i]) * scale;
        }
        return offsets;
    }

    private static float[] textureCoordinates(AIMesh mesh) {
        float[] uvw = usable(Natives.vectors(mesh.mTextureCoords(0)));
        float[] uv = new float[uvw.length / 3 * 2];
        for (int vertex = 0; vertex < uv.length / 2; vertex++) {
            uv[2 * vertex] = uvw[3 * vertex];
            uv[2 * vertex + 1] = 1 - uvw[3 * vertex + 1];
        }
        return uv;
    }

    private static void addFaces(AIMesh original, Mesh.Builder mesh) {

        int corners = original.mNumFaces() == 0 ? 0 : original.mFaces().get(0).mNumIndices();
        Topology topology = corners == 3 ? Topology.TRIANGLES : corners == 2 ? Topology.LINES : Topology.POINTS;
        mesh.indices(
                topology,
                corners == 0
                        ? IntStream.range(0, original.mNumVertices()).toArray()
                        : Natives.indices(original, corners));
    }

    /** Gives the mesh its weights and returns its skin. Vertices that no bone moves follow the mesh's own joint. */
    private Skin bind(int joint, AIMesh original, Mesh.Builder mesh) {
        List<AIBone> bones = new ArrayList<>();
        List<Rig.Binding> bindings = new ArrayList<>();
        Function<AIBone, Optional<Rig.Binding>> binder = rig.binder(joint);
        for (AIBone bone : Natives.list(original.mBones(), AIBone::create)) {
            binder.apply(bone)
                    .ifPresentOrElse(
                            binding -> {
                                bones.add(bone);
                                bindings.add(binding);
                            },
                            () -> source.warn("Bone \"" + bone.mName().dataString()
                                    + "\" is not in the scene; its weights were left out"));
        }
        int[] counts = new int[original.mNumVertices()];
        forEachWeight(bones, (bone, vertex, weight) -> counts[Checks.index(vertex, counts.length, "vertex")]++);
        if (bones.isEmpty() || Arrays.stream(counts).anyMatch(count -> count == 0)) {
            bindings.add(rig.ownBinding(joint));
        }
        int perVertex = Arrays.stream(counts).reduce(1, Math::max);
        Limits.check((long) perVertex * counts.length, 16L * Limits.VERTICES, "skin weights");
        int[] entries = new int[perVertex * counts.length];
        float[] weights = new float[entries.length];
        Arrays.fill(entries, bindings.size() - 1);
        forEachWeight(bones, (bone, vertex, weight) -> {
            int slot = vertex * perVertex + --counts[vertex];
            entries[slot] = bone;
            weights[slot] = weight;
        });
        mesh.influences(new Influences(perVertex, entries, weights));
        return new Skin(
                rig.skeleton,
                bindings.stream().mapToInt(Rig.Binding::joint).toArray(),
                bindings.stream().map(Rig.Binding::inverseBind).toList());
    }

    private interface WeightVisitor {
        void visit(int bone, int vertex, float weight);
    }

    private static void forEachWeight(List<AIBone> bones, WeightVisitor visitor) {
        for (int bone = 0; bone < bones.size(); bone++) {
            if (bones.get(bone).mNumWeights() > 0) {
                for (AIVertexWeight weight : bones.get(bone).mWeights()) {
                    if (weight.mWeight() > 0) {
                        visitor.visit(bone, weight.mVertexId(), weight.mWeight());
                    }
                }
            }
        }
    }
}
