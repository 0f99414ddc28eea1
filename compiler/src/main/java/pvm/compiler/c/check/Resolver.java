package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Token;
import pvm.pcode.message.Message;

/** The scopes of one source, and which of them the checker is in. */
final class Resolver {
  final Scope file;

  /** A function's heading is resolved more than once, but may define a struct only once. */
  final IdentityHashMap<Specifiers.Base, CType> resolvedTags = new IdentityHashMap<>();

  final List<StructType> definedStructs = new ArrayList<>();

  private final Context context;
  private Scope scope;

  Resolver(Context context, Scope file) {
    this.context = context;
    this.file = file;
    this.scope = file;
  }

  Scope scope() {
    return scope;
  }

  boolean atFileScope() {
    return scope == file;
  }

  /** Goes into a scope, and returns the one that it leaves. */
  Scope enter(Scope next) {
    Scope left = scope;
    scope = next;
    return left;
  }

  void openScope() {
    scope = new Scope(scope);
  }

  @Nullable Symbol find(String name) {
    return scope.find(name);
  }

  /** Declares a name that must be new in its scope. */
  void declare(Token name, Symbol symbol) {
    Symbol earlier = scope.own(name.text());
    if (earlier != null && !(earlier instanceof Symbol.Faulty)) {
      throw context.error(name.span(), CMessage.DUPLICATE_NAME, name.text());
    }
    scope.put(name.text(), symbol);
  }

  /** Keeps the uses of a name from repeating what was wrong with its declaration. */
  void giveUp(Token name) {
    if (scope.own(name.text()) == null) {
      scope.put(name.text(), new Symbol.Faulty());
    }
  }

  /** Reports an unknown name, once in each scope. Throw the result. */
  Mistake unknown(Expr.Name name, Message message) {
    CMessage refusal = Headers.refusalOf(name.name());
    if (refusal != null) {
      context.diagnostics.error(name.span(), refusal, name.name());
    } else {
      context.diagnostics.unknown(name.span(), message, name.name(), scope.visibleNames());
    }
    scope.put(name.name(), new Symbol.Faulty());
    return new Mistake();
  }
}
