package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** The state of one compilation, and the parts of the checker that share it. */
public final class Checker {
  /** Names that Free Pascal declares, for features that are missing here. */
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "pchar",
          "widestring",
          "unicodestring",
          "widechar",
          "variant",
          "tobject",
          "exception",
          "blockread",
          "blockwrite",
          "mem",
          "memw",
          "port");

  public final Diagnostics diagnostics;
  public final Dialect dialect;
  public final TypeRules rules;
  public final ExpressionChecker expressions = new ExpressionChecker(this);
  public final Conversions conversions = new Conversions(this);
  public final Assignments assignments = new Assignments(this);
  public final Arithmetic arithmetic = new Arithmetic(this);
  public final StringOperations strings = new StringOperations(this);
  public final SetOperations sets = new SetOperations(this);
  public final Variants variants = new Variants(this);
  public final Sequences sequences = new Sequences(this);
  public final Designators designators = new Designators(this);
  final BitFields bitFields = new BitFields(this);
  final Comparisons comparisons = new Comparisons(this);
  final CallChecker calls = new CallChecker(this);
  final StatementChecker statements = new StatementChecker(this);
  final TypeChecker types = new TypeChecker(this);
  final DeclarationChecker declarations = new DeclarationChecker(this);
  final Environment environment;
  final Body main;

  /** The scope that the program's own global names go into. */
  final Scope globals;

  Scope scope;
  Body body;

  /** Whether the source is a fragment, which may declare a name again. */
  boolean fragment;

  /** The standard files that a program may use without naming them. */
  final Set<String> standardFiles = new HashSet<>(List.of("input", "output"));

  private final Set<String> reportedUnknown = new HashSet<>();

  Checker(Environment environment, Diagnostics diagnostics, String programName) {
    this.environment = environment;
    this.diagnostics = diagnostics;
    this.dialect = environment.directives().dialect();
    this.rules = new TypeRules(dialect);
    this.globals = new Scope(new Scope(environment.scope()));
    this.scope = globals;
    this.main = new Body(this, environment.builder().begin(programName), null, null);
    this.body = main;
  }

  public Body body() {
    return body;
  }

  public boolean has(Dialect.Trait trait) {
    return dialect.has(trait);
  }

  public boolean isOn(Directives.Switch which, Span at) {
    return environment.directives().isOn(which, at);
  }

  /** Whether the code is for the sanitizer. */
  public boolean sanitizing() {
    return environment.sanitize();
  }

  /** Whether the standard's costly rules on variants and references are checked. */
  public boolean auditing() {
    return sanitizing() && has(Dialect.Trait.STANDARD_ERRORS);
  }

  public Mistake error(Span span, String message) {
    return error(span, message, "");
  }

  /** Reports an error. Throw the result, unless checking can go on without harm. */
  public Mistake error(Span span, String message, String hint) {
    diagnostics.error(span, message, hint);
    return new Mistake();
  }

  public void extension(Span span, String what) {
    dialect.extension(diagnostics, span, what);
  }

  public int line(Span span) {
    return diagnostics.lineOf(span);
  }

  public Statement evaluate(Expression effect, Span span) {
    return new Statement.Evaluate(effect, line(span));
  }

  public Statement store(Expression.Place target, Expression value, Span span) {
    return evaluate(new Expression.Assign(target, value), span);
  }

  public Statement when(Expression condition, Statement then, Span span) {
    return new Statement.If(condition, then, Statement.Block.EMPTY, line(span));
  }

  public Statement fail(String message, Span span) {
    return evaluate(Expressions.call(SystemRoutine.FAIL, Expressions.text(message)), span);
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
    Expression.Place temporary =
        body.temporary(
            type instanceof Type.Scalar && !type.isManaged()
                ? type
                : type instanceof Type.Enumeration ? type : Type.Scalar.ADDRESS);
    effects.add(store(temporary, value, span));
    return temporary;
  }

  /** Returns the same variable, with whatever finds it done once and added to {@code effects}. */
  public Typed located(Typed variable, List<Statement> effects) {
    BitFields.Slice slice = variable.unpacked ? null : variable.slice;
    if (slice == null && Expressions.isSimple(variable.code)) {
      return variable;
    }
    Span span = variable.span;
    Typed fixed =
        slice != null
            ? BitFields.variable(bitFields.located(slice, effects, span), variable.type, span)
            : Typed.at(saved(variable.address(), effects, span), variable.type, span);
    fixed.assignable = variable.assignable;
    fixed.inPacked = variable.inPacked;
    fixed.fragile = variable.fragile;
    return fixed;
  }

  /** The value, after some effects. */
  public static Typed after(List<Statement> effects, Typed value) {
    if (effects.isEmpty()) {
      return value;
    }
    if (value.type.layout().isAggregate()) {
      return Typed.at(new Expression.Sequence(effects, value.address()), value.type, value.span);
    }
    return new Typed(new Expression.Sequence(effects, value.code), value.type, value.span)
        .within(value.low, value.high);
  }

  public @Nullable Symbol find(Expr.Name name) {
    return scope.find(name.key(), has(Dialect.Trait.STRICT_SCOPES));
  }

  public Symbol lookUp(Expr.Name name) {
    Symbol symbol = find(name);
    if (symbol == null) {
      throw unknown(name);
    }
    environment.listener().used(name, symbol);
    return symbol;
  }

  /** Reports an unknown name once in each routine. An empty one stands for a syntax error. */
  Mistake unknown(Expr.Name name) {
    if (name.key().isEmpty() || !reportedUnknown.add(body.code.name() + " " + name.key())) {
      return new Mistake();
    }
    for (String unit :
        has(Dialect.Trait.EXTENSIONS) ? environment.units().all() : List.<String>of()) {
      if (requireNonNull(environment.units().namesIn(unit)).containsKey(name.key())) {
        return error(
            name.span(),
            "unknown name '" + name.text() + "'",
            "it is in the unit " + unit + ": add 'uses " + unit + ";'");
      }
    }
    if (has(Dialect.Trait.EXTENSIONS) && UNSUPPORTED.contains(name.key())) {
      throw diagnostics.fatal(
          name.span(),
          "'" + name.text() + "' is not supported",
          "pvm runs procedural Pascal in one file");
    }
    if (name.key().equals("input") || name.key().equals("output")) {
      return notInHeader(name.key(), name.span());
    }
    diagnostics.unknown(name.span(), "name", name.text(), scope.visibleNames());
    return new Mistake();
  }

  /** Checks that a standard file may be used without being named. */
  public void useStandardFile(String name, Span span) {
    if (standardFiles.add(name)) {
      throw notInHeader(name, span);
    }
  }

  private Mistake notInHeader(String file, Span span) {
    return error(
        span,
        "'" + file + "' is not in the program's header",
        "write 'program name(input, output);'");
  }

  /** After an error in an expression, reports the unknown names in the rest of it. */
  void reportUnknownNames(Expr expr) {
    if (expr instanceof Expr.Name name && scope.find(name.key(), false) == null) {
      unknown(name);
    }
    for (Expr part : expr.parts()) {
      reportUnknownNames(part);
    }
  }

  void declare(Expr.Name name, Symbol symbol) {
    if (scope.own(name.key()) != null && !(fragment && scope == globals)) {
      error(name.span(), "'" + name.text() + "' is already declared in this block");
      return;
    }
    if (scope.hasBorrowed(name.key()) && !fragment) {
      error(
          name.span(),
          "'"
              + name.text()
              + "' is declared here, but this block has already used it in its outer meaning");
    }
    scope.define(name.text(), symbol);
    environment.listener().declared(name, symbol, scope == globals, null);
  }
}
