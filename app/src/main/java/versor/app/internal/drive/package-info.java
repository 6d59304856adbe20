/** Steers a character by motion matching, in a window or from a file into a clip. */
@NullMarked
package versor.app.internal.drive;

import org.jspecify.annotations.NullMarked;
