package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.bound.ArrayLength;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Token;

/** Checks the definitions of functions. Each gets checkers of its own for its body. */
final class FunctionChecker {
  private final Context context;
  private final Resolver names;
  private final Linkage linkage;
  private final FunctionState outermost;
  private final Headings headings;

  FunctionChecker(
      Context context,
      Resolver names,
      Linkage linkage,
      FunctionState outermost,
      Headings headings) {
    this.context = context;
    this.names = names;
    this.linkage = linkage;
    this.outermost = outermost;
    this.headings = headings;
  }

  BoundStatement check(Stmt.Definition definition) {
    Token name = definition.name();
    try {
      Symbol.Function function = headings.declare(definition);
      if (function.isDefined()) {
        throw context.error(name.span(), CMessage.DEFINED_TWICE, name.text());
      }
      function.define();
      linkage.comingDefinitions.remove(name.text());
      if (function.type().result() != Basic.VOID) {
        context.requireComplete(function.type().result(), name.span());
      }
      FunctionState state = new FunctionState(outermost, function);
      ExpressionChecker expressions = new ExpressionChecker(context, names, linkage, state);
      names.openScope();
      List<BoundStatement.Parameter> parameters =
          parameters(definition, function.type(), state, expressions);
      List<BoundStatement> body =
          new StatementChecker(context, names, linkage, state, expressions).body(definition);
      return new BoundStatement.Definition(function, parameters, body);
    } catch (Mistake e) {
      linkage.comingDefinitions.remove(name.text());
      names.file.put(name.text(), new Symbol.Faulty());
      return BoundStatement.NOTHING;
    }
  }

  private List<BoundStatement.Parameter> parameters(
      Stmt.Definition definition,
      CType.Function type,
      FunctionState state,
      ExpressionChecker expressions) {
    TypeResolver types = new TypeResolver(context, names, expressions);
    List<BoundStatement.Parameter> parameters = new ArrayList<>();
    for (TypeName written : definition.parameters()) {
      context.requireComplete(type.parameters().get(parameters.size()), written.span());
      Token name = written.declarator().name();
      List<ArrayLength> lengths = new ArrayList<>();
      Symbol.Variable variable = null;
      if (name != null) {
        variable =
            state.newVariable(name.text(), types.parameter(written, lengths), false, name.span());
        names.declare(name, variable);
      }
      parameters.add(new BoundStatement.Parameter(variable, List.copyOf(lengths), written.span()));
    }
    return List.copyOf(parameters);
  }
}
