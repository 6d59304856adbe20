/** Stage 4: corrects a whole transferred clip, so that feet, hands and skin touch what the source's do. */
@NullMarked
package versor.retarget.internal.contacts;

import org.jspecify.annotations.NullMarked;
