package pvm.compiler.c.parse;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.pcode.syntax.Quoting;

/**
 * The object-like macros, and their expansion. An expanded token has the place of the macro's use.
 */
final class Macros {
  /** How many tokens all expansions of one source may take together. */
  private static final int MAX_EXPANSION = 2_000_000;

  private record Expansion(String name, Iterator<Token> rest) {}

  private final Map<String, List<Token>> bodies;
  private final Diagnostics diagnostics;
  private int expanded;

  Macros(Map<String, List<Token>> bodies, Diagnostics diagnostics) {
    this.bodies = bodies;
    this.diagnostics = diagnostics;
  }

  static boolean isWord(Token token) {
    return token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.KEYWORD;
  }

  void define(String name, List<Token> body) {
    bodies.put(name, body);
  }

  void undefine(String name) {
    bodies.remove(name);
  }

  boolean isDefined(String name) {
    return bodies.containsKey(name)
        || (name.startsWith("__") && predefined(name, new Span(0, 0)) != null);
  }

  /** Adds what a token stands for to {@code out}. A macro is not expanded within itself. */
  void expand(Token token, Collection<Token> out) {
    if (!isWord(token) || !isDefined(token.text())) {
      out.add(token);
      return;
    }
    Deque<Expansion> open = new ArrayDeque<>();
    Set<String> active = new HashSet<>();
    open.push(new Expansion("", List.of(token).iterator()));
    while (!open.isEmpty()) {
      if (!open.element().rest().hasNext()) {
        active.remove(open.pop().name());
        continue;
      }
      if (++expanded > MAX_EXPANSION) {
        throw diagnostics.fatal(token.span(), CMessage.EXPANSION_TOO_LARGE, MAX_EXPANSION);
      }
      Token next = open.element().rest().next();
      List<Token> body = isWord(next) ? bodies.get(next.text()) : null;
      if (body != null && active.add(next.text())) {
        open.push(new Expansion(next.text(), body.iterator()));
      } else {
        Token special = isWord(next) ? predefined(next.text(), token.span()) : null;
        out.add(special != null ? special : new Token(next.kind(), next.text(), token.span()));
      }
    }
  }

  private @Nullable Token predefined(String name, Span span) {
    return switch (name) {
      case "__LINE__" ->
          new Token(Token.Kind.INTEGER, Integer.toString(diagnostics.lineOf(span)), span);
      case "__FILE__" ->
          new Token(Token.Kind.STRING, Quoting.toBytes(diagnostics.source().name()), span);
      case "__STDC__", "__STDC_HOSTED__", "__LP64__" -> new Token(Token.Kind.INTEGER, "1", span);
      case "__STDC_VERSION__" -> new Token(Token.Kind.INTEGER, "199901L", span);
      default -> null;
    };
  }
}
