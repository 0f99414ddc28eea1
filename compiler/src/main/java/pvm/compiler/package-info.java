/** The compiler as embedders see it. The packages below this one are internal. */
@NullMarked
package pvm.compiler;

import org.jspecify.annotations.NullMarked;
