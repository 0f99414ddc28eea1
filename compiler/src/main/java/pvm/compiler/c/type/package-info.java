/** The types of C, each with the layout that the machine gives it. */
@NullMarked
package pvm.compiler.c.type;

import org.jspecify.annotations.NullMarked;
