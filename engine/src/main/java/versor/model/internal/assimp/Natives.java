package versor.model.internal.assimp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.system.MemoryUtil;

/** Copies Assimp's structures into Java's. */
final class Natives {
    private Natives() {}

    static <T> List<T> list(@Nullable PointerBuffer pointers, LongFunction<T> wrap) {
        List<T> list = new ArrayList<>();
        for (int i = 0; pointers != null && i < pointers.limit(); i++) {
            list.add(wrap.apply(pointers.get(i)));
        }
        return list;
    }

    static Matrix4f matrix(AIMatrix4x4 m) {
        return new Matrix4f(
                m.a1(), m.b1(), m.c1(), 0, m.a2(), m.b2(), m.c2(), 0, m.a3(), m.b3(), m.c3(), 0, m.a4(), m.b4(), m.c4(),
                1);
    }

    /** Returns x, y, z of each vector; none for a null buffer. */
    static float[] vectors(AIVector3D.@Nullable Buffer buffer) {
        return buffer == null ? new float[0] : floats(buffer.address(), 3 * buffer.remaining());
    }

    static float[] floats(long address, int count) {
        float[] values = new float[count];
        MemoryUtil.memFloatBuffer(address, count).get(values);
        return values;
    }

    /** Returns the corners of all faces, each of which must have {@code corners} of them. */
    static int[] indices(AIMesh mesh, int corners) {
        IntStream.Builder indices = IntStream.builder();
        for (int i = 0; i < mesh.mNumFaces(); i++) {
            AIFace face = mesh.mFaces().get(i);
            if (face.mNumIndices() != corners || corners < 1 || corners > 3) {
                throw new IllegalArgumentException("Face " + i + " has " + face.mNumIndices() + " corners");
            }
            for (int corner = 0; corner < corners; corner++) {
                indices.add(face.mIndices().get(corner));
            }
        }
        return indices.build().toArray();
    }
}
