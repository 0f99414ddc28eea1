/** Observers of the reference engine: the trace, the counts and the limit on steps. */
@NullMarked
package pvm.machine.observe;

import org.jspecify.annotations.NullMarked;
