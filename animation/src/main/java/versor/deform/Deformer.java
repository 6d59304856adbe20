package versor.deform;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;

/** Moves each point by a function f, and its normal by det(J) J⁻ᵀ, where J is f's Jacobian. */
public abstract class Deformer {
    private final Vector3d point = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private final Matrix3d jacobian = new Matrix3d();

    protected Deformer() {}

    /** Returns a deformer that applies these one after another. */
    public static Deformer stack(Deformer... steps) {
        return new Stack(steps.clone());
    }

    /** Moves a point in place, and stores the Jacobian at where it was. */
    public abstract void deform(Vector3d point, Matrix3d jacobian);

    /** Sets whatever has been given a track to its value at a time. */
    public void seek(double seconds) {}

    /** Deforms x, y, z positions in place, and their unit normals unless that is null. Allocates nothing. */
    public final void apply(float[] positions, float @Nullable [] normals) {
        Checks.room(normals == null ? positions : normals, 0, positions.length, "The mesh");
        for (int i = 0; i + 2 < positions.length; i += 3) {
            deform(point.set(positions[i], positions[i + 1], positions[i + 2]), jacobian);
            store(point, jacobian, normal, i, positions, normals);
        }
    }

    static void store(
            Vector3dc point,
            Matrix3d jacobian,
            Vector3d working,
            int i,
            float[] positions,
            float @Nullable [] normals) {
        positions[i] = (float) point.x();
        positions[i + 1] = (float) point.y();
        positions[i + 2] = (float) point.z();
        if (normals != null
                && jacobian.cofactor()
                        .transform(working.set(normals[i], normals[i + 1], normals[i + 2]))
                        .normalize()
                        .isFinite()) {
            normals[i] = (float) working.x;
            normals[i + 1] = (float) working.y;
            normals[i + 2] = (float) working.z;
        }
    }

    private static final class Stack extends Deformer {
        private final Deformer[] steps;
        private final Matrix3d ofStep = new Matrix3d();

        Stack(Deformer[] steps) {
            this.steps = steps;
        }

        @Override
        public void deform(Vector3d point, Matrix3d jacobian) {
            jacobian.identity();
            for (Deformer step : steps) {
                step.deform(point, ofStep);
                jacobian.mulLocal(ofStep);
            }
        }

        @Override
        public void seek(double seconds) {
            for (Deformer step : steps) {
                step.seek(seconds);
            }
        }
    }
}
