package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.BoundProgram;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.pcode.routine.FileRoutine;

/** Checks a whole program or a fragment: its header, and its block. */
public final class ProgramChecker {
  private final Context context;
  private final Environment environment;
  private final Decl.Unit unit;
  private final Resolver names;
  private final BlockState main;

  public ProgramChecker(
      Environment environment, Diagnostics diagnostics, Decl.Unit unit, SourceKind kind) {
    this.context = new Context(diagnostics, environment.directives(), kind);
    this.environment = environment;
    this.unit = unit;
    // The scope in between is for the names of units.
    this.names =
        new Resolver(context, environment, new Scope(new Scope(environment.scope())), true);
    this.main = new BlockState(context, null, null, null);
  }

  /** Copies the names that the source has declared, or taken from units, into a scope. */
  public void exportTo(Scope kept) {
    kept.absorb(requireNonNull(names.scope().outer()));
    kept.absorb(names.scope());
  }

  /** What it returns after an error lacks the parts that had one. */
  public BoundProgram check() {
    String name = unit.name() == null ? "main" : unit.name().text();
    Stmt.Compound body = unit.block().body();
    if (!unit.sound()) {
      return new BoundProgram(
          name,
          List.of(),
          List.of(),
          BoundStatement.Compound.empty(body.span()),
          null,
          context.isFragment,
          false);
    }
    header();
    environment.listener().opened(null, names.scope());
    BlockChecker checker = new BlockChecker(context, environment, names, main);
    checker.declare(unit.block().declarations());
    List<BoundProgram.File> files = files();
    List<Stmt> written = body.statements();
    int end = written.size() - 1;
    BoundStatement statements;
    Bound last = null;
    if (context.isFragment && end >= 0 && written.get(end) instanceof Stmt.Perform perform) {
      statements = checker.statements(new Stmt.Compound(written.subList(0, end), body.span()));
      last = checker.last(perform.call());
    } else {
      statements = checker.statements(body);
    }
    if (last != null && last.type() != PascalType.NOTHING) {
      environment.listener().yielded(last.type());
    }
    return new BoundProgram(
        name,
        files,
        List.copyOf(main.declarations),
        statements,
        last,
        context.isFragment,
        main.labels.hasFarJumps);
  }

  private void header() {
    boolean standard = context.has(Dialect.Trait.STANDARD_FILES);
    if (!standard || context.isFragment) {
      main.standardFiles.add("input");
      main.standardFiles.add("output");
    }
    Set<String> seen = new HashSet<>();
    for (Expr.Name file : unit.files()) {
      if (!seen.add(file.key())) {
        context.error(file.span(), PascalMessage.DUPLICATE_PROGRAM_PARAMETER, file.text());
      }
      if (isStandard(file)) {
        main.standardFiles.add(file.key());
      } else if (standard && !isDeclared(file)) {
        implied(file);
      }
    }
    if (standard) {
      for (String name : main.standardFiles) {
        names.scope().define(name, standardFile(name, name.equals("input") ? 0 : 1));
      }
    }
  }

  private boolean isDeclared(Expr.Name file) {
    for (Decl declaration : unit.block().declarations()) {
      if (declaration instanceof Decl.Variables variables) {
        for (Expr.Name name : variables.names()) {
          if (name.key().equals(file.key())) {
            return true;
          }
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
    context.diagnostics.warning(
        file.span(), PascalMessage.UNDECLARED_PROGRAM_PARAMETER, file.text());
    Symbol.Variable variable = main.newVariable(file, FileType.TEXT, Symbol.Variable.Kind.IMPLICIT);
    main.declarations.add(new BoundDeclaration.Variable(variable, List.of(), file.span()));
    names.scope().define(file.text(), variable);
  }

  /** The variable for standard input (0), output (1) or error (2). */
  public static Symbol standardFile(String name, int number) {
    List<Bound> which = List.of(Bound.integer(number, Span.NOWHERE));
    return new Symbol.Variable(
        name,
        FileType.TEXT,
        new Invocation.Library(FileRoutine.STANDARD_FILE, which, PointerType.ANY, Span.NOWHERE));
  }

  private static boolean isStandard(Expr.Name file) {
    return file.key().equals("input") || file.key().equals("output");
  }

  private List<BoundProgram.File> files() {
    List<BoundProgram.File> files = new ArrayList<>();
    for (Expr.Name file : unit.files()) {
      if (!isStandard(file)
          && names.scope().own(file.key()) instanceof Symbol.Variable variable
          && variable.type instanceof FileType) {
        files.add(new BoundProgram.File(variable, file.span()));
      }
    }
    return List.copyOf(files);
  }
}
