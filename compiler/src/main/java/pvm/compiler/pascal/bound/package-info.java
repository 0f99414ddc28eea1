/**
 * The bound tree: a Pascal program that has been checked. Each name has become its symbol, each
 * expression has a type, each operator has been chosen, and constants are folded. Nothing in it
 * changes, and it says nothing of where a variable lives or what is tested at run time.
 */
@NullMarked
package pvm.compiler.pascal.bound;

import org.jspecify.annotations.NullMarked;
