package pvm.compiler.c.type;

/** A type, and whether it is {@code const}. An array is so if its elements are. */
public record Qualified(CType type, boolean readOnly) {}
