/**
 * Three-address code, and the translations to it and from it. The packages below hold the code
 * itself, its translation from the tree and from P-code, its text, its graphs, and its expansion to
 * P-code.
 */
@NullMarked
package pvm.compiler.tac;

import org.jspecify.annotations.NullMarked;
