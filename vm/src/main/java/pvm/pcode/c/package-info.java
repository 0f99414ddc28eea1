/**
 * The rules of C that both the compiler and the run-time library apply, each where it can know
 * enough.
 */
@NullMarked
package pvm.pcode.c;

import org.jspecify.annotations.NullMarked;
