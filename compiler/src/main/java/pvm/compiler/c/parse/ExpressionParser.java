package pvm.compiler.c.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Parses expressions. The binary operators go by precedence climbing. */
final class ExpressionParser {
  private static final Set<String> ASSIGNMENTS =
      Set.of("=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=");

  private final Parser parser;
  private final TokenStream in;

  ExpressionParser(Parser parser, TokenStream in) {
    this.parser = parser;
    this.in = in;
  }

  Expr expression() {
    Expr left = assignment();
    while (in.at(",")) {
      left = new Expr.Binary(in.next(), left, assignment(), in.since(left.span()));
    }
    return left;
  }

  Expr assignment() {
    Expr target = conditional();
    if (!ASSIGNMENTS.contains(in.peek().key())) {
      return target;
    }
    int level = in.enter();
    Expr assignment = new Expr.Assign(in.next(), target, assignment(), in.since(target.span()));
    in.leave(level);
    return assignment;
  }

  Expr conditional() {
    Expr condition = binary(1);
    if (!in.accept("?")) {
      return condition;
    }
    int level = in.enter();
    Expr then = expression();
    in.expect(":");
    Expr choice = new Expr.Conditional(condition, then, conditional(), in.since(condition.span()));
    in.leave(level);
    return choice;
  }

  private Expr binary(int lowest) {
    Expr left = unary();
    while (Operator.precedenceOf(in.peek().key()) >= lowest) {
      Token operator = in.next();
      left =
          new Expr.Binary(
              operator,
              left,
              binary(Operator.precedenceOf(operator.text()) + 1),
              in.since(left.span()));
    }
    return left;
  }

  private Expr unary() {
    int level = in.enter();
    Span start = in.peek().span();
    Expr expression =
        switch (in.peek().key()) {
          case "+", "-", "!", "~", "*", "&" ->
              new Expr.Unary(in.next().text(), unary(), in.since(start));
          case "++", "--" ->
              new Expr.Step(in.next().text().substring(1), true, unary(), in.since(start));
          case "sizeof" -> sizeOf();
          default -> atParenthesizedType() ? cast() : postfix(primary());
        };
    in.leave(level);
    return expression;
  }

  private Expr sizeOf() {
    Span start = in.next().span();
    if (!atParenthesizedType()) {
      return new Expr.SizeOfValue(unary(), in.since(start));
    }
    TypeName type = parenthesizedType();
    return in.at("{")
        ? new Expr.SizeOfValue(compoundLiteral(type, start), in.since(start))
        : new Expr.SizeOfType(type, in.since(start));
  }

  private Expr cast() {
    Span start = in.peek().span();
    TypeName type = parenthesizedType();
    return in.at("{")
        ? compoundLiteral(type, start)
        : new Expr.Cast(type, unary(), in.since(start));
  }

  private Expr compoundLiteral(TypeName type, Span start) {
    return postfix(
        new Expr.CompoundLiteral(type, parser.declarations.initializer(), in.since(start)));
  }

  private boolean atParenthesizedType() {
    return in.at("(") && parser.declarations.startsType(in.peek(1));
  }

  private TypeName parenthesizedType() {
    in.expect("(");
    TypeName type = parser.declarations.typeName();
    in.expect(")");
    return type;
  }

  private Expr postfix(Expr operand) {
    Span start = operand.span();
    Expr left = operand;
    while (true) {
      switch (in.peek().key()) {
        case "[" -> left = new Expr.Index(left, enclosed("[", "]"), in.since(start));
        case "(" -> left = new Expr.Call(left, arguments(), in.since(start));
        case ".", "->" ->
            left = new Expr.Member(left, in.next().is("->"), in.expectName(), in.since(start));
        case "++", "--" ->
            left = new Expr.Step(in.next().text().substring(1), false, left, in.since(start));
        default -> {
          return left;
        }
      }
    }
  }

  Expr enclosed(String opening, String closing) {
    in.expect(opening);
    Expr inner = expression();
    in.expect(closing);
    return inner;
  }

  private List<Expr> arguments() {
    List<Expr> arguments = new ArrayList<>();
    in.expect("(");
    if (!in.at(")")) {
      do {
        arguments.add(assignment());
      } while (in.accept(","));
    }
    in.expect(")");
    return arguments;
  }

  private Expr primary() {
    Token token = in.peek();
    if (token.is("(")) {
      if (in.peek(1).is("{")) {
        throw in.error(token.span(), CMessage.UNSUPPORTED_STATEMENT_EXPRESSION);
      }
      return enclosed("(", ")");
    }
    return switch (token.kind()) {
      case INTEGER, REAL, CHARACTER -> new Expr.Literal(in.next());
      case STRING -> strings();
      case NAME -> name();
      default -> throw in.expected("an expression", "");
    };
  }

  private Expr name() {
    Token name = in.peek();
    if (parser.isTypeName(name)) {
      throw in.expected("an expression", "'" + name.text() + "' is a type");
    }
    CMessage refusal =
        in.peek(1).is("(") && parser.declarations.startsType(in.peek(2))
            ? Headers.refusalOf(name.text())
            : null;
    if (refusal != null) {
      throw in.error(name.span(), refusal, name.text());
    }
    return new Expr.Name(in.next().text(), name.span());
  }

  private Expr strings() {
    Span start = in.peek().span();
    StringBuilder joined = new StringBuilder();
    while (in.at(Token.Kind.STRING)) {
      joined.append(in.next().text());
      if (joined.length() > SourceFile.MAX_BYTES) {
        throw in.diagnostics().fatal(start, CMessage.STRING_TOO_LONG);
      }
    }
    return new Expr.Literal(new Token(Token.Kind.STRING, joined.toString(), in.since(start)));
  }
}
