/** The C front end. */
@NullMarked
package pvm.compiler.c;

import org.jspecify.annotations.NullMarked;
