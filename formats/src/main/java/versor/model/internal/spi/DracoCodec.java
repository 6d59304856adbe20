package versor.model.internal.spi;

import java.nio.IntBuffer;
import java.util.List;

/** Decodes a mesh that Draco compressed. */
public interface DracoCodec {
    /** Draco's number for an attribute, and how many components it has. */
    record Attribute(int id, int components) {}

    /** The triangles, and each requested attribute's numbers in Draco's vertex order. */
    record Decoded(IntBuffer indices, List<float[]> attributes) {}

    Decoded decode(byte[] compressed, int positionId, int vertexCount, int indexCount, List<Attribute> attributes);
}
