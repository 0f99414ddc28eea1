/**
 * From the syntax tree of C to the typed tree: names are resolved, and conversions and checks are
 * written out.
 */
@NullMarked
package pvm.compiler.c.check;

import org.jspecify.annotations.NullMarked;
