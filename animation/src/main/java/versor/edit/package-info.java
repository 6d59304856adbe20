/** Cutting, mirroring and looping clips. */
@NullMarked
package versor.edit;

import org.jspecify.annotations.NullMarked;
