/** Routines on values that take more than a cell: strings, sets and dynamic arrays. */
@NullMarked
package pvm.machine.library.data;

import org.jspecify.annotations.NullMarked;
