/** What the readers and writers share. Not part of the API. */
@NullMarked
package versor.model.internal;

import org.jspecify.annotations.NullMarked;
