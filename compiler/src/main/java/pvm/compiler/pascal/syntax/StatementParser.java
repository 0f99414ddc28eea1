package pvm.compiler.pascal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Parses statements. After an error it resumes at the next statement. */
final class StatementParser {
  private static final Set<String> STARTS =
      Token.keys("begin", "if", "while", "repeat", "for", "case", "with", "goto");
  private static final Set<String> FOLLOW = Token.keys(";", "end", "until", "else");
  private static final Set<String> RESUME =
      Token.keys(";", "end", "until", "begin", "repeat", "case");
  private static final Set<String> NEVER_WITHIN = Token.keys("procedure", "function", ".");
  private static final Set<String> ASSIGNMENTS = Token.keys(":=", "+=", "-=", "*=", "/=");

  private final Parser parser;
  private final TokenStream in;

  StatementParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  /** compound = "begin" sequence "end" */
  Stmt.Compound compound() {
    Token begin = in.expect("begin");
    Stmt.Compound body = sequence();
    close("end", begin);
    return new Stmt.Compound(body.statements(), in.since(begin.span()));
  }

  private void close(String word, Token opener) {
    if (!in.accept(word)) {
      parser.sound = false;
      throw in.expected(
          "'" + word + "'",
          "the '"
              + opener.text()
              + "' on line "
              + in.diagnostics().lineOf(opener.span())
              + " needs it");
    }
  }

  /** sequence = statement { ";" statement } */
  private Stmt.Compound sequence() {
    Span start = in.peek().span();
    List<Stmt> statements = new ArrayList<>();
    while (true) {
      statements.add(recovering());
      if (in.accept(";")) {
        continue;
      }
      if (in.at("end")
          || in.at("until")
          || in.at(Token.Kind.END)
          || NEVER_WITHIN.contains(in.peek().key())) {
        return new Stmt.Compound(statements, in.since(start));
      }
      if (in.at("else")) {
        in.error(
            in.peek().span(),
            in.previous().is(";")
                ? PascalMessage.SEMICOLON_BEFORE_ELSE
                : PascalMessage.MISPLACED_ELSE);
        in.next();
      } else if (STARTS.contains(in.peek().key())
          || (in.at(Token.Kind.NAME) && parser.startsLine())) {
        in.missing(";");
      } else {
        in.expected("';'", "");
        in.next();
        in.skipTo(RESUME);
      }
    }
  }

  /** A statement; one with an error is skipped. */
  Stmt recovering() {
    int level = in.enter();
    Span start = in.peek().span();
    try {
      return statement();
    } catch (TokenStream.SyntaxError e) {
      if (!NEVER_WITHIN.contains(in.peek().key())) {
        in.skipTo(RESUME);
      }
      return new Stmt.Compound(List.of(), start);
    } finally {
      in.leave(level);
    }
  }

  private Stmt statement() {
    Token first = in.peek();
    if (FOLLOW.contains(first.key()) || NEVER_WITHIN.contains(first.key())) {
      return new Stmt.Compound(List.of(), first.span());
    }
    if (first.is("begin")) {
      return compound();
    }
    if (!STARTS.contains(first.key())) {
      return simple(first);
    }
    in.next();
    return switch (first.text()) {
      case "if" ->
          new Stmt.If(
              condition("then"),
              recovering(),
              in.accept("else") ? recovering() : null,
              in.since(first.span()));
      case "while" -> new Stmt.While(condition("do"), recovering(), in.since(first.span()));
      case "repeat" -> repeat(first);
      case "for" -> forStatement(first);
      case "case" -> caseStatement(first);
      case "with" -> with(first);
      default -> new Stmt.Goto(parser.label(), in.since(first.span()));
    };
  }

  /** A statement that starts with no keyword: a label, an assignment or a call. */
  private Stmt simple(Token first) {
    boolean name = first.kind() == Token.Kind.NAME;
    if ((name || first.kind() == Token.Kind.INTEGER) && in.peek(1).is(":") && !in.peek(2).is("=")) {
      Expr.Name label = parser.label();
      in.next();
      return new Stmt.Labelled(label, recovering(), in.since(first.span()));
    }
    refuseUnsupported();
    if (!name && !(parser.extended() && first.is("(")) && !parser.fragment) {
      throw in.expected(
          "a statement", first.is("var") ? "variables are declared before 'begin'" : "");
    }
    Expr target = parser.fragment ? parser.expressions.expression() : parser.expressions.factor();
    if (ASSIGNMENTS.contains(in.peek().key())) {
      String operator = in.next().text().replace(":", "").replace("=", "");
      return new Stmt.Assign(
          target, operator, parser.expressions.expression(), in.since(first.span()));
    }
    if (in.at("=") || in.at(":")) {
      throw in.expected("':='", "an assignment is written with :=");
    }
    return new Stmt.Perform(target, target.span());
  }

