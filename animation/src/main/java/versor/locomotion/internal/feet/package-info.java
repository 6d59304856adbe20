/** The parts of foot placement. */
@NullMarked
package versor.locomotion.internal.feet;

import org.jspecify.annotations.NullMarked;
