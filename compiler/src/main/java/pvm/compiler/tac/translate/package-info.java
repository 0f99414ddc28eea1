/** From the typed tree to three-address code, in one pass with backpatching. */
@NullMarked
package pvm.compiler.tac.translate;

import org.jspecify.annotations.NullMarked;
