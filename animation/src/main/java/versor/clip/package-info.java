/** Keyframes, and sampling them into poses. */
@NullMarked
package versor.clip;

import org.jspecify.annotations.NullMarked;
