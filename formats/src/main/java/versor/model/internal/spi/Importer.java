package versor.model.internal.spi;

import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.internal.Source;

/** Reads the formats that have no reader in Java. */
public interface Importer {
    Model read(Source source, byte[] bytes);

    /** Loads a file of any format in another process, which is held to the options' limits. */
    Model readIsolated(Source source, byte[] bytes, LoadOptions options);
}
