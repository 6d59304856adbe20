package versor.model.internal.assimp;

import java.util.List;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.internal.Source;
import versor.model.internal.child.ChildImport;
import versor.model.internal.spi.DracoCodec;
import versor.model.internal.spi.Importer;
import versor.natives.internal.NativeLibraries;

/** Offers Assimp to versor-formats. Creating it loads no native code. */
public final class AssimpImporter implements Importer, DracoCodec {
    @Override
    public Model read(Source source, byte[] bytes) {
        NativeLibraries.locate();
        return AssimpReader.read(source, bytes);
    }

    @Override
    public Model readIsolated(Source source, byte[] bytes, LoadOptions options) {
        return ChildImport.load(source, bytes, options);
    }

    @Override
    public Decoded decode(
            byte[] compressed, int positionId, int vertexCount, int indexCount, List<Attribute> attributes) {
        NativeLibraries.locate();
        return new DracoDecoder(compressed, positionId, vertexCount, indexCount).decode(attributes);
    }
}
