package versor.model.internal.keys;

import org.joml.Quaterniondc;
import org.joml.Vector3dc;

/** The true value of one channel at any time on the file's clock. */
public interface Signal {
    /** Stores the channel's components; a rotation's are those of a unit quaternion. */
    void at(double time, double[] dest);

    static void store(Vector3dc vector, double[] dest) {
        dest[0] = vector.x();
        dest[1] = vector.y();
        dest[2] = vector.z();
    }

    static void store(Quaterniondc rotation, double[] dest) {
        dest[0] = rotation.x();
        dest[1] = rotation.y();
        dest[2] = rotation.z();
        dest[3] = rotation.w();
    }
}
