/** Bounds an animator's pose without making it, so that a character out of view can skip that. Not part of the API. */
@NullMarked
package versor.play.internal.reach;

import org.jspecify.annotations.NullMarked;
