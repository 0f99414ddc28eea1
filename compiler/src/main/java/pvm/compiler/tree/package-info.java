/**
 * The typed tree that every language is checked into. Names are resolved, conversions and checks
 * are explicit, and strings, sets and I/O are calls of routines. Back ends see only this tree.
 */
@NullMarked
package pvm.compiler.tree;

import org.jspecify.annotations.NullMarked;
