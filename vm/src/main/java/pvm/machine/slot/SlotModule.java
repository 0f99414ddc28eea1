package pvm.machine.slot;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;

/**
 * The slot code of a module. Each procedure is translated and optimised when it is first asked for,
 * so a large program pays only for what it runs. Two threads may ask at once.
 */
public final class SlotModule {
  /** A procedure that stands for more P-code instructions is not even tried for inlining. */
  private static final int LARGEST_TRIED = 600;

  private final LinkedModule module;
  private final @Nullable Technique omitted;
  private final CallGraph calls;
  private final BitSet parents = new BitSet();
  private final @Nullable SlotProcedure[] procedures;

  public SlotModule(LinkedModule module, @Nullable Technique omitted) {
    this.module = module;
    this.omitted = omitted;
    this.calls = new CallGraph(module.module());
    this.procedures = new SlotProcedure[module.module().procedures().size()];
    for (LinkedProcedure procedure : module.ownProcedures()) {
      if (procedure.parent() != null) {
        parents.set(procedure.parent().index());
      }
    }
  }

  public LinkedModule module() {
    return module;
  }

  /** Whether a procedure may be active more than once at a time. */
  public boolean isRecursive(LinkedProcedure procedure) {
    return omitted == Technique.GRAPH ? !procedure.isMain() : calls.isRecursive(procedure.index());
  }

  /** The code of a procedure that this module defines. */
  public synchronized SlotProcedure codeOf(LinkedProcedure procedure) {
    SlotProcedure code = procedures[procedure.index()];
    if (code == null) {
      code = optimise(new Body(procedure));
      procedures[procedure.index()] = code;
    }
    return code;
  }

  /** Whether it is worth optimising a procedure just to see if it can be inlined. */
  boolean mayBeInlined(LinkedProcedure callee) {
    return callee.module() == module
        && !parents.get(callee.index())
        && calls.extentOf(callee.index()) <= LARGEST_TRIED;
  }

  private SlotProcedure optimise(Body body) {
    boolean inlined = omitted != Technique.INLINING && Inliner.apply(body, this);
    Escapes nested =
        parents.get(body.procedure.index()) ? Escapes.toNested(body, this) : new Escapes();
    // What one round uncovers, such as a record that no longer needs an address, the next can use.
    for (int round = inlined ? 2 : 1; round > 0; round--) {
      if (omitted != Technique.SPLITTING) {
        Splitting.apply(body, nested);
      }
      if (omitted != Technique.THREADING) {
        JumpCopying.apply(body, round == 1);
      }
      if (omitted != Technique.PROPAGATION) {
        Escapes escapes = Escapes.in(body, nested);
        Propagation.apply(body, escapes);
        DeadStores.apply(body, escapes);
      }
    }
    return new SlotProcedure(
        body.procedure,
        body.statements,
        body.frameSize,
        body.lowestLabel,
        Escapes.in(body, nested),
        body.inlined);
  }
}
