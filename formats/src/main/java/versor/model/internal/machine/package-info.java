/** The state-machine file. */
@NullMarked
package versor.model.internal.machine;

import org.jspecify.annotations.NullMarked;
