package pvm.compiler.c.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.library.Headers;
import pvm.compiler.message.CMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Token;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.syntax.Spelling;

/** Stands between lexer and parser: it obeys directives and expands macros. */
public final class Preprocessor implements Supplier<Token> {
  /** An {@code #if} whose {@code #endif} is still to come. */
  private static final class Condition {
    final Token opening;
    boolean taken;
    boolean hasElse;

    Condition(Token opening) {
      this.opening = opening;
    }
  }

  private final CLexer lexer;
  private final Diagnostics diagnostics;
  private final Macros macros;
  private final Deque<Token> ready = new ArrayDeque<>();
  private final Deque<Condition> conditions = new ArrayDeque<>();
  private final Set<String> included = new HashSet<>();

  /** A preprocessor that starts with these macros, and keeps its definitions among them. */
  public Preprocessor(Diagnostics diagnostics, Map<String, List<Token>> macros) {
    this.lexer = new CLexer(diagnostics);
    this.diagnostics = diagnostics;
    this.macros = new Macros(macros, diagnostics);
  }

  @Override
  public Token get() {
    while (ready.isEmpty()) {
      Token token = lexer.next();
      if (token.kind() == Token.Kind.DIRECTIVE) {
        directive(token);
        lexer.restOfLine();
      } else if (token.kind() == Token.Kind.END && !conditions.isEmpty()) {
        diagnostics.unfinished(conditions.pop().opening.span(), CMessage.UNCLOSED_CONDITION);
      } else if (token.kind() != Token.Kind.COMMENT) {
        macros.expand(token, ready);
      }
    }
    return ready.remove();
  }

  private void directive(Token directive) {
    switch (directive.text()) {
      case "include" -> include(directive);
      case "define" -> define(directive);
      case "undef" -> macros.undefine(name(directive).text());
      case "if", "ifdef", "ifndef", "elif", "else", "endif" -> conditional(directive);
      case "error" ->
          diagnostics.error(directive.span(), CMessage.ERROR_DIRECTIVE, lexer.restOfLine());
      case "warning" ->
          diagnostics.warning(directive.span(), CMessage.WARNING_DIRECTIVE, lexer.restOfLine());
      case "pragma" -> pragma(directive);
      case "", "line" -> {}
      default ->
          diagnostics.unknown(
              directive.span(),
              SourceMessage.UNKNOWN_DIRECTIVE,
              directive.text(),
              List.of(
                  "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif",
                  "pragma"));
    }
  }

  /** A pragma can be ignored, unless it would change what the program means. */
  private void pragma(Token directive) {
    String text = lexer.restOfLine();
    for (String name : List.of("pack", "push_macro", "pop_macro")) {
      if (text.startsWith(name)) {
        diagnostics.error(directive.span(), CMessage.UNSUPPORTED_PRAGMA, name);
      }
    }
  }

  private void include(Token directive) {
    Token header = lexer.atLineEnd() ? directive : lexer.next();
    if (header.kind() != Token.Kind.STRING) {
      diagnostics.error(header.span(), CMessage.HEADER_NEEDED);
    } else if (!Headers.NAMES.contains(header.text())) {
      String nearest = Spelling.nearest(header.text(), Headers.NAMES);
      diagnostics.error(
          header.span(),
          nearest == null ? CMessage.UNSUPPORTED_HEADER : CMessage.MISSPELT_HEADER,
          Quoting.fromBytes(header.text()),
          nearest);
    } else if (included.add(header.text()) && header.text().equals("iso646.h")) {
      for (int i = 0; i < Headers.OPERATOR_WORDS.size(); i += 2) {
        macros.define(
            Headers.OPERATOR_WORDS.get(i),
            List.of(
                new Token(Token.Kind.SYMBOL, Headers.OPERATOR_WORDS.get(i + 1), header.span())));
      }
    }
  }

