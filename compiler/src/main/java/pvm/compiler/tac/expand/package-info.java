/** From three-address code to P-code. */
@NullMarked
package pvm.compiler.tac.expand;

import org.jspecify.annotations.NullMarked;
