/** Shows what is in a machine's memory, for {@code --dump}, the REPL and the debugger. */
@NullMarked
package pvm.machine.view;

import org.jspecify.annotations.NullMarked;
