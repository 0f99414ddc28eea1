/** Counts instructions and dispatches, without a counter in any loop that is timed. */
@NullMarked
package pvm.benchmarks.count;

import org.jspecify.annotations.NullMarked;
