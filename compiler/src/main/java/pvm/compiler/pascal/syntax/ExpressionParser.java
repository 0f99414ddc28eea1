package pvm.compiler.pascal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Parses expressions, with a method for each level of precedence. */
final class ExpressionParser {
  private static final Set<String> RELATIONS = Token.keys("=", "<>", "<", "<=", ">", ">=", "in");
  private static final Set<String> ADDING = Token.keys("+", "-", "or", "xor", "><");
  private static final Set<String> MULTIPLYING =
      Token.keys("*", "/", "div", "mod", "and", "shl", "shr", "<<", ">>", "**");
  private static final int LONGEST_EXACT_REAL = 40;

  private final Parser parser;
  private final TokenStream in;

  ExpressionParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  /** expression = sum [ relation sum ] */
  Expr expression() {
    int level = in.enter();
    Expr result = sum();
    while (RELATIONS.contains(in.peek().key())) {
      in.enter();
      result = binary(in.next(), result, sum());
      if (RELATIONS.contains(in.peek().key())) {
        parser.extension(in.peek().span(), "a second comparison without brackets");
      }
    }
    in.leave(level);
    return result;
  }

  /** Where the standard allows only a number, a string or a name, each perhaps with a sign. */
  Expr constant(boolean mayCompare) {
    Expr value = mayCompare ? expression() : sum();
    Expr unsigned =
        value instanceof Expr.Unary sign && !sign.operator().equals("not") ? sign.operand() : value;
    if (!unsigned.parts().isEmpty()
        || unsigned instanceof Expr.Nil
        || unsigned instanceof Expr.Brackets) {
      parser.extension(value.span(), "an expression as a constant");
    }
    return value;
  }

  /** labels = label { "," label } ":" */
  List<Expr> caseLabels() {
    List<Expr> labels = new ArrayList<>();
    do {
      labels.add(range(constant(false)));
      if (labels.get(labels.size() - 1) instanceof Expr.Range range) {
        parser.extension(range.span(), "a range as a label");
      }
    } while (in.accept(","));
    in.expect(":");
    return labels;
  }

  /**
   * sum = [ sign ] term { adding term }. In the standard a sign belongs to the whole first term.
   */
  private Expr sum() {
    int level = in.enter();
    Token sign = !parser.extended() && (in.at("+") || in.at("-")) ? in.next() : null;
    Expr result =
        sign == null ? term() : new Expr.Unary(sign.text(), term(), in.since(sign.span()));
    while (ADDING.contains(in.peek().key())) {
      in.enter();
      result = binary(in.next(), result, term());
    }
    in.leave(level);
    return result;
  }

  /** term = factor { multiplying factor } */
  private Expr term() {
    int level = in.enter();
    Expr result = power();
    while (MULTIPLYING.contains(in.peek().key())) {
      in.enter();
      result = binary(in.next(), result, power());
    }
    in.leave(level);
    return result;
  }

  private Expr power() {
    Expr base = factor();
    return in.at("**") ? binary(in.next(), base, factor()) : base;
  }

  private static Expr binary(Token operator, Expr left, Expr right) {
    return new Expr.Binary(
        operator.is("<<") ? "shl" : operator.is(">>") ? "shr" : operator.text(),
        left,
        right,
        left.span().to(right.span()));
  }

  Expr factor() {
    Token first = in.peek();
    if (first.is("not")
        || (parser.extended() && (first.is("-") || first.is("+") || first.is("@")))) {
      in.enter();
      in.next();
      return new Expr.Unary(first.text(), factor(), in.since(first.span()));
    }
    if (in.accept("nil")) {
      return new Expr.Nil(first.span());
    }
    if (in.accept("[")) {
      return new Expr.Brackets(list("]"), in.since(first.span()));
    }
    if (in.accept("(")) {
      return parser.extended() ? selectors(parentheses(first)) : parentheses(first);
    }
    if (atControlCharacter() || first.kind() == Token.Kind.STRING) {
      return text(first.span());
    }
    return switch (first.kind()) {
      case NAME -> selectors(parser.name());
      case INTEGER -> whole(in.next());
      case REAL -> real(in.next());

      default -> throw in.expected("an expression", "");
    };
  }

  private Expr parentheses(Token open) {
    if (parser.extended() && in.at(Token.Kind.NAME) && in.peek(1).is(":")) {
      return fields(open);
    }
    List<Expr> parts = new ArrayList<>();
    do {
      Expr part = expression();
      parts.add(parser.extended() && in.at(":=") ? binary(in.next(), part, expression()) : part);
    } while (parser.extended() && in.accept(","));
    in.expect(")");
    return new Expr.Parentheses(parts, in.since(open.span()));
  }

