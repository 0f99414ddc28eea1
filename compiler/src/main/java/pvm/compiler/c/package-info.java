/**
 * A subset of C99, and C-Minus: {@code parse} builds the {@code syntax} tree, and {@code check}
 * makes the typed tree of it.
 */
@NullMarked
package pvm.compiler.c;

import org.jspecify.annotations.NullMarked;
