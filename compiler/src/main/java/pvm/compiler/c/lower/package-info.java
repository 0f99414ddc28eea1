/**
 * Lowers the bound tree to the typed tree. Here variables get their places, values their
 * temporaries, and operations their instructions and run-time checks. Nothing here can report an
 * error. The way in is {@code ProgramLowering}.
 */
@NullMarked
package pvm.compiler.c.lower;

import org.jspecify.annotations.NullMarked;