  private void define(Token directive) {
    Token name = name(directive);
    if (lexer.touchesParenthesis()) {
      diagnostics.error(name.span(), CMessage.UNSUPPORTED_MACRO, name.text());
      return;
    }
    List<Token> body = line();
    for (Token token : body) {
      if (token.is("##")) {
        diagnostics.error(token.span(), CMessage.UNSUPPORTED_PASTING);
      }
    }
    macros.define(name.text(), body);
  }

  private Token name(Token directive) {
    Token name = lexer.atLineEnd() ? directive : lexer.next();
    if (!Macros.isWord(name)) {
      diagnostics.error(name.span(), CMessage.MACRO_NAME_NEEDED, directive.text());
    }
    return name;
  }

  private List<Token> line() {
    List<Token> tokens = new ArrayList<>();
    while (!lexer.atLineEnd()) {
      tokens.add(lexer.next());
    }
    return tokens;
  }

  /** Goes on to the first line that the conditions let through. */
  private void conditional(Token first) {
    Token directive = first;
    while (directive.kind() != Token.Kind.END && !letsThrough(directive)) {
      directive = skipGroup();
    }
  }

  private boolean letsThrough(Token directive) {
    String name = directive.text();
    if (name.startsWith("if")) {
      conditions.push(new Condition(directive));
    }
    Condition condition = conditions.peek();
    if (condition == null || (condition.hasElse && !name.equals("endif"))) {
      diagnostics.error(
          directive.span(),
          CMessage.MISPLACED_DIRECTIVE,
          name,
          condition == null ? " has no #if" : " cannot follow #else");
      return true;
    }
    if (name.equals("endif")) {
      conditions.pop();
      return true;
    }
    condition.hasElse = name.equals("else");
    if (condition.taken) {
      return false;
    }
    condition.taken =
        switch (name) {
          case "ifdef" -> isDefined(name(directive).text());
          case "ifndef" -> !isDefined(name(directive).text());
          case "else" -> true;
          default -> new ConstantCondition(operands(line()), directive, diagnostics).holds();
        };
    return condition.taken;
  }

  /** Skips to the directive that ends this group of lines, and returns it. */
  private Token skipGroup() {
    int depth = 0;
    while (true) {
      Token directive = lexer.nextDirective();
      String name = directive.text();
      boolean ends = name.equals("endif");
      if (directive.kind() == Token.Kind.END
          || (depth == 0 && (ends || name.equals("else") || name.equals("elif")))) {
        return directive;
      }
      depth += name.startsWith("if") ? 1 : ends ? -1 : 0;
    }
  }

  /** The tokens of a condition, with a number in place of each {@code defined} and each name. */
  private List<Token> operands(List<Token> line) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < line.size()) {
      Token token = line.get(at++);
      if (token.kind() != Token.Kind.NAME || !token.text().equals("defined")) {
        macros.expand(token, tokens);
        continue;
      }
      boolean enclosed = at + 2 < line.size() && line.get(at).is("(") && line.get(at + 2).is(")");
      Token name = at == line.size() ? null : line.get(enclosed ? at + 1 : at);
      if (name == null || !Macros.isWord(name)) {
        diagnostics.error(token.span(), CMessage.DEFINED_NEEDS_NAME);
      }
      tokens.add(number(name != null && isDefined(name.text()) ? 1 : 0, token));
      at += enclosed ? 3 : 1;
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (Macros.isWord(tokens.get(i))) {
        Headers.Constant constant = standard(tokens.get(i).text());
        tokens.set(i, number(constant == null ? 0 : constant.bits(), tokens.get(i)));
      }
    }
    return tokens;
  }

  private static Token number(long value, Token replaced) {
    return new Token(Token.Kind.INTEGER, "0x" + Long.toHexString(value), replaced.span());
  }

  private boolean isDefined(String name) {
    return macros.isDefined(name) || standard(name) != null;
  }

  private Headers.@Nullable Constant standard(String name) {
    Headers.Constant constant = Headers.constants().get(name);
    return constant != null && included.contains(constant.header()) ? constant : null;
  }
}
