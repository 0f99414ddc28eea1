package pvm.compiler.c.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.pcode.syntax.Spelling;

/** Parses statements. After an error it resumes at the next one. */
final class StatementParser {
  private static final Stmt NOTHING = new Stmt.Block(List.of());

  private static final List<String> LEADING_KEYWORDS =
      List.of("if", "else", "while", "for", "switch", "case", "return");

  private final Parser parser;
  private final TokenStream in;

  StatementParser(Parser parser, TokenStream in) {
    this.parser = parser;
    this.in = in;
  }

  Stmt.Block block() {
    Token opening = in.expect("{");
    int depth = parser.openScope() + 1;
    List<Stmt> items = new ArrayList<>();
    while (!in.at("}") && !in.at(Token.Kind.END)) {
      int level = in.enter();
      try {
        items.add(item());
      } catch (TokenStream.SyntaxError e) {
        parser.recover(depth);
      }
      in.leave(level);
    }
    parser.closeScope();
    in.expect("}", "the '{' on line " + in.diagnostics().lineOf(opening.span()) + " is still open");
    return new Stmt.Block(items);
  }

  private Stmt item() {
    return !atLabel() && parser.declarations.startsDeclaration()
        ? parser.declarations.declaration(false)
        : statement(false);
  }

  /** A statement; with {@code mayYield}, also an expression that the text ends after. */
  Stmt statement(boolean mayYield) {
    if (atLabel()) {
      return labelled();
    }
    return switch (in.peek().key()) {
      case "{" -> block();
      case "if" -> choice();
      case "while" -> whileLoop();
      case "do" -> doLoop();
      case "for" -> forLoop();
      case "switch" -> new Stmt.Switch(afterKeyword(), body());
      case "break", "continue" -> ended(new Stmt.Leave(in.next()));
      case "goto" -> jump();
      case "return" -> exit();
      case "else" -> throw in.error(in.peek().span(), CMessage.MISPLACED_ELSE);
      case ";" -> ended(NOTHING);
      default -> evaluation(mayYield);
    };
  }

  private Stmt body() {
    if (!atLabel() && parser.declarations.startsDeclaration()) {
      throw in.expected("a statement", "a declaration needs braces around it here");
    }
    int level = in.enter();
    Stmt body = statement(false);
    in.leave(level);
    return body;
  }

  private boolean atLabel() {
    return in.at("case") || in.at("default") || (in.at(Token.Kind.NAME) && in.peek(1).is(":"));
  }

  private Stmt labelled() {
    List<Stmt> labels = new ArrayList<>();
    while (atLabel()) {
      Token first = in.next();
      labels.add(
          first.kind() == Token.Kind.NAME
              ? new Stmt.Target(first)
              : new Stmt.Case(
                  first.is("case") ? parser.expressions.conditional() : null, first.span()));
      if (in.at("...")) {
        throw in.error(in.peek().span(), CMessage.UNSUPPORTED_CASE_RANGE);
      }
      in.expect(":");
    }
    return new Stmt.Labelled(labels, in.at("}") ? NOTHING : item());
  }

  private Stmt choice() {
    return new Stmt.If(afterKeyword(), body(), in.accept("else") ? body() : null);
  }

  private Stmt whileLoop() {
    Span keyword = in.peek().span();
    return new Stmt.For(null, afterKeyword(), null, body(), keyword);
  }

  private Stmt doLoop() {
    in.expect("do");
    Stmt body = body();
    in.expect("while");
    return ended(new Stmt.Do(body, parser.expressions.enclosed("(", ")")));
  }

  private Stmt forLoop() {
    Span keyword = in.next().span();
    in.expect("(");
    parser.openScope();
    Stmt start =
        in.accept(";")
            ? null
            : parser.declarations.startsDeclaration()
                ? parser.declarations.declaration(false)
                : evaluation(false);
    Stmt loop = new Stmt.For(start, optionalUpTo(";"), optionalUpTo(")"), body(), keyword);
    parser.closeScope();
    return loop;
  }

  private @Nullable Expr optionalUpTo(String end) {
    Expr expression = in.at(end) ? null : parser.expressions.expression();
    in.expect(end);
    return expression;
  }

  private Stmt jump() {
    in.expect("goto");
    return ended(new Stmt.Goto(in.expectName()));
  }

  private Stmt exit() {
    Span keyword = in.next().span();
    return ended(
        new Stmt.Return(
            in.at(";") || in.at("}") ? null : parser.expressions.expression(), keyword));
  }

  private Stmt evaluation(boolean mayYield) {
    Token first = in.peek();
    Expr expression = parser.expressions.expression();
    boolean runsOn =
        first.kind() == Token.Kind.NAME
            && !in.at(";")
            && !in.at("}")
            && !in.at(Token.Kind.END)
            && (in.at("{") || expression instanceof Expr.Name);
    String meant = runsOn ? Spelling.nearest(first.text(), LEADING_KEYWORDS) : null;
    if (meant != null) {
      throw in.error(first.span(), CMessage.MISSPELT_KEYWORD, first.text(), meant);
    }
    return mayYield && in.at(Token.Kind.END)
        ? new Stmt.Result(expression)
        : ended(new Stmt.Evaluate(expression));
  }

  private Expr afterKeyword() {
    in.next();
    return parser.expressions.enclosed("(", ")");
  }

  private Stmt ended(Stmt statement) {
    parser.semicolon();
    return statement;
  }
}
