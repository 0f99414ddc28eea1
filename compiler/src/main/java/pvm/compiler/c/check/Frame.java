package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.type.CType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** The function that is being checked, or the start-up code outside all functions. */
final class Frame {
  final ProcedureSymbol procedure;
  final String name;

  /** Null outside functions. */
  final @Nullable CType result;

  /** The hidden parameter that says where a struct result goes. */
  @Nullable VariableSymbol resultAddress;

  /** The pointers to its variable-length arrays, which lie on the heap until it returns. */
  final List<VariableSymbol> heapArrays = new ArrayList<>();

  /** Whether it calls a function that may end the program. */
  boolean mayHalt;

  long cells;

  final LoopLimits limits;

  private final List<VariableSymbol> busy = new ArrayList<>();
  private final Map<String, Deque<VariableSymbol>> idle = new HashMap<>();

  Frame(ProcedureSymbol procedure, String name, @Nullable CType result) {
    this.procedure = procedure;
    this.name = name;
    this.result = result;
    this.limits = new LoopLimits(procedure);
  }

  /** A hidden variable that is free for use until the next {@link #releaseTemporaries}. */
  Expression.Name temporary(Type type) {
    Deque<VariableSymbol> alike = idle.get(keyOf(type));
    boolean reusable =
        alike != null
            && !alike.isEmpty()
            && (!(type instanceof RecordType) || alike.element().type() == type);
    VariableSymbol variable = reusable ? requireNonNull(alike).pop() : procedure.addTemporary(type);
    cells += reusable ? 0 : type.cells();
    busy.add(variable);
    return new Expression.Name(variable);
  }

  /** Ends a full expression. Its temporaries serve again, which keeps activation records small. */
  void releaseTemporaries() {
    for (int i = busy.size() - 1; i >= 0; i--) {
      VariableSymbol variable = busy.get(i);
      String key = keyOf(variable.type());
      idle.putIfAbsent(key, new ArrayDeque<>());
      requireNonNull(idle.get(key)).push(variable);
    }
    busy.clear();
  }

  private static String keyOf(Type type) {
    if (type instanceof Type.Array array) {
      return array.length() + " " + keyOf(array.element());
    }
    if (type instanceof Type.Pointer pointer) {
      return "*" + keyOf(pointer.target());
    }
    return type instanceof Type.Enumeration enumeration
        ? "enum " + enumeration.members().get(0).name()
        : type instanceof RecordType record ? "struct " + record.name() : type.toString();
  }
}
