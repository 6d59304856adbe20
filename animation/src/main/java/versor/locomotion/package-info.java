/** A character that walks by itself: motion matching, and foot placement. */
@NullMarked
package versor.locomotion;

import org.jspecify.annotations.NullMarked;
