/**
 * The model of a machine that stands still: its calls, their variables, and the values of those.
 */
@NullMarked
package pvm.machine.inspect;

import org.jspecify.annotations.NullMarked;
