/**
 * Pascal. The parser in {@code syntax} builds a syntax tree; the classes in {@code check} turn it
 * into the typed tree, with the types in {@code type} and the routines in {@code predeclared}.
 */
@NullMarked
package pvm.compiler.pascal;

import org.jspecify.annotations.NullMarked;
