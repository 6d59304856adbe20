package versor.samples.internal.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.samples.internal.props.Surfaces;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

class GroundMeshTest {
    private static GroundMesh ground(Mesh.Builder mesh, Transform node) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("ground", Skeleton.NO_PARENT, node);
        Skeleton skeleton = builder.build();
        Part part = new Part("ground", 0, new SkinnedMesh(mesh.build(), Skin.rigid(skeleton, 0), 0), Material.DEFAULT);
        return new GroundMesh(new Model(skeleton, List.of(part), List.of(), List.of()));
    }

    /** Returns a strip from x = −9 to 9 through the points z, y, z, y…, whose triangles are wound both ways. */
    static GroundMesh profile(float... points) {
        FloatBuffer corners = FloatBuffer.allocate(9 * (points.length - 2));
        for (int i = 0; i + 2 < points.length; i += 2) {
            for (int corner : new int[] {0, 1, 2, 1, 2, 3}) {
                corners.put(corner % 2 == 0 ? -9 : 9)
                        .put(points[i + corner / 2 * 2 + 1])
                        .put(points[i + corner / 2 * 2]);
            }
        }
        return ground(Mesh.builder(corners.array()), Transform.IDENTITY);
    }

    @Test
    void theHighestSurfaceThatIsNotAboveIsFound() {
        GroundMesh bridge = profile(0, 0.1f, 10, 0.1f, 10, 3, 5, 3);
        assertThat(bridge.height(1, 9, 7)).isEqualTo(3);
        assertThat(bridge.height(1, 3, 7)).isEqualTo(3);
        assertThat(bridge.height(1, 2.9f, 7)).isEqualTo(0.1f);
        assertThat(bridge.height(1, 0.1f, 10)).isEqualTo(0.1f);
        assertThat(bridge.height(1, 9, 2)).isEqualTo(0.1f);
        assertThat(bridge.height(1, 0, 7)).isNaN();
        assertThat(bridge.height(9.01f, 9, 7)).isNaN();
    }

    @Test
    void aRiserThatIsNearlyUprightIsASteepSlope() {
        GroundMesh stair = profile(0, 0.15f, 6.9999f, 0.15f, 7.0001f, 0, 9, 0);
        for (float z = 6.9999f; z <= 7.0001f; z = Math.nextUp(z)) {
            assertThat(stair.height(0.3f, 1, z)).isCloseTo(0.15f * (7.0001f - z) / (7.0001f - 6.9999f), within(1e-6f));
        }
    }

    @Test
    void aSegmentFindsAWallFromEitherSide() {
        GroundMesh wall = profile(0, 0, 4, 0, 4, 2);
        Vector3f normal = new Vector3f();
        assertThat(wall.hits(new Vector3f(1, 1, 3), new Vector3f(1, 1, 3.9f), normal))
                .isFalse();
        assertThat(wall.hits(new Vector3f(1, 1, 3), new Vector3f(2, 1, 5), normal))
                .isTrue();
        assertThat(wall.hits(new Vector3f(1, 1, 5), new Vector3f(2, 1, 3), normal))
                .isTrue();
        assertThat(Math.abs(normal.normalize().z)).isEqualTo(1);
    }

    @Test
    @Timeout(60)
    void halfAMillionTrianglesHaveNoCracksAndQueriesAllocateNothing() {
        // The grid is skewed, so that its edges run between the numbers that a float can hold.
        Surfaces.Field plane = (u, v) -> new Vector3f(70 * u + 13 * v, 7 * u + 1.3f * v, 90 * v - 11 * u);
        GroundMesh ground =
                ground(Surfaces.grid(500, 500, plane, (u, v) -> new Vector3f()), Transform.translation(0, 5, 0));
        Random random = new Random(1);
        Vector3f[] points = new Vector3f[300_000];
        for (int i = 0; i < points.length; i++) {
            // These lie on corners, on edges and on diagonals.
            float along = i % 3 == 0 ? 0 : random.nextFloat();
            points[i] = new Vector3f(plane.at(
                    (1 + random.nextInt(498) + along) / 500,
                    (1 + random.nextInt(498) + (i % 3 == 1 ? along : 0)) / 500));
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        float worst = 0;
        for (Vector3f point : points) {
            worst = Math.max(worst, Math.abs(ground.height(point.x, 99, point.z) - (5 + point.x / 10)));
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(points.length);
        assertThat(worst).isLessThan(1e-4f);
    }

    @Test
    void linesAreNoGround() {
        Mesh.Builder line = Mesh.builder(new float[] {0, 0, 0, 1, 0, 0}).indices(Topology.LINES, new int[] {0, 1});
        assertThatThrownBy(() -> ground(line, Transform.IDENTITY)).hasMessageContaining("no triangles");
    }
}
