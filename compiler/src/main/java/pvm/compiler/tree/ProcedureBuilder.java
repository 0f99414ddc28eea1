package pvm.compiler.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/**
 * A procedure whose body is being put together: its temporaries, what runs before and after its
 * statements, and the small statements that every language is lowered to.
 */
public final class ProcedureBuilder {
  /** What runs before its statements, and what runs after them. */
  public final List<Statement> prologue = new ArrayList<>();

  public final List<Statement> epilogue = new ArrayList<>();

  /** The loops around the statement in hand, the innermost first. */
  public final Deque<Statement.Exits> loops = new ArrayDeque<>();

  private final ProcedureSymbol procedure;
  private final SourceFile source;
  private final boolean isMain;
  private final Label exit;

  /** The temporaries in use, in the order in which they were taken, and the free ones by type. */
  private final List<VariableSymbol> taken = new ArrayList<>();

  private final Map<Type, Deque<VariableSymbol>> free = new HashMap<>();
  private final List<VariableSymbol> managed = new ArrayList<>();

  /**
   * Whether a goto may leave it without its epilogue, and where it notes how many variables are
   * enlisted.
   */
  private boolean mayBeUnwound;

  private int firstLine;
  private Expression.@Nullable Place enlisted;

  public ProcedureBuilder(ProcedureSymbol procedure, SourceFile source, boolean isMain) {
    this.procedure = procedure;
    this.source = source;
    this.isMain = isMain;
    this.exit = new Label(procedure);
  }

  public ProcedureSymbol procedure() {
    return procedure;
  }

  /** Where a jump leads that leaves the procedure by way of its epilogue. */
  public Label exit() {
    return exit;
  }

  public Label newLabel() {
    return new Label(procedure);
  }

  public Statement.Exits newExits() {
    return new Statement.Exits(procedure);
  }

  /** A variable that is the caller's until {@link #release} is called with an earlier mark. */
  public Expression.Place temporary(Type type) {
    Deque<VariableSymbol> pool = free.get(type);
    VariableSymbol variable =
        pool == null || pool.isEmpty() ? releasedAtExit(procedure.addTemporary(type)) : pool.pop();
    taken.add(variable);
    return new Expression.Name(variable);
  }

  public int mark() {
    return taken.size();
  }

  public void release(int mark) {
    while (taken.size() > mark) {
      VariableSymbol variable = taken.remove(taken.size() - 1);
      free.computeIfAbsent(variable.type(), unused -> new ArrayDeque<>()).push(variable);
    }
  }

  /** Sees to it that a local lets go of its strings and dynamic arrays when the procedure ends. */
  public VariableSymbol releasedAtExit(VariableSymbol local) {
    if (local.type().isManaged() && !isMain) {
      managed.add(local);
    }
    return local;
  }

  /** Has it enlist its counted variables, since the program has a goto that leaves procedures. */
  public void prepareForUnwinding(Span statements) {
    mayBeUnwound = true;
    firstLine = line(statements);
  }

  /**
   * The variable that a goto to one of its labels unwinds to: it counts all that is enlisted so
   * far.
   */
  public Expression.Place unwindingMark() {
    if (enlisted == null) {
      enlisted = new Expression.Name(procedure.addTemporary(Type.Scalar.INT64));
    }
    return enlisted;
  }

  /**
   * Returns an expression that can be used many times, adding to {@code effects} what that needs.
   */
  public Expression once(Expression value, List<Statement> effects, Span span) {
    return Expressions.isSimple(value) ? value : saved(value, effects, span);
  }

  /** The same, and later assignments do not change its value. */
  public Expression saved(Expression value, List<Statement> effects, Span span) {
    if (value instanceof Expression.Constant) {
      return value;
    }
    Type type = value.type();
    boolean isPlain =
        (type instanceof Type.Scalar && !type.isManaged()) || type instanceof Type.Enumeration;
    Expression.Place temporary = temporary(isPlain ? type : Type.Scalar.ADDRESS);
    effects.add(store(temporary, value, span));
    return temporary;
  }

  /** The same place, with whatever finds it done once and added to {@code effects}. */
  public Expression.Place located(Expression.Place place, List<Statement> effects, Span span) {
    return Expressions.isSimple(place)
        ? place
        : new Expression.Dereference(
            saved(Expressions.addressOf(place), effects, span), place.type());
  }

  public int line(Span span) {
    return source.lineOf(span.start());
  }

  public int lastLine(Span span) {
    return source.lineOf(Math.max(span.end() - 1, 0));
  }

  public Statement evaluate(Expression effect, Span span) {
    procedure.locate(effect, span);
    return new Statement.Evaluate(effect, line(span));
  }

  public Statement call(Span span, Routine routine, Expression... arguments) {
    return evaluate(Expressions.call(routine, arguments), span);
  }

  public Statement store(Expression.Place target, Expression value, Span span) {
    return evaluate(new Expression.Assign(target, value), span);
  }

  public Statement when(Expression condition, Statement then, Span span) {
    return new Statement.If(condition, then, Statement.Block.EMPTY, line(span));
  }

  public Statement jump(Label label, Span span) {
    return new Statement.Goto(label, line(span));
  }

  /** Runs the body for each value of the counter from what it holds up to {@code last}. */
  public Statement countUp(Expression.Place counter, Expression last, Statement body, Span span) {
    return new Statement.Count(counter, last, true, body, newExits(), line(span));
  }

  /** The same, unless the counter is beyond {@code last} from the start. */
  public Statement countUpIfAny(
      Expression.Place counter, Expression last, Statement body, Span span) {
    return when(
        Expressions.compare(Opcode.LEQ, counter, last), countUp(counter, last, body, span), span);
  }

  /** Gives the procedure its body. {@code line} is that of its end. */
  public void finish(Statement statements, int line) {
    List<Statement> all = new ArrayList<>();
    List<Statement> releases = new ArrayList<>();
    if (mayBeUnwound && !managed.isEmpty()) {
      forEachManaged(DataRoutine.ENLIST, firstLine, all);
      Expression before =
          Expressions.binary(
              Opcode.SBI, unwindingMark(), Expressions.integer(managed.size()), Type.Scalar.INT64);
      releases.add(new Statement.Evaluate(Expressions.call(DataRoutine.UNWIND, before), line));
    } else {
      forEachManaged(DataRoutine.RELEASE, line, releases);
    }
    if (enlisted != null) {
      all.add(
          new Statement.Evaluate(
              new Expression.Assign(enlisted, Expressions.call(DataRoutine.ENLISTED)), firstLine));
    }
    all.addAll(prologue);
    all.add(statements);
    all.add(new Statement.Mark(exit));
    all.addAll(releases);
    all.addAll(epilogue);
    procedure.setBody(new Statement.Block(all));
  }

  private void forEachManaged(Routine routine, int line, List<Statement> calls) {
    for (VariableSymbol local : managed) {
      calls.add(
          new Statement.Evaluate(
              Expressions.call(
                  routine,
                  Expressions.addressOf(new Expression.Name(local)),
                  new Expression.Layout(local.type())),
              line));
    }
  }
}
