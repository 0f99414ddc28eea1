/** The {@code jit} engine. */
@NullMarked
package pvm.machine.jit;

import org.jspecify.annotations.NullMarked;
