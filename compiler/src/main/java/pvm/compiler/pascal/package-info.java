/**
 * Pascal. The parser in {@code syntax} builds a syntax tree. From that, {@code check} makes the
 * tree in {@code bound}, with the types in {@code type} and the routines in {@code predeclared};
 * and {@code lower} makes the typed tree.
 */
@NullMarked
package pvm.compiler.pascal;

import org.jspecify.annotations.NullMarked;
