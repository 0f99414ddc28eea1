package pvm.compiler.pascal.bound;

/** What a call passes for one parameter: a value, or for an open array a run of elements. */
public sealed interface Argument permits Bound, Elements {}
