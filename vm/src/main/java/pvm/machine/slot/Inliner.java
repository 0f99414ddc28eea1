package pvm.machine.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.link.LinkedProcedure;

/**
 * Puts the code of a small procedure in the place of a call. Only one that calls no other, and
 * whose cells are all private, is taken, so a trap is the only way to see the difference; {@link
 * SlotProcedure#callsAt} hides it there too.
 */
final class Inliner implements Rewriter {
  // Sizes, in statements and values.
  private static final int LARGEST = 80;
  private static final int LARGEST_IN_LOOP = 220;
  private static final int MOST_GROWTH = 3000;

  private final Body body;
  private final Statement.Call call;
  private final SlotProcedure callee;

  /** What stands for each cell of the callee's record, and for each of its labels and origins. */
  private final Map<Integer, Value> cells = new HashMap<>();

  private final Map<Integer, Integer> labels = new HashMap<>();
  private final Map<Integer, Integer> origins = new HashMap<>();

  private Inliner(Body body, Statement.Call call, SlotProcedure callee) {
    this.body = body;
    this.call = call;
    this.callee = callee;
  }

  /** Returns whether it has inlined anything. */
  static boolean apply(Body body, SlotModule module) {
    List<Statement> out = new ArrayList<>(body.statements.size());
    int[] loops = null;
    int growth = 0;
    for (int at = 0; at < body.statements.size(); at++) {
      Statement statement = body.statements.get(at);
      if (statement instanceof Statement.Call call
          && call.callee() instanceof Callee.Direct direct
          && growth < MOST_GROWTH
          && module.mayBeInlined(direct.procedure())) {
        SlotProcedure callee = module.codeOf(direct.procedure());
        int size = sizeOf(callee);
        loops = loops != null ? loops : new ControlFlow(body.statements).loopsCut();
        if (size <= (loops[at] > 0 ? LARGEST_IN_LOOP : LARGEST)) {
          growth += size;
          new Inliner(body, call, callee).expand(out);
          continue;
        }
      }
      out.add(statement);
    }
    body.statements = out;
    return growth > 0;
  }

  /** One that cannot be inlined counts as too large. */
  private static int sizeOf(SlotProcedure callee) {
    int size = callee.escapes().isAnyAddressed() ? Integer.MAX_VALUE : 0;
    for (int at = 0; at < callee.statements().size() && size <= LARGEST_IN_LOOP; at++) {
      Statement statement = callee.statements().get(at);
      if ((statement instanceof Statement.Call call && call.callsProcedure())
          || statement instanceof Statement.FarJump
          || statement instanceof Statement.Stop) {
        return Integer.MAX_VALUE;
      }
      size += 1 + statement.labels().size();
      for (Value value : statement.values()) {
        size += value.weight();
      }
    }
    return size;
  }

  private void expand(List<Statement> out) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Value argument = call.arguments().get(i);
      Value.Cell parameter = new Value.Cell(0, LinkedProcedure.FIRST_PARAMETER + i);
      if ((argument instanceof Value.Constant || argument instanceof Value.Address)
          && !isSet(parameter)) {
        cells.put(parameter.offset(), argument);
      } else {
        out.add(new Statement.Assign(target(parameter), argument, call.origin()));
      }
    }
    int end = body.newLabel();
    for (Statement original : callee.statements()) {
      Statement statement = original.map(this);
      if (statement instanceof Statement.Return exit) {
        if (exit.result() != null) {
          out.add(
              new Statement.Assign(requireNonNull(call.target()), exit.result(), exit.origin()));
        }
        out.add(new Statement.Jump(end, exit.origin()));
      } else {
        out.add(Folding.fold(statement));
      }
    }
    out.add(new Statement.Label(end, call.origin()));
  }

  private boolean isSet(Value.Cell parameter) {
    for (Statement statement : callee.statements()) {
      if (statement.target() != null && parameter.isSameAs(statement.target())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Value value(Value value) {
    if (value instanceof Value.Cell cell) {
      return cell.hops() == 0
          ? own(cell.offset())
          : new Value.Cell(hops(cell.hops()), cell.offset());
    } else if (value instanceof Value.Address at) {
      return new Value.Address(hops(at.hops()), at.offset(), at.start(), at.cells());
    } else if (value instanceof Value.Frame frame) {
      return new Value.Frame(hops(frame.hops()));
    }
    return Folding.fold(value.map(this));
  }

  @Override
  public Value.Cell target(Value.Cell cell) {
    return (Value.Cell) value(cell);
  }

  @Override
  public int label(int label) {
    if (!labels.containsKey(label)) {
      labels.put(label, body.newLabel());
    }
    return labels.get(label);
  }

  @Override
  public int origin(int origin) {
    if (!origins.containsKey(origin)) {
      SlotProcedure.Inlined inner = origin < 0 ? callee.inlined().get(~origin) : null;
      body.inlined.add(
          inner == null
              ? new SlotProcedure.Inlined(callee.procedure(), origin, call.origin())
              : new SlotProcedure.Inlined(inner.procedure(), inner.origin(), origin(inner.call())));
      origins.put(origin, ~(body.inlined.size() - 1));
    }
    return origins.get(origin);
  }

  private Value own(int offset) {
    if (!cells.containsKey(offset)) {
      cells.put(offset, body.newCell());
    }
    return cells.get(offset);
  }

  /** How far the caller is from the record that is so many static links from the callee. */
  private int hops(int fromCallee) {
    return fromCallee == Value.GLOBAL
        ? fromCallee
        : body.procedure.hopsTo(callee.procedure().enclosing(fromCallee));
  }
}
