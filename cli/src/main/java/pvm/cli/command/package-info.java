/** The commands and their options, as picocli reads them. */
@NullMarked
package pvm.cli.command;

import org.jspecify.annotations.NullMarked;
