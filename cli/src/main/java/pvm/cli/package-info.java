/** The entry point of the {@code pvm} command. */
@NullMarked
package pvm.cli;

import org.jspecify.annotations.NullMarked;
