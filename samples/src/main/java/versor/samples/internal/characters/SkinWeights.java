package versor.samples.internal.characters;

import java.util.Arrays;
import org.joml.Vector3dc;

/** Weights each vertex to the joints whose lumps are nearest, then smooths the weights along the surface. */
final class SkinWeights {
    /** Metres of extra distance that cost a joint a factor of e. */
    private static final double FALLOFF = 0.008;

    /** Metres over which smoothing spreads a weight. */
    private static final double SPREAD = 0.04;

    private SkinWeights() {}

    /** Returns, for each vertex of the net, a weight for each joint. */
    static double[][] of(Clay clay, SurfaceNet net, int joints, double cell) {
        double[][] weights = new double[net.points.size()][];
        Arrays.setAll(weights, vertex -> nearness(clay, net.points.get(vertex), joints));
        for (long pass = Math.round(SPREAD * SPREAD / (cell * cell)); pass > 0; pass--) {
            double[][] sums = new double[weights.length][joints];
            for (int[] triangle : net.triangles) {
                for (int pair = 0; pair < 9; pair++) {
                    for (int joint = 0; joint < joints; joint++) {
                        sums[triangle[pair / 3]][joint] += weights[triangle[pair % 3]][joint];
                    }
                }
            }
            Arrays.setAll(weights, vertex -> normalized(sums[vertex]));
        }
        return weights;
    }

    private static double[] nearness(Clay clay, Vector3dc point, int joints) {
        double[] weights = new double[joints];
        for (Clay.Lump lump : clay.lumps) {
            weights[lump.joint()] =
                    Math.max(weights[lump.joint()], Math.exp(-lump.shape().distance(point) / FALLOFF));
        }
        return normalized(weights);
    }

    private static double[] normalized(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
