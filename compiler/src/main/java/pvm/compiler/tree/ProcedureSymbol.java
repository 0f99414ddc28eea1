package pvm.compiler.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/**
 * A procedure, a function or a main program. Parameters and results are scalars: a front end passes
 * an aggregate by address, and has the callee copy it or fill it in.
 */
public final class ProcedureSymbol {
  private final String name;
  private final @Nullable ProcedureSymbol parent;
  private final Names names = new Names();
  private final List<VariableSymbol> variables = new ArrayList<>();
  private final IdentityHashMap<Expression, Span> spans = new IdentityHashMap<>();
  private int parameters;
  private @Nullable Type result;
  private Statement body = Statement.Block.EMPTY;

  ProcedureSymbol(String name, @Nullable ProcedureSymbol parent) {
    this.name = name;
    this.parent = parent;
  }

  /** Adds a parameter. All of them must be added before any local. */
  public VariableSymbol addParameter(String wanted, Type type) {
    if (parameters++ != variables.size()) {
      throw new IllegalStateException("a parameter after a local in " + name);
    }
    return addLocal(wanted, type);
  }

  public VariableSymbol addLocal(String wanted, Type type) {
    VariableSymbol variable =
        new VariableSymbol(names.unique(wanted), type, this, variables.size());
    variables.add(variable);
    return variable;
  }

  /** Adds a local that users do not see. */
  public VariableSymbol addTemporary(Type type) {
    return addLocal("$t", type);
  }

  public void setResult(@Nullable Type type) {
    result = type;
  }

  /** Sets the body. That of a function must return on every path. */
  public void setBody(Statement statement) {
    body = statement;
  }

  /** Notes where an expression of its body was written, unless that is known more closely. */
  public void locate(Expression expression, Span span) {
    if (mayBeBlamed(expression)) {
      spans.putIfAbsent(expression, span);
    }
  }

  /** Where an expression was written. What a compiler adds, such as a check, has no span. */
  public @Nullable Span spanOf(Expression expression) {
    return mayBeBlamed(expression) ? spans.get(expression) : null;
  }

  /**
   * Whether a trap may come of the node itself, or of a check directly within it. Hashing the
   * others by identity would cost a tenth of a compilation.
   */
  private static boolean mayBeBlamed(Expression expression) {
    return switch (expression.kind()) {
      case CONSTANT, DATA, LAYOUT, NAME, CLOSURE, ADDRESS_OF, SHORT_CIRCUIT -> false;
      case DEREFERENCE,
          INDEX,
          ELEMENT,
          OFFSET,
          CONDITIONAL,
          SEQUENCE,
          CALL,
          CLOSURE_CALL,
          ROUTINE_CALL ->
          true;
      case FIELD -> ((Expression.Field) expression).record() instanceof Expression.Dereference;
      case UNARY -> {
        Opcode opcode = ((Expression.Unary) expression).opcode();
        yield opcode.mayTrap() && opcode != Opcode.CHX && opcode != Opcode.CHN;
      }
      case BINARY -> ((Expression.Binary) expression).opcode().mayTrap();
      case ASSIGN -> {
        Expression.Assign assign = (Expression.Assign) expression;
        yield !(assign.target() instanceof Expression.Name)
            || assign.value() instanceof Expression.Unary;
      }
    };
  }

  public String name() {
    return name;
  }

  /** The procedure that it is nested in; null at the top level. */
  public @Nullable ProcedureSymbol parent() {
    return parent;
  }

  public int parameterCount() {
    return parameters;
  }

  /** The parameters, and then the locals. */
  public List<VariableSymbol> variables() {
    return Collections.unmodifiableList(variables);
  }

  public @Nullable Type result() {
    return result;
  }

  public Statement body() {
    return body;
  }

  @Override
  public String toString() {
    return name;
  }
}
