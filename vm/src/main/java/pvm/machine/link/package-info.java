/** Gives a verified module its place in a machine: addresses for its data, numbers for its code. */
@NullMarked
package pvm.machine.link;

import org.jspecify.annotations.NullMarked;
