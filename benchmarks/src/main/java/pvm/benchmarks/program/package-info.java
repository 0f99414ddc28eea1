/** The programs that are measured, and how to run one within this JVM. */
@NullMarked
package pvm.benchmarks.program;

import org.jspecify.annotations.NullMarked;
