/** The commands of {@code benchmarks/run}. */
@NullMarked
package pvm.benchmarks;

import org.jspecify.annotations.NullMarked;
