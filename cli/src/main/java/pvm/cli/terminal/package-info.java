/** The user's terminal, as a running program sees it. */
@NullMarked
package pvm.cli.terminal;

import org.jspecify.annotations.NullMarked;
