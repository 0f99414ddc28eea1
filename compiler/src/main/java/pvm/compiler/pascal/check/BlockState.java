package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;
import pvm.pcode.type.Type;

/** What the checker has learnt so far of the routine or main program whose block it is in. */
final class BlockState {
  final @Nullable BlockState outer;
  final Symbol.@Nullable Subprogram routine;
  final Symbol.@Nullable Variable result;
  final Labels labels;
  final List<BoundDeclaration> declarations = new ArrayList<>();

  /** The routines that have been declared forward, and have no body yet. */
  final List<Symbol.Subprogram> pending = new ArrayList<>();

  /** The variables that for statements are counting with now. */
  final List<Symbol.Variable> counters = new ArrayList<>();

  /** Those of its variables that a nested routine may change. */
  final Set<Symbol.Variable> threatened = new HashSet<>();

  /** The standard files that the program may use without naming them. */
  final Set<String> standardFiles;

  boolean resultAssigned;
  int loopDepth;

  private final Context context;

  /** How many cells its variables have taken. */
  private long cells;

  BlockState(
      Context context,
      @Nullable BlockState outer,
      Symbol.@Nullable Subprogram routine,
      Symbol.@Nullable Variable result) {
    this.context = context;
    this.outer = outer;
    this.routine = routine;
    this.result = result;
    this.labels = new Labels(context, outer == null ? null : outer.labels);
    this.standardFiles = outer == null ? new HashSet<>() : outer.standardFiles;
  }

  BlockState main() {
    return outer == null ? this : outer.main();
  }

  int depth() {
    return outer == null ? 0 : outer.depth() + 1;
  }

  /** Makes a variable of this block. */
  Symbol.Variable newVariable(Expr.Name name, PascalType type, Symbol.Variable.Kind kind) {
    reserve(name, type);
    return new Symbol.Variable(name.text(), type, kind, routine);
  }

  /** Checks that there is room for one more variable. */
  void reserve(Expr.Name name, PascalType type) {
    if (cells + type.layout().cells() > Type.MAX_CELLS) {
      context.error(name.span(), PascalMessage.VARIABLES_TOO_LARGE, name.text(), Type.MAX_CELLS);
    } else {
      cells += type.layout().cells();
    }
  }

  /** Notes that a statement of this block may change a variable. */
  void change(Symbol.Variable variable) {
    for (BlockState block = outer; block != null; block = block.outer) {
      if (block.routine == variable.owner) {
        block.threatened.add(variable);
      }
    }
  }
}