  /** These words are not reserved, so it is what follows them that gives them away. */
  private void refuseUnsupported() {
    boolean special = parser.atWord("try") || parser.atWord("raise") || parser.atWord("asm");
    if (special && (in.peek(1).kind() == Token.Kind.NAME || STARTS.contains(in.peek(1).key()))) {
      throw parser.unsupported(
          parser.atWord("asm") ? "assembler statements" : "exceptions (try and raise)");
    }
  }

  /** An expression and the word after it. What follows is parsed even if these have an error. */
  private Expr condition(String word) {
    Span start = in.peek().span();
    try {
      Expr condition = parser.expressions.expression();
      if (in.at(":=")) {
        throw in.expected("'" + word + "'", "a comparison is written with =");
      }
      if (!in.accept(word)) {
        if (!parser.startsLine() && !in.at(Token.Kind.NAME) && !in.at("begin")) {
          throw in.expected("'" + word + "'", "");
        }
        in.missing(word);
      }
      return condition;
    } catch (TokenStream.SyntaxError e) {
      in.skipTo(Set.of("then", "do", "of", "begin", ";", "end"));
      if (in.at("then") || in.at("do") || in.at("of")) {
        in.next();
      }
      return new Expr.Name("", "", start);
    }
  }

  private Stmt repeat(Token keyword) {
    Stmt.Compound body = sequence();
    close("until", keyword);
    return new Stmt.Repeat(body, parser.expressions.expression(), in.since(keyword.span()));
  }

  private Stmt forStatement(Token keyword) {
    Expr.Name counter = parser.name();
    if (parser.extended() && in.accept("in")) {
      return new Stmt.ForIn(counter, condition("do"), recovering(), in.since(keyword.span()));
    }
    in.expect(":=", in.at("=") ? "an assignment is written with :=" : "");
    Expr first = parser.expressions.expression();
    boolean up = !in.accept("downto");
    if (up && !in.accept("to")) {
      throw in.expected("'to' or 'downto'", "");
    }
    return new Stmt.For(
        counter, first, up, condition("do"), recovering(), in.since(keyword.span()));
  }

  private Stmt with(Token keyword) {
    in.enter();
    Expr record = parser.expressions.factor();
    if (in.accept(",")) {
      return new Stmt.With(record, with(keyword), in.since(keyword.span()));
    }
    in.expect("do");
    return new Stmt.With(record, recovering(), in.since(keyword.span()));
  }

  /** case = "case" expression "of" { labels ":" statement ";" } [ "else" sequence ] "end" */
  private Stmt caseStatement(Token keyword) {
    Expr selector = condition("of");
    List<Stmt.Arm> arms = new ArrayList<>();
    Stmt otherwise = null;
    do {
      try {
        if (atOthers()) {
          refuseSecondDefault(otherwise);
          in.next();
          in.next();
          otherwise = recovering();
        } else {
          List<Expr> labels = parser.expressions.caseLabels();
          arms.add(
              new Stmt.Arm(
                  labels,
                  atOtherwise() ? new Stmt.Compound(List.of(), keyword.span()) : recovering()));
        }
      } catch (TokenStream.SyntaxError e) {
        in.skipTo(RESUME);
        recovering();
      }
      if (!atEndOfArms() && !in.accept(";")) {
        in.missing(";");
        if (!parser.startsLine()) {
          in.skipTo(Set.of(";", "end"));
        }
        if (!in.accept(";") && in.peek().kind() == Token.Kind.KEYWORD) {
          break;
        }
      }
    } while (!atEndOfArms());
    if (atOtherwise()) {
      refuseSecondDefault(otherwise);
      parser.extension(in.next().span(), "'else' in a case statement");
      otherwise = sequence();
    }
    close("end", keyword);
    return new Stmt.Case(selector, arms, otherwise, in.since(keyword.span()));
  }

  private void refuseSecondDefault(@Nullable Stmt first) {
    if (first != null) {
      in.diagnostics().error(in.peek().span(), PascalMessage.SECOND_OTHERS);
    }
  }

  private boolean atOthers() {
    return parser.has(Dialect.Trait.OTHERS_LABEL)
        && in.at(Token.Kind.NAME)
        && in.peek().text().equalsIgnoreCase("others")
        && in.peek(1).is(":");
  }

  private boolean atOtherwise() {
    return in.at("else")
        || (parser.atWord("otherwise") && !in.peek(1).is(":") && !in.peek(1).is(":="));
  }

  private boolean atEndOfArms() {
    return in.at("end")
        || in.at("until")
        || atOtherwise()
        || in.at(Token.Kind.END)
        || NEVER_WITHIN.contains(in.peek().key());
  }
}
