/** Stage 1: which joint is which, and which joint of the source drives which of the target. */
@NullMarked
package versor.retarget.internal.roles;

import org.jspecify.annotations.NullMarked;
