/** Turns clips into a motion database. */
@NullMarked
package versor.locomotion.internal.build;

import org.jspecify.annotations.NullMarked;
