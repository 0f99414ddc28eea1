/** Writes three-address code: as a listing that reads back, and as the tables of the books. */
@NullMarked
package pvm.compiler.tac.print;

import org.jspecify.annotations.NullMarked;
