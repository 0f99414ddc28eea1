/**
 * The types of variables in a module, free of any source language. A type knows two sizes: its
 * cells in the machine, and its bytes as a native x86-64 compiler lays it out.
 */
@NullMarked
package pvm.pcode.type;

import org.jspecify.annotations.NullMarked;
