package versor.model.internal.codec;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import versor.model.internal.spi.MeshoptCodec;
import versor.natives.internal.NativeLibraries;

/** Decodes with meshoptimizer, which is safe on any bytes, given valid sizes. */
public final class NativeMeshoptCodec implements MeshoptCodec {
    @Override
    public Optional<byte[]> decode(ByteBuffer compressed, String mode, String filter, int count, int stride) {
        NativeLibraries.locate();
        byte[] decoded = new byte[count * stride];
        ByteBuffer in =
                MemoryUtil.memAlloc(compressed.limit() + 1).put(compressed).flip();
        ByteBuffer out = MemoryUtil.memAlloc(decoded.length + 1).limit(decoded.length);
        try {
            int status = switch (mode) {
                case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, in);
                case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, in);
                default -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, in);
            };
            if (status != 0) {
                return Optional.empty();
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(out, count, stride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(out, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(out, count, stride);
                case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(out, count, stride);
                default -> {}
            }
            out.get(0, decoded);
            return Optional.of(decoded);
        } finally {
            MemoryUtil.nmemFree(MemoryUtil.memAddress0(in));
            MemoryUtil.nmemFree(MemoryUtil.memAddress0(out));
        }
    }
}
