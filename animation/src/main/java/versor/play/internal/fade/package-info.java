/** Fades between motions: cross-fades, inertialization, and the tracking that keeps either from popping. Not part of the API. */
@NullMarked
package versor.play.internal.fade;

import org.jspecify.annotations.NullMarked;
