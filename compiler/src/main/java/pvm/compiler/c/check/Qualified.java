package pvm.compiler.c.check;

import pvm.compiler.c.type.CType;

/** A type, and whether it is {@code const}. An array is so if its elements are. */
record Qualified(CType type, boolean readOnly) {}
