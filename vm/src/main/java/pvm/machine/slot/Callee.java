package pvm.machine.slot;

import pvm.machine.link.LinkedProcedure;
import pvm.pcode.routine.Routine;

/** What a {@link Statement.Call} calls. */
public sealed interface Callee {
  /** A procedure; a nested one gets the record of its parent as its static link. */
  record Direct(LinkedProcedure procedure) implements Callee {}

  /** The procedure in a closure. */
  record Indirect(Value closure) implements Callee {}

  /** A routine of the run-time library. */
  record Builtin(Routine routine) implements Callee {}
}
