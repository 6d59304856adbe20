/** The exact search for the nearest of many feature vectors. */
@NullMarked
package versor.locomotion.internal.search;

import org.jspecify.annotations.NullMarked;
