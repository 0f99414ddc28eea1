package pvm.machine.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pvm.machine.link.LinkedProcedure;

/**
 * Locals start at zero, but most are set before they are read. This finds those that may not be, in
 * one pass with a bit for each of the first 64 cells of the record, so that calls clear only them.
 */
final class UnsetLocals {
  private static final long ALL = -1;

  private final Map<Integer, Long> setAtLabel = new HashMap<>();
  private final Set<Integer> passed = new HashSet<>();
  private long set;
  private long readUnset;

  private UnsetLocals() {}

  static List<Statement> clears(
      LinkedProcedure procedure, List<Statement> body, VariableUses uses) {
    UnsetLocals analysis = new UnsetLocals();
    for (int label : procedure.flow().farLabels()) {
      analysis.setAtLabel.put(label, 0L);
    }
    for (Statement statement : body) {
      analysis.visit(statement);
    }
    List<Statement> clears = new ArrayList<>();
    int line = body.get(0).line();
    for (int local = procedure.definition().parameters();
        local < procedure.definition().variables().size();
        local++) {
      int offset = procedure.offsetOf(local);
      int cells = procedure.clearedCells(local);
      boolean needed =
          offset + cells > Long.SIZE
              || uses.isCaptured(procedure, local)
              || (analysis.readUnset & bits(offset, cells)) != 0;
      int last = clears.size() - 1;
      if (needed
          && last >= 0
          && clears.get(last) instanceof Statement.Clear before
          && before.offset() + before.cells() == offset) {
        clears.set(last, new Statement.Clear(before.offset(), before.cells() + cells, line));
      } else if (needed && cells > 0) {
        clears.add(new Statement.Clear(offset, cells, line));
      }
    }
    return clears;
  }

  private void visit(Statement statement) {
    for (Value value : statement.values()) {
      read(value);
    }
    if (statement instanceof Statement.Assign assign) {
      write(assign.target());
    } else if (statement instanceof Statement.Call call && call.result() != null) {
      write(call.result());
    } else if (statement instanceof Statement.Label label) {
      set &= setAtLabel.getOrDefault(label.label(), ALL);
      setAtLabel.put(label.label(), set);
      passed.add(label.label());
    } else if (statement instanceof Statement.Branch branch) {
      jump(branch.label());
    } else if (statement instanceof Statement.Jump jump) {
      jump(jump.label());
      set = ALL;
    } else if (statement instanceof Statement.Switch select) {
      for (int label : select.table().labels()) {
        jump(label);
      }
      jump(select.table().otherwise());
      set = ALL;
    } else if (statement instanceof Statement.Return) {
      set = ALL;
    }
  }

  private void jump(int label) {
    long assumed = setAtLabel.getOrDefault(label, ALL);
    if (passed.contains(label)) {
      // The code after that label has been judged already, trusting cells that this way leaves
      // unset.
      readUnset |= assumed & ~set;
    } else {
      setAtLabel.put(label, assumed & set);
    }
  }

  private void read(Value value) {
    if (value instanceof Value.Cell cell && cell.hops() == 0) {
      readUnset |= bits(cell.offset(), 1) & ~set;
    } else if (value instanceof Value.Address address && address.hops() == 0) {
      readUnset |= bits(address.start(), address.cells()) & ~set;
    }
    for (Value part : value.parts()) {
      read(part);
    }
  }

  private void write(Value.Cell cell) {
    set |= cell.hops() == 0 ? bits(cell.offset(), 1) : 0;
  }

  private static long bits(int offset, int cells) {
    return offset >= Long.SIZE ? 0 : (cells >= Long.SIZE ? ALL : (1L << cells) - 1) << offset;
  }
}
