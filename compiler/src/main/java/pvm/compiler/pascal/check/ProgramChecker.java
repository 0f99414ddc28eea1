package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.PascalType;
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
    Set<String> seen = new HashSet<>();
    for (Expr.Name file : unit.files()) {
      if (!seen.add(file.key())) {
        checker.error(file.span(), "'" + file.text() + "' stands twice in the header");
      }
      if (isStandard(file)) {
        checker.standardFiles.add(file.key());
      }
    }
    if (checker.has(Dialect.Trait.STANDARD_FILES)) {
      for (String name : checker.standardFiles) {
        checker.globals.define(name, standardFile(name.equals("input") ? 0 : 1));
      }
    }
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
        main.prologue.add(
            checker.evaluate(
                Expressions.call(
                    FileRoutine.BIND,
                    Expressions.addressOf(variable.place),
                    Expressions.integer(++argument)),
                file.span()));
      } else if (!(symbol instanceof Symbol.Variable)
          && checker.has(Dialect.Trait.STANDARD_FILES)) {
        checker.error(
            file.span(),
            "'" + file.text() + "' is in the header, but is not declared as a variable");
      }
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
    Type layout = value.type.layout();
    boolean byAddress = layout.isAggregate();
    main.code.setResult(
        value.type == StringType.LITERAL
            ? Type.Scalar.LONGSTRING
            : byAddress ? new Type.Reference(layout) : layout);
    return new Statement.Yield(byAddress ? value.address() : value.code, checker.line(value.span));
  }
}
