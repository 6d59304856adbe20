/** The buffer through which each part of an animator saves and restores itself. Not part of the API. */
@NullMarked
package versor.play.internal.snapshot;

import org.jspecify.annotations.NullMarked;
