/** Root motion: where a clip carries the character, and how that is taken out of its pose. Not part of the API. */
@NullMarked
package versor.play.internal.root;

import org.jspecify.annotations.NullMarked;
