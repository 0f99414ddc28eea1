/**
 * Checks a Pascal syntax tree and lowers it to the typed tree. {@code Checker} holds the parts
 * together.
 */
@NullMarked
package pvm.compiler.pascal.check;

import org.jspecify.annotations.NullMarked;
