/** What layers need beyond a fade. */
@NullMarked
package versor.play.internal.layer;

import org.jspecify.annotations.NullMarked;
