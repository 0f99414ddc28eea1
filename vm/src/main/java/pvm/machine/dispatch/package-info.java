/** The {@code switch} engine: slot code as linked instructions, and one loop that runs them. */
@NullMarked
package pvm.machine.dispatch;

import org.jspecify.annotations.NullMarked;
