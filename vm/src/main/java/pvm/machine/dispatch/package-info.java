/** The {@code switch} engine: slot code packed into an {@code int[]}, and one loop that runs it. */
@NullMarked
package pvm.machine.dispatch;

import org.jspecify.annotations.NullMarked;
