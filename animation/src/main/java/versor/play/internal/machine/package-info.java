/** State machines: their graph, and one character's way through it. Not part of the API. */
@NullMarked
package versor.play.internal.machine;

import org.jspecify.annotations.NullMarked;
