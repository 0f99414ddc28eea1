/** The plain stack machine. It defines what P-code means, and can be watched step by step. */
@NullMarked
package pvm.machine.reference;

import org.jspecify.annotations.NullMarked;
