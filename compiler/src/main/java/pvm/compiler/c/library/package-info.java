/**
 * What the standard headers declare. A program sees all of it, and may hide any of it with names of
 * its own.
 */
@NullMarked
package pvm.compiler.c.library;

import org.jspecify.annotations.NullMarked;
