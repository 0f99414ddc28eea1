/** The words and grammar of Pascal, and the dialects that vary them. */
@NullMarked
package pvm.compiler.pascal.syntax;

import org.jspecify.annotations.NullMarked;
