/**
 * The bound tree: a C program that has been checked. Each name has become its symbol, and each
 * expression has a type. It says nothing of where a variable lives or what is tested at run time.
 */
@NullMarked
package pvm.compiler.c.bound;

import org.jspecify.annotations.NullMarked;
