/** The standard library of C. */
@NullMarked
package pvm.machine.library.c;

import org.jspecify.annotations.NullMarked;
