/**
 * The types of Pascal, which know more than their layout in the machine: bounds, packing and
 * identity.
 */
@NullMarked
package pvm.compiler.pascal.type;

import org.jspecify.annotations.NullMarked;
