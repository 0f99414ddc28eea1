package pvm.machine.slot;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import pvm.machine.link.LinkedProcedure;

/**
 * The cells of a record, or of the globals, that can be reached other than by name from their own
 * procedure. All others are <em>private</em>: no store and no call can change them, so they need
 * not be in the record at all.
 */
public final class Escapes {
  /** The start and end of each variable whose address is computed with. */
  private final TreeMap<Integer, Integer> addressed = new TreeMap<>();

  private final TreeSet<Integer> captured = new TreeSet<>();
  private boolean inClosure;

  public Escapes() {}

  /** What the procedures that are nested in this one, and that it can call, do with its record. */
  static Escapes toNested(Body body, SlotModule module) {
    return new Nested(body.procedure, module).search(body.statements);
  }

  /** All that escapes from a procedure, given what does to those nested in it. */
  static Escapes in(Body body, Escapes nested) {
    Escapes escapes = nested.withUnsetLocals(body.procedure);
    for (Statement statement : body.statements) {
      escapes.add(statement, body.procedure);
    }
    return escapes;
  }

  /** A copy in which the locals that start with whatever memory held have to be in memory. */
  Escapes withUnsetLocals(LinkedProcedure procedure) {
    Escapes copy = new Escapes();
    copy.addressed.putAll(addressed);
    copy.captured.addAll(captured);
    copy.inClosure = inClosure;
    for (int local = procedure.definition().parameters();
        local < procedure.definition().variables().size();
        local++) {
      int cells = procedure.offsetOf(local + 1) - procedure.offsetOf(local);
      if (procedure.clearedCells(local) < cells) {
        copy.address(procedure.offsetOf(local), cells);
      }
    }
    return copy;
  }

  /** Notes what one of the procedure's own statements lets escape. */
  void add(Statement statement, LinkedProcedure procedure) {
    for (Value value : statement.values()) {
      add(value);
    }
    if (statement instanceof Statement.Stop stop && stop.depth() > 0) {
      address(procedure.stackBase(), stop.depth());
    }
  }

  void add(Value value) {
    if (value instanceof Value.Address address && address.hops() == 0) {
      address(address.start(), address.cells());
    }
    for (Value part : value.parts()) {
      add(part);
    }
  }

  /** Notes that the address of a variable is computed with. */
  public void address(int start, int cells) {
    addressed.put(start, Math.max(start + cells, addressed.getOrDefault(start, 0)));
  }

  public boolean isAddressed(int offset) {
    Map.Entry<Integer, Integer> variable = addressed.floorEntry(offset);
    return variable != null && offset < variable.getValue();
  }

  public boolean isAnyAddressed() {
    return !addressed.isEmpty();
  }

  /** The cells that a nested procedure uses by name. */
  public Set<Integer> captured() {
    return captured;
  }

  /** Whether a closure can hold this record as its static link, or a record that leads to it. */
  public boolean isInClosure() {
    return inClosure;
  }

  public boolean isPrivate(Value.Cell cell) {
    return cell.hops() == 0 && !isAddressed(cell.offset()) && !captured.contains(cell.offset());
  }

  /** Follows the calls and closures from a procedure to those that are nested in it. */
  private static final class Nested {
    private final LinkedProcedure owner;
    private final SlotModule module;
    private final Escapes escapes = new Escapes();
    private final BitSet seen = new BitSet();
    private final Deque<LinkedProcedure> waiting = new ArrayDeque<>();

    Nested(LinkedProcedure owner, SlotModule module) {
      this.owner = owner;
      this.module = module;
    }

    Escapes search(List<Statement> own) {
      visit(own, 0);
      while (!waiting.isEmpty()) {
        LinkedProcedure nested = waiting.remove();
        visit(module.codeOf(nested).statements(), nested.hopsTo(owner));
      }
      return escapes;
    }

    private void visit(List<Statement> statements, int hops) {
      for (Statement statement : statements) {
        for (Value value : statement.values()) {
          visit(value, hops);
        }
        if (statement.target() != null) {
          visit(statement.target(), hops);
        }
        if (statement instanceof Statement.Call call
            && call.callee() instanceof Callee.Direct direct) {
          reach(direct.procedure());
        }
      }
    }

    private void visit(Value value, int hops) {
      if (hops > 0 && value instanceof Value.Cell cell && cell.hops() == hops) {
        escapes.captured.add(cell.offset());
      } else if (hops > 0 && value instanceof Value.Address address && address.hops() == hops) {
        escapes.address(address.start(), address.cells());
      } else if (value instanceof Value.Closure closure) {
        escapes.inClosure |= reach(closure.procedure());
      }
      for (Value part : value.parts()) {
        visit(part, hops);
      }
    }

    /** Returns whether the procedure is nested in the owner. */
    private boolean reach(LinkedProcedure procedure) {
      LinkedProcedure outer = procedure.parent();
      while (outer != null && outer != owner) {
        outer = outer.parent();
      }
      if (outer != null && !seen.get(procedure.index())) {
        seen.set(procedure.index());
        waiting.add(procedure);
      }
      return outer != null;
    }
  }
}
