package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/**
 * Finds, for each cell that is only used by name, an interval that holds all that is ever put into
 * it. Declared types are not trusted, because hand-written P-code need not keep to them.
 */
final class RangeSolver {
  /** After this many passes, intervals grow in leaps. */
  private static final int EXACT_PASSES = 3;

  /** Only a very long chain of assignments needs more. Then nothing is assumed of any cell. */
  private static final int MOST_PASSES = 40;

  /** What of its source a cell gets. A counter that steps towards a limit gets that bound. */
  private enum Share {
    ALL,
    HIGH,
    LOW
  }

  /** A cell of {@code owner} gets a value that {@code user} computes, or with none, its result. */
  private record Inflow(
      CellTypes owner, int offset, LinkedProcedure user, @Nullable Value source, Share share) {}

  private final ModulePlan plan;
  private final LinkedModule module;
  private final List<Inflow> inflows = new ArrayList<>();

  private RangeSolver(ModulePlan plan, LinkedModule module) {
    this.plan = plan;
    this.module = module;
  }

  /**
   * Fills in the ranges of the plan's cells, which already hold what comes from outside the code.
   */
  static void solve(ModulePlan plan, LinkedModule module) {
    RangeSolver solver = new RangeSolver(plan, module);
    for (LinkedProcedure procedure : plan.reachable) {
      Statement before = null;
      for (Statement statement : plan.codeOf(procedure).statements()) {
        solver.collect(procedure, statement, before);
        before = statement;
      }
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      if (!solver.pass(pass >= EXACT_PASSES)) {
        return;
      }
    }
    for (Inflow inflow : solver.inflows) {
      inflow.owner().include(inflow.offset(), Interval.ALL, false);
    }
  }

  private void collect(LinkedProcedure user, Statement statement, @Nullable Statement before) {
    if (statement instanceof Statement.Assign assign) {
      inflows.add(inflowOf(user, assign, before));
    } else if (statement instanceof Statement.Return exit && exit.result() != null) {
      inflows.add(new Inflow(plan.usesOf(user), CellTypes.RESULT, user, exit.result(), Share.ALL));
    } else if (statement instanceof Statement.Call call) {
      collect(user, call);
    }
  }

  private void collect(LinkedProcedure user, Statement.Call call) {
    Value.Cell result = call.target();
    if (call.callee() instanceof Callee.Direct direct
        && direct.procedure().module().equals(module)) {
      for (int i = 0; i < call.arguments().size(); i++) {
        inflows.add(
            new Inflow(
                plan.usesOf(direct.procedure()),
                LinkedProcedure.FIRST_PARAMETER + i,
                user,
                call.arguments().get(i),
                Share.ALL));
      }
      if (result != null) {
        inflows.add(
            new Inflow(
                plan.scope(user, result.hops()),
                result.offset(),
                direct.procedure(),
                null,
                Share.ALL));
      }
    } else if (result != null) {
      plan.scope(user, result.hops()).include(result.offset(), Interval.ALL, false);
    }
  }

  /** A counted loop ends with: leave unless i &lt; limit; i := i + 1. Or the same downwards. */
  private Inflow inflowOf(
      LinkedProcedure user, Statement.Assign assign, @Nullable Statement before) {
    Value.Cell target = assign.target();
    CellTypes owner = plan.scope(user, target.hops());
    if (before instanceof Statement.Branch branch
        && !branch.when()
        && branch.condition() instanceof Value.Binary test
        && target.isSameAs(test.left())
        && assign.value() instanceof Value.Binary step
        && target.isSameAs(step.left())
        && step.right() instanceof Value.Constant one
        && one.value() == 1) {
      if (test.opcode() == Opcode.LES && step.opcode() == Opcode.ADI) {
        return new Inflow(owner, target.offset(), user, test.right(), Share.HIGH);
      } else if (test.opcode() == Opcode.GRT && step.opcode() == Opcode.SBI) {
        return new Inflow(owner, target.offset(), user, test.right(), Share.LOW);
      }
    }
    return new Inflow(owner, target.offset(), user, assign.value(), Share.ALL);
  }

  /** Returns whether any interval grew. */
  private boolean pass(boolean widen) {
    boolean grew = false;
    for (Inflow inflow : inflows) {
      Interval incoming = incoming(inflow);
      if (incoming != null) {
        grew |= inflow.owner().include(inflow.offset(), incoming, widen);
      }
    }
    return grew;
  }

  /** Null while the source needs a cell that nothing has set, so that it cannot have run yet. */
  private @Nullable Interval incoming(Inflow inflow) {
    Value source = inflow.source();
    if (source == null) {
      CellTypes callee = plan.usesOf(inflow.user());
      return callee.isSet(CellTypes.RESULT) ? callee.rangeOf(CellTypes.RESULT) : null;
    }
    if (!isSet(inflow.user(), source)) {
      return null;
    }
    Interval range = new Ranges(plan, inflow.user()).of(source);
    return switch (inflow.share()) {
      case ALL -> range;
      case HIGH -> Interval.of(range.high());
      case LOW -> Interval.of(range.low());
    };
  }

  private boolean isSet(LinkedProcedure user, Value value) {
    if (value instanceof Value.Cell cell) {
      return plan.scope(user, cell.hops()).isSet(cell.offset());
    }
    for (Value part : value.parts()) {
      if (!isSet(user, part)) {
        return false;
      }
    }
    return true;
  }
}
