/** Bytes into and out of a machine: its standard streams, its terminal and its rights to files. */
@NullMarked
package pvm.machine.io;

import org.jspecify.annotations.NullMarked;
