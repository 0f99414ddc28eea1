package pvm.machine.slot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Copies and clears a small record cell by cell. A local that needed its address for nothing else
 * then falls apart into private cells, and most of the copying goes away with their moves.
 */
final class Splitting {
  private static final int LARGEST_LOCAL = 8;

  /** Between variables that keep their addresses, a longer run is copied faster as a whole. */
  private static final int LARGEST_OTHER = 3;

  private final Body body;

  /** What would escape even if all that can be split were. */
  private final Escapes escapes;

  /** The locals that are wholly copied into before anything else happens, by their offsets. */
  private final Set<Integer> filledAtOnce = new HashSet<>();

  private final List<Statement> out = new ArrayList<>();

  private Splitting(Body body, Escapes nested) {
    this.body = body;
    this.escapes = nested.withUnsetLocals(body.procedure);
  }

  static void apply(Body body, Escapes nested) {
    body.statements = new Splitting(body, nested).run();
  }

  private List<Statement> run() {
    boolean atStart = true;
    for (Statement statement : body.statements) {
      if (statement instanceof Statement.Copy copy) {
        noteRun(copy.to(), copy.cells());
        noteRun(copy.from(), copy.cells());
        atStart = atStart && noteFilled(copy);
      } else if (statement instanceof Statement.Clear clear) {
        noteRun(clear.address(), clear.cells());
      } else {
        escapes.add(statement, body.procedure);
        atStart = false;
      }
    }
    for (Statement statement : body.statements) {
      if (statement instanceof Statement.Copy copy) {
        copy(copy);
      } else if (statement instanceof Statement.Clear clear) {
        clear(clear);
      } else {
        out.add(statement);
      }
    }
    return out;
  }

  private void noteRun(Value address, int cells) {
    if (!isNamed(address, cells)) {
      escapes.add(address);
    }
  }

  /** This is how a procedure starts that takes an array or a record by value. */
  private boolean noteFilled(Statement.Copy copy) {
    if (copy.from() instanceof Value.Cell pointer
        && pointer.hops() == 0
        && pointer.offset() <= body.procedure.definition().parameters()
        && copy.to() instanceof Value.Address to
        && to.hops() == 0
        && to.offset() == to.start()
        && to.cells() == copy.cells()) {
      filledAtOnce.add(to.start());
      return true;
    }
    return false;
  }

  /** Whether each of a few cells from this address has a name. */
  private static boolean isNamed(Value address, int cells) {
    return cells > 0
        && cells <= LARGEST_LOCAL
        && address instanceof Value.Address at
        && at.offset() + cells <= at.start() + at.cells();
  }

  /** Whether the cells have names, and no pointer can lead to them. */
  private boolean isLoose(Value address, int cells) {
    return isNamed(address, cells)
        && address instanceof Value.Address at
        && at.hops() == 0
        && !escapes.isAddressed(at.offset());
  }

  private void clear(Statement.Clear clear) {
    if (filledAtOnce.contains(((Value.Address) clear.address()).start())) {
      return;
    }
    if (!isLoose(clear.address(), clear.cells())) {
      out.add(clear);
      return;
    }
    for (int i = 0; i < clear.cells(); i++) {
      out.add(
          Folding.store(Folding.offset(clear.address(), i), new Value.Constant(0), clear.origin()));
    }
  }

  private void copy(Statement.Copy copy) {
    int cells = copy.cells();
    boolean named = isNamed(copy.to(), cells) && isNamed(copy.from(), cells);
    if (!isLoose(copy.to(), cells)
        && !isLoose(copy.from(), cells)
        && !(named && cells <= LARGEST_OTHER)) {
      out.add(copy);
      return;
    }
    Value to = held(copy.to(), copy.origin());
    Value from = held(copy.from(), copy.origin());
    // Two runs within one variable may overlap.
    boolean backwards = named && ((Value.Address) to).offset() > ((Value.Address) from).offset();
    for (int step = 0; step < cells; step++) {
      int i = backwards ? cells - 1 - step : step;
      out.add(
          Folding.store(
              Folding.offset(to, i),
              Folding.load(Folding.offset(from, i), copy.origin()),
              copy.origin()));
    }
  }

  /** An address that can be used again and again. */
  private Value held(Value address, int origin) {
    if (address instanceof Value.Address) {
      return address;
    }
    Value.Cell cell = body.newCell();
    out.add(new Statement.Assign(cell, address, origin));
    return cell;
  }
}
