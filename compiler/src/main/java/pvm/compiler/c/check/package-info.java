/**
 * From the syntax tree of C to the bound tree: resolves names, gives types, and reports every
 * error. It makes no code. The way in is {@code SourceChecker}.
 */
@NullMarked
package pvm.compiler.c.check;

import org.jspecify.annotations.NullMarked;
