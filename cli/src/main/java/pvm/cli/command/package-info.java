/** The commands, their options, and the two parsers that read them. */
@NullMarked
package pvm.cli.command;

import org.jspecify.annotations.NullMarked;