  private Expr fields(Token open) {
    List<Expr.Name> names = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    do {
      names.add(parser.name());
      in.expect(":");
      values.add(expression());
    } while (in.accept(";") && !in.at(")"));
    in.expect(")");
    return new Expr.Fields(names, values, in.since(open.span()));
  }

  /** selector = "[" expressions "]" | "." name | "^" | "(" arguments ")" */
  private Expr selectors(Expr start) {
    int level = in.enter();
    Expr result = start;
    for (; ; in.enter()) {
      if (in.accept("[")) {
        if (in.at("]")) {
          throw in.expected("an index", "");
        }
        for (Expr index : list("]")) {
          in.enter();
          result = new Expr.Index(result, index, in.since(start.span()));
        }
      } else if (in.at(".") && (!parser.fragment || in.peek(1).kind() == Token.Kind.NAME)) {
        in.next();
        result = new Expr.Field(result, parser.name(), in.since(start.span()));
      } else if (in.accept("^")) {
        result = new Expr.Dereference(result, in.since(start.span()));
      } else if (in.accept("(")) {
        result = new Expr.Call(result, arguments(), in.since(start.span()));
      } else {
        in.leave(level);
        return result;
      }
      if (result instanceof Expr.Call && !parser.extended()) {
        in.leave(level);
        return result;
      }
    }
  }

  private List<Expr> list(String closing) {
    List<Expr> elements = new ArrayList<>();
    if (!in.at(closing)) {
      do {
        elements.add(range(expression()));
      } while (in.accept(","));
    }
    in.expect(closing);
    return elements;
  }

  private Expr range(Expr low) {
    return in.accept("..") ? new Expr.Range(low, expression(), in.since(low.span())) : low;
  }

  private List<Expr> arguments() {
    List<Expr> arguments = new ArrayList<>();
    if (!(parser.extended() && in.at(")"))) {
      do {
        Expr value = expression();
        arguments.add(
            in.accept(":")
                ? new Expr.Formatted(
                    value,
                    expression(),
                    in.accept(":") ? expression() : null,
                    in.since(value.span()))
                : value);
      } while (in.accept(","));
    }
    if (!in.accept(")")) {
      throw in.expected("',' or ')'", "");
    }
    return arguments;
  }

  private Expr whole(Token token) {
    int prefix = "$%&".indexOf(token.text().charAt(0));
    try {
      long value =
          prefix < 0
              ? Long.parseUnsignedLong(token.text())
              : Long.parseUnsignedLong(
                  token.text().substring(1), prefix == 0 ? 16 : prefix == 1 ? 2 : 8);
      if (!parser.extended() && (value < 0 || value > Integer.MAX_VALUE)) {
        in.diagnostics().error(token.span(), PascalMessage.ABOVE_MAXINT, Integer.MAX_VALUE);
      }
      return new Expr.Whole(value, prefix < 0 && value < 0, token.span());
    } catch (NumberFormatException e) {
      if (prefix < 0 && parser.extended()) {
        return real(token);
      }
      in.diagnostics()
          .error(
              token.span(),
              prefix < 0 ? PascalMessage.ABOVE_MAXINT : PascalMessage.NUMBER_TOO_WIDE,
              Integer.MAX_VALUE);
      return new Expr.Whole(1, false, token.span());
    }
  }

  private Expr real(Token token) {
    double value = Double.parseDouble(token.text());
    if (Double.isInfinite(value)) {
      in.diagnostics().error(token.span(), PascalMessage.REAL_TOO_LARGE);
      return new Expr.Real(1, true, token.span());
    }
    boolean exact =
        value == 0
            || (token.text().length() < LONGEST_EXACT_REAL
                && new BigDecimal(value).compareTo(new BigDecimal(token.text())) == 0);
    return new Expr.Real(value, exact, token.span());
  }

  /**
   * text = piece { piece }, with no space between. The lexer has joined all pieces but those like
   * ^M.
   */
  private Expr text(Span start) {
    StringBuilder bytes = new StringBuilder();
    do {
      bytes.append(
          in.accept("^")
              ? String.valueOf((char) (Character.toUpperCase(in.next().text().charAt(0)) ^ '@'))
              : in.next().text());
    } while (in.peek().span().start() == in.previous().span().end()
        && (atControlCharacter() || in.at(Token.Kind.STRING)));
    if (bytes.isEmpty()) {
      parser.extension(start, "an empty string");
    }
    Expr text = new Expr.Text(bytes.toString(), in.since(start));
    return parser.extended() && in.at("[") ? selectors(text) : text;
  }

  private boolean atControlCharacter() {
    return parser.extended()
        && in.at("^")
        && in.peek(1).text().length() == 1
        && (in.peek(1).kind() == Token.Kind.NAME
            || in.peek(1).is("[")
            || in.peek(1).is("]")
            || in.peek(1).is("@"));
  }
}
