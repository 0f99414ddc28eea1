/**
 * What the REPL and the debugger share: reading entries from a terminal or a pipe, and sharing both
 * with a running program.
 */
@NullMarked
package pvm.cli.dialogue;

import org.jspecify.annotations.NullMarked;
