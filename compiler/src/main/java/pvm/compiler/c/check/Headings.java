package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.c.type.CType;
import pvm.compiler.message.CMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.Token;

/** Declares functions, and finds the one that a call means. */
final class Headings {
  private final Context context;
  private final Resolver names;
  private final Linkage linkage;
  private final TypeResolver types;

  Headings(Context context, Resolver names, Linkage linkage, TypeResolver types) {
    this.context = context;
    this.names = names;
    this.linkage = linkage;
    this.types = types;
  }

  /**
   * A prototype. Unless this source defines the function, it may name one that is already there.
   */
  void declare(Token name, CType.Function type, boolean variadic) {
    String text = name.text();
    Symbol existing =
        linkage.symbols.containsKey(text) || linkage.comingDefinitions.containsKey(text)
            ? null
            : requireNonNull(names.file.parent()).find(text);
    boolean isThere =
        existing instanceof Symbol.Library
            || (existing instanceof Symbol.Function kept
                && kept.isDefined()
                && kept.type().agreesWith(type));
    enter(name, isThere ? requireNonNull(existing) : link(name, type, variadic));
  }

  /** What a called name stands for. A function that is defined further on is declared now. */
  Symbol called(Expr.Name name) {
    Symbol symbol = names.find(name.name());
    Stmt.Definition coming = linkage.comingDefinitions.get(name.name());
    if (coming == null && symbol instanceof Symbol.Function function && !function.isDefined()) {
      throw context.error(
          name.span(),
          context.isFragment ? CMessage.UNDEFINED_IN_ENTRY : CMessage.UNDEFINED_FUNCTION,
          name.name());
    }
    if (coming != null && symbol == null) {
      context.diagnostics.warning(name.span(), CMessage.CALLED_BEFORE_DECLARED, name.name());
    }
    if (coming != null && isSuperseded(symbol)) {
      return declareEarly(coming);
    }
    if (symbol == null) {
      throw names.unknown(name, SourceMessage.UNKNOWN_FUNCTION);
    }
    return symbol;
  }

  /** Whether the heading of a coming definition says more than this symbol, or replaces it. */
  private boolean isSuperseded(@Nullable Symbol symbol) {
    return symbol == null
        || symbol instanceof Symbol.Library
        || (symbol instanceof Symbol.Function known
            && (known.isDefined()
                || !known.type().prototype()
                || linkage.symbols.get(known.name) != known));
  }

  private Symbol.Function declareEarly(Stmt.Definition definition) {
    String name = definition.name().text();
    Scope scope = names.enter(names.file);
    // The heading may call the function too, in the length of an array.
    linkage.comingDefinitions.remove(name);
    try {
      return declare(definition);
    } finally {
      linkage.comingDefinitions.put(name, definition);
      names.enter(scope);
    }
  }

  /** Declares the function that a definition is for. */
  Symbol.Function declare(Stmt.Definition definition) {
    TypeName heading = definition.heading();
    if (heading.specifiers().storage().equals("typedef")) {
      throw context.error(definition.name().span(), CMessage.TYPEDEF_WITH_BODY);
    }
    CType.Function type = (CType.Function) types.resolve(heading, null).type();
    if (type.result().involvesVariableLength()) {
      throw context.error(definition.name().span(), CMessage.VARIABLE_LENGTH_RESULT);
    }
    Symbol.Function function =
        link(definition.name(), type, requireNonNull(heading.declarator().parameters()).variadic());
    enter(definition.name(), function);
    return function;
  }

  private Symbol.Function link(Token name, CType.Function type, boolean variadic) {
    if (variadic) {
      throw context.error(name.span(), CMessage.UNSUPPORTED_VARIADIC);
    }
    linkage.symbols.putIfAbsent(name.text(), new Symbol.Function(name.text(), type));
    if (!(linkage.symbols.get(name.text()) instanceof Symbol.Function function)) {
      throw context.error(name.span(), CMessage.DECLARED_AS_VARIABLE, name.text());
    }
    if (!function.type().agreesWith(type)) {
      throw context.error(
          name.span(),
          CMessage.FUNCTION_REDECLARED,
          name.text(),
          function.type().declaring(name.text()));
    }
    function.redeclare(type);
    return function;
  }

  private void enter(Token name, Symbol symbol) {
    if (names.scope().own(name.text()) != symbol) {
      names.declare(name, symbol);
    }
  }
}
