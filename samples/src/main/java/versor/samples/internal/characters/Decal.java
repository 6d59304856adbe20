package versor.samples.internal.characters;

import org.joml.Vector3d;

/**
 * An oval that lies on the front of a head: an eye, a brow, a mouth. Lengths are in metres.
 *
 * @param curve how far its ends rise above its middle
 * @param layer decals in higher layers lie on top
 */
record Decal(double x, double y, double halfWidth, double halfHeight, double curve, int layer, int rgb) {
    private static final int RINGS = 3;
    private static final double LAYER_HEIGHT = 0.0016;

    void addTo(Sculpture sculpture, Clay clay, double[] weights, int sides) {
        int first = sculpture.vertexCount();
        for (int i = 0; i <= RINGS * sides; i++) {
            int ring = (i + sides - 1) / sides;
            double u = Math.cos(2 * Math.PI * i / sides) * ring / RINGS;
            double v = Math.sin(2 * Math.PI * i / sides) * ring / RINGS;
            Vector3d point = clay.frontPoint(x + u * halfWidth, y + v * halfHeight + u * u * curve);
            Vector3d normal = clay.normal(point, 0.01);
            sculpture.addVertex(point.fma(LAYER_HEIGHT * layer, normal), normal, rgb, 1, weights);
        }
        for (int side = 0; side < sides; side++) {
            int a = first + 1 + side;
            int b = first + 1 + (side + 1) % sides;
            sculpture.addFace(first, a, b);
            for (int inner = 0; inner < (RINGS - 1) * sides; inner += sides) {
                sculpture.addFace(a + inner, a + inner + sides, b + inner + sides, b + inner);
            }
        }
    }
}
