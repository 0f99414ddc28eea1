/** The machine's cells, and the stack and heap that share them. No book-keeping lives in a cell. */
@NullMarked
package pvm.machine.memory;

import org.jspecify.annotations.NullMarked;
