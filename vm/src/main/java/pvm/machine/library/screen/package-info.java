/** The crt unit, on a terminal that understands the escape codes of the VT100 and its heirs. */
@NullMarked
package pvm.machine.library.screen;

import org.jspecify.annotations.NullMarked;
