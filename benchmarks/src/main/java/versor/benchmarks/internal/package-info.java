/** JMH benchmarks of Versor's public API beside other ways to do the same work. */
@NullMarked
package versor.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
