/** What versor-engine adds to loading and saving with native code. Not part of the API. */
@NullMarked
package versor.model.internal.spi;

import org.jspecify.annotations.NullMarked;
