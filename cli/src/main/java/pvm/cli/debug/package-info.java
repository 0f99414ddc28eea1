/** The debugger: an observer of the reference engine that takes commands whenever it stops. */
@NullMarked
package pvm.cli.debug;

import org.jspecify.annotations.NullMarked;
