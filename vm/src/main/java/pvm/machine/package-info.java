/** The virtual machine as embedders see it. The packages below this one are internal. */
@NullMarked
package pvm.machine;

import org.jspecify.annotations.NullMarked;
