/** Reads three-address text, in the spellings of the textbooks and of pvm's own listings. */
@NullMarked
package pvm.compiler.tac.read;

import org.jspecify.annotations.NullMarked;
