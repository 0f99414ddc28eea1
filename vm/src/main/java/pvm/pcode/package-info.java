/**
 * P-code as data: the instruction set, and modules of procedures and variables. The compiler builds
 * these values and the machine runs them; neither knows the other.
 */
@NullMarked
package pvm.pcode;

import org.jspecify.annotations.NullMarked;
