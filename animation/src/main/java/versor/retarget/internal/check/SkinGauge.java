package versor.retarget.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Edges;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Rig;
import versor.retarget.internal.transfer.Hierarchy;
import versor.retarget.internal.transfer.ModelPose;
import versor.skeleton.Pose;
import versor.skin.Influences;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

/** Skins a character as it will be drawn, and measures its lowest point and its most stretched edge. It serves one thread. */
public final class SkinGauge {
    /** Both lengths are in the model's units, and each has the joint that moves that place most. */
    record Reading(float lowest, int lowestJoint, float growth, int tornJoint) {}

    private static final class Part {
        final SkinnedMesh mesh;
        final Skinner skinner;
        final float[] positions;
        final int[] edges;
        final float[] restLengths;
        final BitSet touchesFloor = new BitSet();

        Part(SkinnedMesh mesh, Pose neutral) {
            this.mesh = mesh;
            skinner = new Skinner(mesh);
            positions = skinner.positions(neutral);
            int[] all = Edges.of(mesh.mesh());
            edges = IntStream.range(0, all.length / 2)
                    .filter(edge -> !moveAsOne(all[2 * edge], all[2 * edge + 1]))
                    .mapToLong(edge -> (long) Math.min(all[2 * edge], all[2 * edge + 1]) << Integer.SIZE
                            | Math.max(all[2 * edge], all[2 * edge + 1]))
                    .distinct()
                    .flatMap(pair -> LongStream.of(pair >> Integer.SIZE, pair))
                    .mapToInt(vertex -> (int) vertex)
                    .toArray();
            restLengths = new float[edges.length / 2];
            IntStream.range(0, restLengths.length).forEach(edge -> restLengths[edge] = length(edge));
        }

        /** An edge that follows one joint alone cannot tear. Most edges are such, so leaving them out saves most of the time. */
        private boolean moveAsOne(int a, int b) {
            Influences influences = mesh.mesh().influences();
            return influences.count(a) == 1 && influences.count(b) == 1 && joint(a) == joint(b);
        }

        boolean bends() {
            return mesh.skin().size() > 1;
        }

        float length(int edge) {
            int a = 3 * edges[2 * edge];
            int b = 3 * edges[2 * edge + 1];
            return Vector3f.distance(
                    positions[a], positions[a + 1], positions[a + 2], positions[b], positions[b + 1], positions[b + 2]);
        }

        float height(int vertex, Vector3fc up) {
            return up.dot(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
        }

        int joint(int vertex) {
            return mesh.skin().joint(mesh.mesh().influences().entry(vertex, 0));
        }
    }

    /** The heights of the character's lowest and highest points in its neutral pose. */
    final float sole;

    final float top;

    private final List<Part> parts;
    private final Vector3fc up;

    /** Scenery does not count against the floor, and nor do the rigid accessories of a skinned character. */
    public SkinGauge(Rig rig, Hierarchy hierarchy, Vector3fc up) {
        this.up = up;
        Pose neutral = new ModelPose(rig, hierarchy).write(new Pose(rig.original));
        parts = rig.meshes.stream().map(mesh -> new Part(mesh, neutral)).toList();
        Humanoid body = rig.body;
        boolean skinned = body != null
                ? rig.tree.surface.deforms(body.limbs.get(2).upper())
                : parts.stream().anyMatch(Part::bends);
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (Part part : parts) {
            for (int vertex = 0; vertex < part.mesh.mesh().vertexCount(); vertex++) {
                int owner = hierarchy.owner(part.joint(vertex));
                if (skinned
                        ? part.bends() || (body != null && owner != Tree.NONE && owner == body.trunk.head)
                        : body == null || owner != Tree.NONE) {
                    part.touchesFloor.set(vertex);
                    lowest = Math.min(lowest, part.height(vertex, up));
                    highest = Math.max(highest, part.height(vertex, up));
                }
            }
        }
        sole = lowest;
        top = highest;
    }

    /** Whether there is no skin to measure. */
    boolean isEmpty() {
        return !(top > sole);
    }

    /** Measures a pose of the rig's {@link Rig#original} skeleton. */
    Reading read(Pose pose) {
        float lowest = Float.POSITIVE_INFINITY;
        float growth = 0;
        int lowestJoint = 0;
        int tornJoint = 0;
        for (Part part : parts) {
            part.skinner.skin(pose, part.positions, null);
            for (int vertex = part.touchesFloor.nextSetBit(0);
                    vertex >= 0;
                    vertex = part.touchesFloor.nextSetBit(vertex + 1)) {
                if (part.height(vertex, up) < lowest) {
                    lowest = part.height(vertex, up);
                    lowestJoint = part.joint(vertex);
                }
            }
            for (int edge = 0; edge < part.restLengths.length; edge++) {
                float grown = part.length(edge) - part.restLengths[edge];
                if (grown > growth) {
                    growth = grown;
                    tornJoint = part.joint(part.edges[2 * edge]);
                }
            }
        }
        return new Reading(lowest, lowestJoint, growth, tornJoint);
    }
}
