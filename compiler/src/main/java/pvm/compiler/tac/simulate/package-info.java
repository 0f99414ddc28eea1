/** From P-code to three-address code by static simulation: the stack holds names, not values. */
@NullMarked
package pvm.compiler.tac.simulate;

import org.jspecify.annotations.NullMarked;
