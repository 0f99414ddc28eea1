package pvm.compiler.pascal.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.ScreenRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/**
 * Lowers one block: it gives places to what the block declares, and makes the code of its
 * statements.
 */
final class BlockLowering implements BoundDeclaration.Visitor {
  final ProcedureBuilder procedure;

  private final SourceFile source;
  private final RuntimeChecks checks;
  private final Storage storage;
  private final BlockLowering main;
  private final Assignments assignments;
  private final ExpressionLowering expressions;
  private final StatementLowering statements;
  private boolean hasLabels;

  /** {@code main} is null for the main program itself. */
  BlockLowering(
      ProcedureSymbol symbol,
      SourceFile source,
      RuntimeChecks checks,
      Storage storage,
      @Nullable BlockLowering main) {
    this.procedure = new ProcedureBuilder(symbol, source, main == null);
    this.source = source;
    this.checks = checks;
    this.storage = storage;
    this.main = main == null ? this : main;

    StringLowering strings = new StringLowering(procedure);
    BitFields bitFields = new BitFields(procedure, checks, storage.addressed);
    Variants variants = new Variants(procedure, checks);
    this.assignments =
        new Assignments(
            procedure,
            checks,
            strings,
            bitFields,
            variants,
            new ConformantArrays(procedure, checks, storage));
    this.expressions =
        new ExpressionLowering(
            procedure, checks, storage, strings, bitFields, variants, assignments);
    this.statements =
        new StatementLowering(
            procedure, checks, storage, strings, variants, assignments, expressions);
  }

  void declare(List<BoundDeclaration> declarations) {
    for (BoundDeclaration declaration : declarations) {
      declaration.accept(this);
    }
  }

  Statement statements(BoundStatement body) {
    if (storage.unwinds) {
      procedure.prepareForUnwinding(body.span());
    }
    return statements.outermost(body, hasLabels);
  }

  Lowered value(Bound value) {
    return expressions.value(value);
  }

  @Override
  public void visit(BoundDeclaration.Uses uses) {
    if (uses.unit().equals("crt")) {
      procedure.prologue.add(procedure.call(uses.span(), ScreenRoutine.SCREEN_START));
    }
  }

  @Override
  public void visit(BoundDeclaration.Labels section) {
    for (Symbol.GotoLabel label : section.labels()) {
      storage.labels.put(label, procedure.newLabel());
      hasLabels = true;
    }
    if (storage.unwinds) {
      Expression mark = this == main ? globalUnwindingMark(section) : procedure.unwindingMark();
      section.labels().forEach(label -> storage.unwindingMarks.put(label, mark));
    }
  }

  /** No routine has a static link to the main program, so they find its mark in a global. */
  private Expression globalUnwindingMark(BoundDeclaration.Labels section) {
    Expression.Place mark =
        new Expression.Name(storage.program.addGlobal("$enlisted", Type.Scalar.INT64));
    procedure.prologue.add(
        new Statement.Evaluate(
            new Expression.Assign(mark, procedure.unwindingMark()),
            procedure.line(section.labels().get(0).name.span())));
    return mark;
  }

  /** A typed constant is a global, and gets its value when the program starts. */
  @Override
  public void visit(BoundDeclaration.Variable declaration) {
    Symbol.Variable variable = declaration.symbol();
    BlockLowering owner = variable.kind == Symbol.Variable.Kind.STATIC ? main : this;
    Type layout = variable.type.layout();
    Expression.Place place =
        new Expression.Name(
            owner == main
                ? storage.program.addGlobal(variable.name, layout)
                : procedure.releasedAtExit(procedure.procedure().addLocal(variable.name, layout)));
    storage.variables.put(variable, new Storage.Home(place, null));
    owner.initialize(declaration.initializer());
    if (owner == main
        && variable.kind == Symbol.Variable.Kind.DECLARED
        && checks.sanitizing()
        && checks.has(Dialect.Trait.UNDEFINED_GLOBALS)) {
      procedure.prologue.add(
          procedure.call(
              declaration.span(),
              SystemRoutine.UNSET,
              Expressions.addressOf(place),
              Expressions.integer(layout.cells())));
    }
  }

  private void initialize(List<Step> steps) {
    for (Step step : steps) {
      int mark = procedure.mark();
      procedure.prologue.add(expressions.step(step));
      procedure.release(mark);
    }
  }

  @Override
  public void visit(BoundDeclaration.Heading heading) {
    Symbol.Subprogram routine = heading.routine();
    ProcedureSymbol symbol =
        storage.program.addProcedure(
            routine.name.text(), this == main ? null : procedure.procedure());
    symbol.setResult(routine.type.returned());
    storage.routines.put(routine, symbol);
  }

  @Override
  public void visit(BoundDeclaration.Body body) {
    new BlockLowering(storage.procedureOf(body.routine()), source, checks, storage, main)
        .routine(body);
  }

  private void routine(BoundDeclaration.Body body) {
    Expression returned =
        new ParameterLowering(procedure, checks, storage, assignments).receive(body);
    declare(body.declarations());
    Statement code = statements(body.statements());
    int lastLine = procedure.lastLine(body.statements().span());
    procedure.epilogue.add(new Statement.Return(returned, lastLine));
    procedure.finish(code, lastLine);
  }
}
