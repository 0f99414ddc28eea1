/** What all commands share: their streams, reading their input, and saying why it was refused. */
@NullMarked
package pvm.cli.io;

import org.jspecify.annotations.NullMarked;
