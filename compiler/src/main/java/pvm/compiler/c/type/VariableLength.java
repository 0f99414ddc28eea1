package pvm.compiler.c.type;

/**
 * The length of an array that is computed when its declaration runs. Each is only equal to itself.
 */
public final class VariableLength {}
