/** From the text of a C program to its syntax tree: the lexer, the preprocessor and the parser. */
@NullMarked
package pvm.compiler.c.parse;

import org.jspecify.annotations.NullMarked;
