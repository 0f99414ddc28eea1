/** The syntax tree of C. It holds what was written; no name in it is resolved yet. */
@NullMarked
package pvm.compiler.c.syntax;

import org.jspecify.annotations.NullMarked;
