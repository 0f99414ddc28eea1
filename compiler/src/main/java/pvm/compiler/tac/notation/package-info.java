/** What the writer and the reader of three-address text must agree on. */
@NullMarked
package pvm.compiler.tac.notation;

import org.jspecify.annotations.NullMarked;
