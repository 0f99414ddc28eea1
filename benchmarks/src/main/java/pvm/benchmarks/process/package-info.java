/** Runs whole processes and times them. */
@NullMarked
package pvm.benchmarks.process;

import org.jspecify.annotations.NullMarked;
