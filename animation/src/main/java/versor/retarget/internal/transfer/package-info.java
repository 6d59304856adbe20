/** Stage 3: poses the target as the source is posed, one moment at a time. */
@NullMarked
package versor.retarget.internal.transfer;

import org.jspecify.annotations.NullMarked;
