/** Playing clips over time. */
@NullMarked
package versor.play;

import org.jspecify.annotations.NullMarked;
