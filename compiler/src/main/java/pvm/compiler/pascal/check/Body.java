package pvm.compiler.pascal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/** The routine or main program whose block is being checked. */
public final class Body {
  final ProcedureSymbol code;
  final @Nullable Body outer;
  final Symbol.@Nullable Subprogram routine;
  final Label exit;
  final Labels labels;

  /** What runs before its statements, and what runs after them. */
  final List<Statement> prologue = new ArrayList<>();

  final List<Statement> epilogue = new ArrayList<>();

  final Deque<Statement.Exits> loops = new ArrayDeque<>();
  final List<Symbol.Subprogram> forwards = new ArrayList<>();

  Symbol.@Nullable Variable result;
  boolean resultAssigned;

  /** The temporaries in use, in the order in which they were taken, and the free ones by type. */
  private final List<VariableSymbol> taken = new ArrayList<>();

  private final IdentityHashMap<Type, Deque<VariableSymbol>> free = new IdentityHashMap<>();
  private final List<VariableSymbol> managed = new ArrayList<>();

  Body(
      Checker checker,
      ProcedureSymbol code,
      @Nullable Body outer,
      Symbol.@Nullable Subprogram routine) {
    this.code = code;
    this.outer = outer;
    this.routine = routine;
    this.exit = new Label(code);
    this.labels = new Labels(checker, code, outer == null ? null : outer.labels);
  }

  /** A variable that is the caller's until the statement that is being checked ends. */
  public Expression.Place temporary(Type type) {
    Deque<VariableSymbol> pool = free.get(type);
    VariableSymbol variable =
        pool == null || pool.isEmpty() ? releasedAtExit(code.addTemporary(type)) : pool.pop();
    taken.add(variable);
    return new Expression.Name(variable);
  }

  int mark() {
    return taken.size();
  }

  void release(int mark) {
    while (taken.size() > mark) {
      VariableSymbol variable = taken.remove(taken.size() - 1);
      free.computeIfAbsent(variable.type(), unused -> new ArrayDeque<>()).push(variable);
    }
  }

  /** Sees to it that a local lets go of its strings and dynamic arrays when the routine returns. */
  VariableSymbol releasedAtExit(VariableSymbol local) {
    if (local.type().isManaged() && routine != null) {
      managed.add(local);
    }
    return local;
  }

  /** All that it runs, given its statements. {@code line} is that of its end. */
  Statement around(Statement statements, int line) {
    List<Statement> all = new ArrayList<>(prologue);
    all.add(statements);
    all.add(new Statement.Mark(exit));
    for (VariableSymbol local : managed) {
      all.add(
          new Statement.Evaluate(
              Expressions.call(
                  DataRoutine.RELEASE,
                  Expressions.addressOf(new Expression.Name(local)),
                  new Expression.Layout(local.type())),
              line));
    }
    all.addAll(epilogue);
    return new Statement.Block(all);
  }

  public Label exit() {
    return exit;
  }

  public Statement.@Nullable Exits innermostLoop() {
    return loops.peek();
  }

  /** The variable for a function's result. */
  public Symbol.@Nullable Variable result() {
    return result;
  }
}
