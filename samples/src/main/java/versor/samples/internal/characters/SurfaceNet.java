package versor.samples.internal.characters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The surface of clay as one welded triangle mesh: a vertex in each grid cell that it crosses, a quad across each edge. */
final class SurfaceNet {
    final List<Vector3dc> points = new ArrayList<>();
    final List<int[]> triangles = new ArrayList<>();

    private final Clay clay;
    private final Vector3dc origin;
    private final double cell;
    private final int[] strides;
    private final Map<Integer, Integer> vertexOfCell = new HashMap<>();

    /** Meshes the clay between two corners, which must leave a cell of air on every side. */
    SurfaceNet(Clay clay, Vector3dc origin, Vector3dc farCorner, double cell) {
        this.clay = clay;
        this.origin = origin;
        this.cell = cell;
        Vector3d size = farCorner.sub(origin, new Vector3d()).div(cell).ceil();
        strides = new int[] {1, (int) size.x, (int) (size.x * size.y)};
        double[] distances = new double[strides[2] * (int) size.z];
        Arrays.parallelSetAll(distances, node -> clay.distance(position(node)));
        for (int node = 0; node + strides[2] < distances.length; node++) {
            for (int axis = 0; axis < 3; axis++) {
                if (distances[node] < 0 != distances[node + strides[axis]] < 0) {
                    addQuad(node, axis, distances);
                }
            }
        }
    }

    private Vector3d position(int node) {
        int row = node % strides[2] / strides[1];
        int layer = node / strides[2];
        return new Vector3d(node % strides[1], row, layer).mul(cell).add(origin);
    }

    private void addQuad(int node, int axis, double[] distances) {
        int u = strides[(axis + 1) % 3];
        int v = strides[(axis + 2) % 3];
        boolean outward = distances[node] < 0;
        int[] quad = IntStream.of(node - u - v, node - (outward ? v : u), node, node - (outward ? u : v))
                .map(corner -> vertexOfCell.computeIfAbsent(corner, unused -> addVertex(corner, distances)))
                .toArray();
        int first = points.get(quad[0]).distance(points.get(quad[2]))
                        <= points.get(quad[1]).distance(points.get(quad[3]))
                ? 0
                : 1;
        triangles.add(new int[] {quad[first], quad[first + 1], quad[first + 2]});
        triangles.add(new int[] {quad[first], quad[first + 2], quad[(first + 3) % 4]});
    }

    /** Starts from the mean of the cell's edge crossings, then slides onto the surface. */
    private int addVertex(int cellNode, double[] distances) {
        Vector3d point = new Vector3d();
        int crossings = 0;
        for (int edge = 0; edge < 12; edge++) {
            int axis = edge / 4;
            int from = cellNode + (edge & 1) * strides[(axis + 1) % 3] + (edge >> 1 & 1) * strides[(axis + 2) % 3];
            int to = from + strides[axis];
            if (distances[from] < 0 != distances[to] < 0) {
                point.add(position(from).lerp(position(to), distances[from] / (distances[from] - distances[to])));
                crossings++;
            }
        }
        point.div(crossings);
        for (int step = 0; step < 2; step++) {
            point.fma(-clay.distance(point), clay.normal(point, cell / 4));
        }
        points.add(point);
        return points.size() - 1;
    }
}
