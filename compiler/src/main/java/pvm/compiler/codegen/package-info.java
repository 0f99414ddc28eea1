/** From the typed tree to P-code, by the schemes of the textbooks. */
@NullMarked
package pvm.compiler.codegen;

import org.jspecify.annotations.NullMarked;
