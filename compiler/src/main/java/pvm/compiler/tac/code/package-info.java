/** Three-address code as data, and the facts about it that several translations need. */
@NullMarked
package pvm.compiler.tac.code;

import org.jspecify.annotations.NullMarked;
