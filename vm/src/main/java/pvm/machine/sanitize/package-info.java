/** {@code --sanitize}: finds reads of what was never set, and uses of what was disposed. */
@NullMarked
package pvm.machine.sanitize;

import org.jspecify.annotations.NullMarked;
