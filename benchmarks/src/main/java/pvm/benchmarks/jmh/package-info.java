/** The JMH benchmarks. Each checks its result before it is timed. */
@NullMarked
package pvm.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
