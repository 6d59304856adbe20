/** One motion as it plays: its playhead, its parameters, and the instances of clips and blend spaces. Not part of the API. */
@NullMarked
package versor.play.internal.motion;

import org.jspecify.annotations.NullMarked;
