package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.verify.Verifier;

/** Checks the procedures and functions that one block declares. */
final class RoutineChecker {
  private final Context context;
  private final Environment environment;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final TypeChecker types;

  /** A routine, and its parameters as this declaration of it names them. */
  private record Heading(Symbol.Subprogram routine, RoutineType type) {}

  RoutineChecker(
      Context context,
      Environment environment,
      Resolver names,
      BlockState block,
      ExpressionChecker expressions,
      TypeChecker types) {
    this.context = context;
    this.environment = environment;
    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.types = types;
  }

  void declare(Decl.Routine declaration) {
    Heading heading = heading(declaration);
    if (declaration.block() == null) {
      block.pending.add(heading.routine());
    } else {
      block.pending.remove(heading.routine());
      block.declarations.add(body(heading.routine(), heading.type(), declaration.block()));
    }
  }

  /** Makes the routine's symbol, or finds the one that a forward declaration made. */
  private Heading heading(Decl.Routine declaration) {
    Expr.Name name = declaration.name();
    TypeSpec.Signature spec = declaration.signature();
    Symbol.Subprogram previous =
        names.scope().own(name.key()) instanceof Symbol.Subprogram routine ? routine : null;
    boolean bare = spec.parameters().isEmpty() && spec.result() == null;
    if (previous != null
        && bare
        && completes(declaration, previous)
        && previous.type.isFunction() == spec.isFunction()) {
      names.mention(name, previous);
      return new Heading(previous, previous.type);
    }
    RoutineType type = types.visit(spec);
    Symbol.Subprogram twin = previous;
    while (twin != null && !context.rules.sameParameters(twin.type, type)) {
      twin = twin.overloaded;
    }
    if (twin != null && completes(declaration, twin)) {
      context.extension(spec.span(), "repeating the heading of a forward declaration");
      if (!context.rules.congruent(twin.type, type)) {
        context.error(name.span(), PascalMessage.RESULT_UNLIKE_FORWARD, name.text());
      }
      names.mention(name, twin);
      return new Heading(twin, type);
    }
    boolean overloads = twin == null && context.has(Dialect.Trait.EXTENSIONS);
    return new Heading(introduce(name, type, overloads ? previous : null), type);
  }

  private boolean completes(Decl.Routine declaration, Symbol.Subprogram earlier) {
    return declaration.block() != null && block.pending.contains(earlier);
  }

  private Symbol.Subprogram introduce(
      Expr.Name name, RoutineType type, Symbol.@Nullable Subprogram overloaded) {
    if (block.depth() >= Verifier.MAX_NESTING) {
      throw context.diagnostics.fatal(
          name.span(), PascalMessage.ROUTINES_TOO_DEEP, Verifier.MAX_NESTING);
    }
    Symbol.Subprogram routine = new Symbol.Subprogram(name, type, defaults(type), overloaded);
    if (overloaded != null) {
      names.redeclare(name, overloaded, routine);
    } else {
      names.declare(name, routine);
    }
    block.declarations.add(new BoundDeclaration.Heading(routine));
    return routine;
  }

  private Map<Integer, Bound> defaults(RoutineType type) {
    Map<Integer, Bound> defaults = new HashMap<>();
    for (int i = 0; i < type.parameters().size(); i++) {
      RoutineType.Parameter parameter = type.parameters().get(i);
      Span span = parameter.name().span();
      try {
        if (parameter.byDefault() != null) {
          Bound value = expressions.constant(parameter.byDefault());
          if (parameter.mode().asPassed() == TypeSpec.Mode.VAR) {
            throw context.error(span, PascalMessage.DEFAULT_FOR_VAR);
          }
          defaults.put(i, value);
        } else if (!defaults.isEmpty()) {
          context.error(span, PascalMessage.DEFAULT_MISSING);
        }
      } catch (Mistake e) {
        // The other defaults may be sound.
      }
    }
    return Map.copyOf(defaults);
  }

  private BoundDeclaration body(Symbol.Subprogram routine, RoutineType type, Decl.Block written) {
    Symbol.Variable result =
        type.isFunction()
            ? new Symbol.Variable("result", type.result(), Symbol.Variable.Kind.RESULT, routine)
            : null;
    // Result lives in a scope of its own, so that a parameter or local may take its name.
    Scope around = new Scope(names.scope());
    if (result != null && context.has(Dialect.Trait.EXTENSIONS)) {
      around.define("Result", result);
    }
    Resolver inner = new Resolver(context, environment, new Scope(around), false);
    environment.listener().opened(routine, inner.scope());
    BlockState state = new BlockState(context, block, routine, result);
    List<BoundDeclaration.Parameter> parameters = parameters(type, inner.scope(), state);
    BlockChecker checker = new BlockChecker(context, environment, inner, state);
    checker.declare(written.declarations());
    int errors = context.diagnostics.errorCount();
    BoundStatement statements = checker.statements(written.body());
    if (result != null
        && !state.resultAssigned
        && context.has(Dialect.Trait.STRICT_SCOPES)
        && errors == context.diagnostics.errorCount()) {
      context.error(routine.name.span(), PascalMessage.RESULT_NEVER_SET, routine.name.text());
    }
    return new BoundDeclaration.Body(
        routine, parameters, result, List.copyOf(state.declarations), statements);
  }

  private List<BoundDeclaration.Parameter> parameters(
      RoutineType type, Scope scope, BlockState state) {
    List<BoundDeclaration.Parameter> parameters = new ArrayList<>();
    for (RoutineType.Parameter parameter : type.parameters()) {
      Expr.Name name = parameter.name();
      if (parameter.mode() == TypeSpec.Mode.VALUE && parameter.type().layout().isAggregate()) {
        state.reserve(name, parameter.type());
      }
      boolean isConstant =
          parameter.mode() == TypeSpec.Mode.CONST
              || (parameter.type() instanceof RoutineType
                  && !context.has(Dialect.Trait.EXTENSIONS));
      Symbol.Variable variable =
          new Symbol.Variable(
              name.text(),
              parameter.type(),
              isConstant ? Symbol.Variable.Kind.CONSTANT_PARAMETER : Symbol.Variable.Kind.PARAMETER,
              state.routine);
      scope.define(name.text(), variable);
      boolean opensSection =
          parameters.isEmpty()
              || parameters.get(parameters.size() - 1).symbol().type != variable.type;
      List<Symbol.Variable> bounds = opensSection ? bounds(variable.type, scope, state) : List.of();
      parameters.add(
          new BoundDeclaration.Parameter(variable, parameter.mode(), bounds, name.span()));
    }
    return List.copyOf(parameters);
  }

  private static List<Symbol.Variable> bounds(PascalType type, Scope scope, BlockState state) {
    List<Symbol.Variable> bounds = new ArrayList<>();
    for (PascalType row = type; row instanceof ConformantType schema; row = schema.element()) {
      for (Expr.Name name : schema.boundNames()) {
        Symbol.Variable bound =
            new Symbol.Variable(
                name.text(),
                schema.index(),
                Symbol.Variable.Kind.CONSTANT_PARAMETER,
                state.routine);
        scope.define(name.text(), bound);
        bounds.add(bound);
      }
    }
    return List.copyOf(bounds);
  }
}
