/** The REPL: each entry is compiled to a module of its own, and run in one live machine. */
@NullMarked
package pvm.cli.repl;

import org.jspecify.annotations.NullMarked;
