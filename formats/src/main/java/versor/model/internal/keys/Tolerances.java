package versor.model.internal.keys;

import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.model.Part;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;
import versor.skin.Mesh;
import versor.skin.Skin;

/** How far a fitted track may stray from its curves. */
public final class Tolerances {
    private static final double RADIANS = 2e-4;

    /** Of a scale, a morph's full weight, or the size of what a joint carries. */
    private static final double SHARE = 1e-4;

    /** For each joint, in its parent's space. */
    private final double[] sizes;

    private final Skeleton skeleton;

    public Tolerances(Skeleton skeleton, List<Part> parts) {
        this.skeleton = skeleton;
        sizes = new double[skeleton.jointCount()];
        Map<Mesh, Double> diameters = new HashMap<>();
        for (Part part : parts) {
            Skin skin = part.geometry().skin();
            if (skin.size() == 1) {
                double diameter = diameters.computeIfAbsent(part.geometry().mesh(), Tolerances::diameter)
                        * largest(skin.inverseBind(0, new Matrix4f()).getScale(new Vector3f()));
                sizes[skin.joint(0)] = Math.max(sizes[skin.joint(0)], diameter);
            }
        }
        for (int joint = sizes.length - 1; joint >= 0; joint--) {
            double offset = skeleton.rest(joint).translation().length();
            double carried = sizes[joint] * largest(skeleton.rest(joint).scale());
            int parent = skeleton.parent(joint);
            if (parent != Skeleton.NO_PARENT) {
                sizes[parent] = Math.max(sizes[parent], offset + carried);
            }
            sizes[joint] = carried > 0 ? carried : offset;
        }
    }

    private static double diameter(Mesh mesh) {
        Bounds box = new Bounds();
        FloatBuffer positions = mesh.positions();
        for (int i = 0; i < positions.limit(); i += 3) {
            box.add(positions.get(i), positions.get(i + 1), positions.get(i + 2));
        }
        return 2.0 * box.radius();
    }

    private static double largest(Vector3fc scale) {
        return Math.abs(scale.get(scale.maxComponent()));
    }

    double of(Channel channel, int target) {
        return switch (channel) {
            case ROTATION -> RADIANS;
            case MORPH_WEIGHT -> SHARE;
            case SCALE -> SHARE * Math.max(0.01, largest(skeleton.rest(target).scale()));
            // A bare point at its parent's origin has no size; a centimetre stands in.
            case TRANSLATION -> SHARE * (sizes[target] > 0 ? sizes[target] : 0.01);
        };
    }
}
