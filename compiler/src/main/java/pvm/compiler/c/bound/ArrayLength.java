package pvm.compiler.c.bound;

import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.VariableLength;
import pvm.compiler.source.Span;

/**
 * The computation of one length of a variable-length array.
 *
 * @param isStatic whether it stands outside all functions, as it may in a fragment
 */
public record ArrayLength(
    VariableLength length, Bound value, CType element, boolean isStatic, Span span) {}
