/** The motion database, as it is shared by all characters that play it. */
@NullMarked
package versor.locomotion.internal.data;

import org.jspecify.annotations.NullMarked;
