/** One character's motion matching. */
@NullMarked
package versor.locomotion.internal.match;

import org.jspecify.annotations.NullMarked;
