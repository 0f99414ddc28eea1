/**
 * The {@code jit} engine, which turns slot code into JVM classes for HotSpot to compile.
 *
 * <p>{@code ModulePlan} and {@code Homes} decide where each variable lives. {@code CodeLoader} asks
 * {@code ProcedureCompiler} for a class when a procedure is first called. The generated code runs
 * on the thread of an {@code Execution}, and calls {@code Support} for all that it does not do in
 * line. Only what generated code must reach is public.
 */
@NullMarked
package pvm.machine.jit;

import org.jspecify.annotations.NullMarked;
