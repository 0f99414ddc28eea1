package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** Checks a whole program or a fragment: its header, its block, and what runs first and last. */
public final class ProgramChecker {
  private final Checker checker;
  private final Decl.Unit unit;
  private final Body main;
  private @Nullable PascalType resultType;
  private final Set<String> impliedFiles = new HashSet<>();

  public ProgramChecker(
      Environment environment, Diagnostics diagnostics, Decl.Unit unit, boolean fragment) {
    this.checker =
        new Checker(environment, diagnostics, unit.name() == null ? "main" : unit.name().text());
    this.checker.fragment = fragment;
    this.unit = unit;
    this.main = checker.main;
  }

  /** Copies the names that the source has declared, or taken from units, into a scope. */
  public void exportTo(Scope kept) {
    kept.absorb(requireNonNull(checker.globals.outer()));
    kept.absorb(checker.globals);
  }

  /** The type of a fragment's last expression. */
  public @Nullable String resultTypeName() {
    return resultType == null ? null : resultType.toString();
  }

  /** The positions of the variant parts that have one cell, though their fields need addresses. */
  public Set<Integer> addressedVariants() {
    return checker.bitFields.addressed();
  }

  public Program check() {
    if (unit.sound()) {
      Stmt.Compound body = unit.block().body();
      header();
      checker.declarations.declare(unit.block().declarations());
      bindFiles();
      int lastLine = checker.diagnostics.source().lineOf(Math.max(body.span().end() - 1, 0));
      Statement statements = checker.fragment ? fragment(body) : checker.statements.outermost(body);
      if (!checker.fragment) {
        main.epilogue.add(new Statement.Return(null, lastLine));
      }
      main.code.setBody(main.around(statements, lastLine));
    }
    return checker
        .environment
        .builder()
        .finish(checker.diagnostics.source().name(), "pascal", main.code);
  }

  private void header() {
    Span start = unit.block().body().span();
    if (checker.has(Dialect.Trait.STANDARD_FILES)) {
      main.prologue.add(checker.evaluate(Expressions.call(FileRoutine.ISO_FILES), start));
      if (!checker.fragment) {
        checker.standardFiles.clear();
      }
    }
    if (checker.has(Dialect.Trait.WEB_FILES)) {
      main.prologue.add(checker.evaluate(Expressions.call(FileRoutine.WEB_FILES), start));
    }
    Set<String> seen = new HashSet<>();
    for (Expr.Name file : unit.files()) {
      if (!seen.add(file.key())) {
        checker.error(file.span(), "'" + file.text() + "' stands twice in the header");
      }
      if (isStandard(file)) {
        checker.standardFiles.add(file.key());
      } else if (checker.has(Dialect.Trait.STANDARD_FILES) && !isDeclared(file)) {
        implied(file);
      }
    }
    if (checker.has(Dialect.Trait.STANDARD_FILES)) {
      for (String name : checker.standardFiles) {
        checker.globals.define(name, standardFile(name.equals("input") ? 0 : 1));
      }
    }
  }

  private boolean isDeclared(Expr.Name file) {
    for (Decl declaration : unit.block().declarations()) {
      for (Expr.Name name :
          declaration instanceof Decl.Variables variables
              ? variables.names()
              : List.<Expr.Name>of()) {
        if (name.key().equals(file.key())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Programs for the Pascal-P compilers name text files in the header that they never declare or
   * open.
   */
  private void implied(Expr.Name file) {
    boolean firstCheck = checker.environment.addressed().isEmpty();
    if (firstCheck) {
      checker.diagnostics.warning(
          file.span(),
          "'"
              + file.text()
              + "' is not declared, as ISO 7185 requires; it is taken for a text that is open for"
              + " reading",
          "");
    }
    impliedFiles.add(file.key());
    checker.globals.define(file.text(), checker.declarations.allocate(file, FileType.TEXT, main));
  }

  /** The variable for standard input (0), output (1) or error (2). */
  public static Symbol standardFile(int number) {
    return new Symbol.Variable(
        FileType.TEXT,
        new Expression.Dereference(
            Expressions.call(
                FileRoutine.STANDARD_FILE, Type.Scalar.ADDRESS, Expressions.integer(number)),
            FileType.TEXT.layout()));
  }

  private static boolean isStandard(Expr.Name file) {
    return file.key().equals("input") || file.key().equals("output");
  }

  /** The other files of the header take their names from the command line, in order. */
  private void bindFiles() {
    int argument = 0;
    for (Expr.Name file : unit.files()) {
      Symbol symbol = checker.globals.own(file.key());
      if (!isStandard(file)
          && symbol instanceof Symbol.Variable variable
          && variable.type instanceof FileType) {
        bind(file, Expressions.addressOf(variable.place), ++argument);
      }
    }
  }

  private void bind(Expr.Name name, Expression file, int argument) {
    Expression bind = Expressions.call(FileRoutine.BIND, file, Expressions.integer(argument));
    // Without an argument an implied file is standard input. If it cannot be read, it may be for
    // writing.
    List<Expression> steps =
        !impliedFiles.contains(name.key())
            ? List.of(bind)
            : List.of(
                Expressions.call(FileRoutine.ASSIGN, file, Expressions.NIL),
                bind,
                Expressions.call(FileRoutine.IO_CHECKS, Expressions.FALSE),
                Expressions.call(
                    FileRoutine.RESET, file, new Expression.Layout(Type.Scalar.LONGSTRING)),
                Expressions.call(FileRoutine.IO_RESULT),
                Expressions.call(FileRoutine.IO_CHECKS, Expressions.TRUE));
    for (Expression step : steps) {
      main.prologue.add(checker.evaluate(step, name.span()));
    }
  }

  private Statement fragment(Stmt.Compound body) {
    List<Stmt> written = body.statements();
    int last = written.size() - 1;
    if (last < 0 || !(written.get(last) instanceof Stmt.Perform perform)) {
      return checker.statements.outermost(body);
    }
    Statement before =
        checker.statements.outermost(new Stmt.Compound(written.subList(0, last), body.span()));
    try {
      Typed value = checker.expressions.valueOrCall(perform.call());
      if (value.type == PascalType.NOTHING) {
        return new Statement.Block(List.of(before, checker.evaluate(value.code, value.span)));
      }
      // The value is left after the label for exit, so that no jump arrives with a stack that
      // differs.
      main.epilogue.add(result(value));
    } catch (Mistake e) {
      checker.reportUnknownNames(perform.call());
    }
    return before;
  }

  private Statement result(Typed value) {
    checker.environment.listener().yielded(value.type);
    resultType =
        value.type instanceof RealType && value.variable == null ? RealType.REAL : value.type;
    Type layout = value.type.layout();
    boolean byAddress = layout.isAggregate();
    main.code.setResult(
        value.type == StringType.LITERAL
            ? Type.Scalar.LONGSTRING
            : byAddress ? new Type.Reference(layout) : layout);
    return new Statement.Yield(byAddress ? value.address() : value.code, checker.line(value.span));
  }
}
