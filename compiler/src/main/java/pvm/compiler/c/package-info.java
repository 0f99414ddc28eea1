/**
 * A subset of C99, and C-Minus: {@code parse} builds the {@code syntax} tree, {@code check} makes
 * the {@code bound} tree of it, and {@code lower} the typed tree.
 */
@NullMarked
package pvm.compiler.c;

import org.jspecify.annotations.NullMarked;
