/** The words of P-code text: names, numbers and quoted strings, read and written. */
@NullMarked
package pvm.pcode.syntax;

import org.jspecify.annotations.NullMarked;
