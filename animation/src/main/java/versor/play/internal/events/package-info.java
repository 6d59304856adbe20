/** Events: finding those that a playhead reaches, and keeping them until the listener has heard them. Not part of the API. */
@NullMarked
package versor.play.internal.events;

import org.jspecify.annotations.NullMarked;
