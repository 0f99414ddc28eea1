/**
 * The routines that {@code csp} can call: their names, numbers and arguments, one enumeration for
 * each topic. The code behind them is in {@code pvm.machine.library}.
 */
@NullMarked
package pvm.pcode.routine;

import org.jspecify.annotations.NullMarked;
