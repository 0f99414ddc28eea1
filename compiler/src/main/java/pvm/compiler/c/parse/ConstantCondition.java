package pvm.compiler.c.parse;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/** The expression of an {@code #if}, in which every operand is a number by now. */
final class ConstantCondition implements Supplier<Token> {
  private final Iterator<Token> tokens;
  private final Token directive;
  private final Diagnostics diagnostics;
  private final TokenStream in;
  private boolean closed;

  ConstantCondition(List<Token> tokens, Token directive, Diagnostics diagnostics) {
    this.tokens = tokens.iterator();
    this.directive = directive;
    this.diagnostics = diagnostics;
    // The parser's messages would speak of the semicolon, so they go elsewhere.
    this.in = new TokenStream(this, new Diagnostics(diagnostics.source()));
  }

  /** After its tokens comes a semicolon, since the end of its line is not the end of the text. */
  @Override
  public Token get() {
    if (tokens.hasNext()) {
      return tokens.next();
    }
    closed = true;
    return new Token(Token.Kind.SYMBOL, ";", directive.span());
  }

  boolean holds() {
    try {
      Expr condition = new Parser(in, Set.of()).expressions.conditional();
      if (!in.at(";") || !closed) {
        throw in.expected("the end of the line", "");
      }
      return value(condition) != 0;
    } catch (TokenStream.SyntaxError | Diagnostics.GiveUp e) {
      diagnostics.error(directive.span(), CMessage.INVALID_CONDITION, directive.text());
      return false;
    } catch (Trap trap) {
      diagnostics.error(directive.span(), trap.report("c"));
      return false;
    }
  }

  private long value(Expr expression) {
    int level = in.enter();
    long value = evaluate(expression);
    in.leave(level);
    return value;
  }

  private long evaluate(Expr expression) {
    if (expression instanceof Expr.Literal literal
        && literal.token().kind() != Token.Kind.STRING
        && literal.token().kind() != Token.Kind.REAL) {
      Numeral numeral = Numeral.of(literal.token(), diagnostics);
      return numeral == null ? 0 : numeral.bits();
    } else if (expression instanceof Expr.Conditional choice) {
      return value(value(choice.condition()) != 0 ? choice.then() : choice.otherwise());
    } else if (expression instanceof Expr.Binary binary && !binary.operator().is(",")) {
      return binary(binary);
    } else if (expression instanceof Expr.Unary unary && "+-~!".contains(unary.operator())) {
      long operand = value(unary.operand());
      return switch (unary.operator()) {
        case "-" -> -operand;
        case "~" -> ~operand;
        case "!" -> operand == 0 ? 1 : 0;
        default -> operand;
      };
    }
    throw in.expected("an integer", "");
  }

  private long binary(Expr.Binary binary) {
    long left = value(binary.left());
    return switch (binary.operator().text()) {
      case "&&" -> left != 0 && value(binary.right()) != 0 ? 1 : 0;
      case "||" -> left != 0 || value(binary.right()) != 0 ? 1 : 0;
      default ->
          Operations.binary(
              Operator.of(binary.operator().text()).onIntegers(), left, value(binary.right()));
    };
  }
}
