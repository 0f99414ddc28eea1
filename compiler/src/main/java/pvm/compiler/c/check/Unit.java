package pvm.compiler.c.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.StructType;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.type.Type;

/** What the checkers of one source share: where they are in it, and each other. */
final class Unit {
  final ProgramBuilder builder;
  final Options options;
  final Diagnostics diagnostics;
  final boolean fragment;
  final boolean asserting;
  final Scope file;

  /** The functions that this source defines and whose headings are still to be checked. */
  final Map<String, Stmt.Definition> comingDefinitions = new HashMap<>();

  /** The functions and variables that all their declarations in this source share. */
  final Map<String, Symbol> linked = new LinkedHashMap<>();

  /** Gives static variables their values, before anything else runs. */
  final Deque<Statement> staticInitializers = new ArrayDeque<>();

  final List<StructType> definedStructs = new ArrayList<>();

  Scope scope;
  Frame frame;

  final TypeResolver types = new TypeResolver(this);
  final Conversions conversions = new Conversions(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final Pointers pointers = new Pointers(this);
  final Assignments assignments = new Assignments(this);
  final ExpressionChecker expressions = new ExpressionChecker(this);
  final CallChecker calls = new CallChecker(this);
  final DeclarationChecker declarations = new DeclarationChecker(this);
  final FunctionChecker functions = new FunctionChecker(this);

  private long globalCells;

  Unit(
      ProgramBuilder builder,
      Options options,
      Diagnostics diagnostics,
      Scope file,
      ProcedureSymbol start,
      boolean fragment,
      boolean asserting) {
    this.builder = builder;
    this.options = options;
    this.diagnostics = diagnostics;
    this.fragment = fragment;
    this.asserting = asserting;
    this.file = file;
    this.scope = file;
    this.frame = new Frame(start, "", null);
  }

  /** Reports an error. Throw the result. */
  Rejection reject(Span span, String message, String hint) {
    diagnostics.error(span, message, hint);
    return new Rejection();
  }

  Rejection reject(Span span, String message) {
    return reject(span, message, "");
  }

  boolean atFileScope() {
    return scope == file;
  }

  /** Opens a scope, and returns the one to go back to. */
  Scope openScope() {
    Scope outer = scope;
    scope = new Scope(outer);
    return outer;
  }

  /** Declares a name that must be new in its scope. */
  void declare(Token name, Symbol symbol) {
    Symbol earlier = scope.own(name.text());
    if (earlier != null && !(earlier instanceof Symbol.Faulty)) {
      throw reject(name.span(), "'" + name.text() + "' is already declared in this scope");
    }
    scope.put(name.text(), symbol);
  }

  /** Makes room for a variable: among the globals if it is static, or else in the current frame. */
  Expression.Name allocate(String name, Type type, boolean isStatic, Span span) {
    if ((isStatic ? globalCells : frame.cells) + type.cells() > Type.MAX_CELLS) {
      throw tooLarge(span);
    }
    if (isStatic) {
      globalCells += type.cells();
      return new Expression.Name(builder.addGlobal(name, type));
    }
    frame.cells += type.cells();
    return new Expression.Name(frame.procedure.addLocal(name, type));
  }

  /** A hidden variable that lasts until the end of the full expression. */
  Expression.Name temporary(Type type, Span span) {
    Expression.Name temporary = frame.temporary(type);
    if (frame.cells > Type.MAX_CELLS) {
      throw tooLarge(span);
    }
    return temporary;
  }

  private Rejection tooLarge(Span span) {
    return reject(span, "the variables need more than " + Type.MAX_CELLS + " cells together");
  }

  int lineOf(Span span) {
    return diagnostics.lineOf(span);
  }

  Statement evaluate(Expression expression, Span span) {
    return new Statement.Evaluate(expression, lineOf(span));
  }

  Statement store(Expression.Place target, Expression value, Span span) {
    return evaluate(new Expression.Assign(target, value), span);
  }
}
