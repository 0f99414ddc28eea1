package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;

/** Declares and finds the names of one block. */
final class Resolver {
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

  private final Context context;
  private final Environment environment;
  private final Scope own;
  private final boolean isGlobal;
  private final Set<String> reportedUnknown = new HashSet<>();

  /** The block's own scope, or that of a with statement in it. */
  private Scope scope;

  /**
   * The names of the record types and parameter lists that are being checked, the innermost first.
   */
  private final Deque<Region> regions = new ArrayDeque<>();

  private record Region(List<Expr.Name> names, String kind, String whole) {}

  Resolver(Context context, Environment environment, Scope own, boolean isGlobal) {
    this.context = context;
    this.environment = environment;
    this.own = own;
    this.isGlobal = isGlobal;
    this.scope = own;
  }

  Scope scope() {
    return own;
  }

  /** Makes the fields of a record visible, until {@link #close}. */
  void open(Designator.Placeholder record) {
    scope = new Scope(scope, record);
  }

  void close() {
    scope = requireNonNull(scope.outer());
  }

  void declare(Expr.Name name, Symbol symbol) {
    if (own.own(name.key()) != null && !(context.isFragment && isGlobal)) {
      context.error(name.span(), PascalMessage.DUPLICATE_NAME, name.text());
      return;
    }
    if (own.hasBorrowed(name.key()) && !context.isFragment) {
      context.error(name.span(), PascalMessage.DECLARED_AFTER_USE, name.text());
    }
    own.define(name.text(), symbol);
    environment.listener().declared(name, symbol, isGlobal, null);
  }

  /** In a fragment, assigning to a name that is no variable of the user's declares one. */
  boolean wouldDeclare(Expr.Name name) {
    if (!context.declaresByUse || !isGlobal) {
      return false;
    }
    Symbol symbol = find(name);
    return symbol == null || symbol instanceof Symbol.Predeclared;
  }

  void declareByUse(Expr.Name name, Symbol.Variable variable) {
    own.define(name.text(), variable);
    environment.listener().declared(name, variable, true, variable.type);
  }

  /** Says that a declaration continues an earlier one. */
  void redeclare(Expr.Name name, Symbol earlier, Symbol symbol) {
    own.define(name.text(), symbol);
    mention(name, earlier);
  }

  void mention(Expr.Name name, Symbol symbol) {
    environment.listener().used(name, symbol);
  }

  /** Makes the names of a unit visible, behind those of the program. */
  void use(Expr.Name unit) {
    Environment.Units units = environment.units();
    Map<String, Symbol> names = units.namesIn(unit.key());
    if (names == null) {

      throw context.diagnostics.fatal(
          unit.span(),
          unit.key().equals("graph")
              ? PascalMessage.UNSUPPORTED_GRAPHICS
              : PascalMessage.UNSUPPORTED_UNIT,
          unit.text(),
          String.join(", ", units.all()));
    }
    Scope imported = requireNonNull(own.outer());
    imported.defineAll(names);
    imported.define(unit.key(), new Symbol.Unit(names));
  }

  @Nullable Symbol find(Expr.Name name) {
    return scope.find(name.key(), context.has(Dialect.Trait.STRICT_SCOPES));
  }

  /**
   * Under the standard, a field or a parameter hides what else has its name, until {@link #reveal}.
   */
  void hide(List<Expr.Name> names, String kind, String whole) {
    regions.push(
        new Region(context.has(Dialect.Trait.STRICT_SCOPES) ? names : List.of(), kind, whole));
  }

  void reveal() {
    regions.pop();
  }

  void requireVisible(Expr.Name name) {
    for (Region region : regions) {
      for (Expr.Name hider : region.names()) {
        if (hider.key().equals(name.key())) {
          throw context.error(
              name.span(), PascalMessage.HIDDEN_NAME, name.text(), region.kind(), region.whole());
        }
      }
    }
  }

  Symbol lookUp(Expr.Name name) {
    if (!regions.isEmpty()) {
      requireVisible(name);
    }
    Symbol symbol = find(name);
    if (symbol == null) {
      throw unknown(name);
    }
    mention(name, symbol);
    return symbol;
  }

  /** The symbol for a name, or for a name after that of its unit; otherwise null. */
  @Nullable Symbol symbolOf(Expr expr) {
    if (expr instanceof Expr.Field field
        && field.record() instanceof Expr.Name first
        && find(first) instanceof Symbol.Unit unit) {
      Symbol symbol = unit.names().get(field.field().key());
      if (symbol == null) {
        context.diagnostics.unknown(
            field.field().span(),
            SourceMessage.UNKNOWN_NAME,
            field.field().text(),
            new TreeSet<>(unit.names().keySet()));
        throw new Mistake();
      }
      return symbol;
    }
    return expr instanceof Expr.Name name ? lookUp(name) : null;
  }

  PascalType type(Expr.Name name) {
    if (!(lookUp(name) instanceof Symbol.TypeName named)) {
      throw context.error(name.span(), PascalMessage.NOT_A_TYPE, name.text());
    }
    return meant(name, named.type());
  }

  /** The type that an expression names, if it is the name of one. */
  @Nullable PascalType typeNamedBy(Expr expr) {
    return expr instanceof Expr.Name name && find(name) instanceof Symbol.TypeName
        ? Context.known(type(name))
        : null;
  }

  /** What "string" means depends on the place. */
  PascalType meant(Expr.Name name, PascalType type) {
    return type == StringType.SHORT
            && name.key().equals("string")
            && context.isOn(Directives.Switch.LONG_STRINGS, name.span())
        ? StringType.LONG
        : type;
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

  /** Reports an unknown name once in each block. An empty one stands for a syntax error. */
  private Mistake unknown(Expr.Name name) {
    if (name.key().isEmpty() || !reportedUnknown.add(name.key())) {
      return new Mistake();
    }
    if (context.has(Dialect.Trait.EXTENSIONS)) {
      for (String unit : environment.units().all()) {
        if (requireNonNull(environment.units().namesIn(unit)).containsKey(name.key())) {
          return context.error(name.span(), PascalMessage.NAME_IN_UNIT, name.text(), unit);
        }
      }
      if (UNSUPPORTED.contains(name.key())) {
        throw context.diagnostics.fatal(name.span(), PascalMessage.UNSUPPORTED_NAME, name.text());
      }
    }
    if (name.key().equals("input") || name.key().equals("output")) {
      return notInHeader(name.key(), name.span());
    }
    context.diagnostics.unknown(
        name.span(), SourceMessage.UNKNOWN_NAME, name.text(), scope.visibleNames());
    return new Mistake();
  }

  Mistake notInHeader(String file, Span span) {
    return context.error(span, PascalMessage.FILE_NOT_IN_HEADER, file);
  }
}
