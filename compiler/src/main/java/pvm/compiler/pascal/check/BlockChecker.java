package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Mistake;

/** Checks one block: its declarations, whose names it enters, and then its statements. */
final class BlockChecker implements Decl.Visitor {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final TypeChecker types;
  private final RoutineChecker routines;

  BlockChecker(Context context, Environment environment, Resolver names, BlockState block) {
    this.context = context;
    this.names = names;
    this.block = block;
    this.expressions = new ExpressionChecker(context, names, block);
    this.types = new TypeChecker(context, names, expressions, environment.mayShareCell());
    this.routines = new RoutineChecker(context, environment, names, block, expressions, types);
  }

  void declare(List<Decl> declarations) {
    for (Decl declaration : declarations) {
      declaration.accept(this);
    }
    for (Symbol.Subprogram routine : block.pending) {

      if (context.isFragment) {
        context.diagnostics.unfinished(
            routine.name.span(), PascalMessage.FORWARD_WITHOUT_BODY, routine.name.text());
      } else {
        context.error(routine.name.span(), PascalMessage.FORWARD_WITHOUT_BODY, routine.name.text());
      }
    }
  }

  BoundStatement statements(Stmt.Compound body) {
    return new StatementChecker(context, names, block, expressions).outermost(body);
  }

  /** What a fragment ends in: a value, or the call of a procedure. Null after an error. */
  @Nullable Bound last(Expr expr) {
    try {
      return expr.accept(expressions);
    } catch (Mistake e) {
      names.reportUnknownNames(expr);
      return null;
    }
  }

  @Override
  public void visit(Decl.Uses uses) {
    for (Expr.Name unit : uses.units()) {
      names.use(unit);
      block.declarations.add(new BoundDeclaration.Uses(unit.key(), unit.span()));
    }
  }

  @Override
  public void visit(Decl.Labels section) {
    List<Symbol.GotoLabel> labels = new ArrayList<>();
    for (Expr.Name name : section.labels()) {
      labels.add(block.labels.declare(name));
    }
    block.declarations.add(new BoundDeclaration.Labels(List.copyOf(labels)));
  }

  @Override
  public void visit(Decl.Constant declaration) {
    Expr.Name name = declaration.name();
    if (declaration.type() != null) {
      PascalType type = types.complete(declaration.type());
      define(
          name,
          block.main().newVariable(name, type, Symbol.Variable.Kind.STATIC),
          declaration.value());
      return;
    }
    try {
      names.declare(name, new Symbol.Constant(expressions.constant(declaration.value())));
    } catch (Mistake e) {
      names.declare(name, new Symbol.TypeName(PascalType.UNKNOWN));
    }
  }

  @Override
  public void visit(Decl.Types section) {
    types.define(section.definitions());
  }

  @Override
  public void visit(Decl.Variables declaration) {
    PascalType type = types.complete(declaration.type());
    for (Expr.Name name : declaration.names()) {
      define(
          name,
          block.newVariable(name, type, Symbol.Variable.Kind.DECLARED),
          declaration.initial());
    }
  }

  @Override
  public void visit(Decl.Routine routine) {
    routines.declare(routine);
  }

  private void define(Expr.Name name, Symbol.Variable variable, @Nullable Expr initial) {
    List<Step> initializer = List.of();
    if (initial != null && variable.type != PascalType.UNKNOWN) {
      try {
        initializer = new InitialValues(context, expressions).of(variable, initial);
      } catch (Mistake e) {
        names.reportUnknownNames(initial);
      }
    }
    block.declarations.add(new BoundDeclaration.Variable(variable, initializer, name.span()));
    names.declare(name, variable);
  }
}
