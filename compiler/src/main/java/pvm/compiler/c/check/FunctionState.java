package pvm.compiler.c.check;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;
import pvm.pcode.type.Type;

/** The function that is being checked, or the start-up code outside all functions. */
final class FunctionState {
  final String name;

  /** Null outside functions. */
  final @Nullable CType result;

  /** Whether it calls a function that may end the program. */
  boolean mayHalt;

  private final Context context;

  /** The start-up code, which counts the cells of all globals. */
  private final FunctionState outermost;

  private long globalCells;
  private long cells;

  /** For each struct, how many results the statement in hand holds, and how many any has held. */
  private final Map<CType, Integer> resultsHeld = new HashMap<>();

  private final Map<CType, Integer> mostResults = new HashMap<>();

  /** The start-up code. */
  FunctionState(Context context) {
    this.context = context;
    this.name = "";
    this.result = null;
    this.outermost = this;
  }

  FunctionState(FunctionState outermost, Symbol.Function function) {
    this.context = outermost.context;
    this.name = function.name;
    this.result = function.type().result();
    this.outermost = outermost;
  }

  /** Makes a variable, if there is room for it among the globals or in the activation record. */
  Symbol.Variable newVariable(String name, Qualified declared, boolean isStatic, Span span) {
    CType type = declared.type();
    long size = type.isComplete() && !type.isVariable() ? type.layout().cells() : 1;
    if (isStatic) {
      outermost.globalCells = grown(outermost.globalCells, size, span);
    } else {
      cells = grown(cells, size, span);
    }
    return new Symbol.Variable(name, declared, isStatic);
  }

  /** A struct that a call returns needs room until {@link #endStatement}. */
  void holdResult(StructType struct, Span span) {
    int held = resultsHeld.merge(struct, 1, Integer::sum);
    if (held > mostResults.getOrDefault(struct, 0)) {
      mostResults.put(struct, held);
      cells = grown(cells, struct.layout().cells(), span);
    }
  }

  void endStatement() {
    resultsHeld.clear();
  }

  private long grown(long taken, long more, Span span) {
    if (taken + more > Type.MAX_CELLS) {
      throw context.error(span, CMessage.VARIABLES_TOO_LARGE, Type.MAX_CELLS);
    }
    return taken + more;
  }
}
