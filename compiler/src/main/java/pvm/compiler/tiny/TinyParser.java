package pvm.compiler.tiny;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.TinyMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.syntax.Spelling;
import pvm.pcode.type.Type;

/** Parses TINY, with a method for each rule of its grammar. */
final class TinyParser {
  private static final Type INTEGER = Type.Scalar.INT64;
  private static final Set<String> AFTER_SEQUENCE = Set.of("else", "end", "until");
  private static final Set<String> AFTER_STATEMENT = Set.of(";", "else", "end", "until");

  private final TokenStream in;
  private final Diagnostics diagnostics;
  private final TinyFrontEnd scope;
  private final ProcedureSymbol main;
  private final boolean fragment;

  TinyParser(Diagnostics diagnostics, TinyFrontEnd scope, ProcedureSymbol main, boolean fragment) {
    this.in = new TokenStream(new TinyLexer(diagnostics)::next, diagnostics);
    this.diagnostics = diagnostics;
    this.scope = scope;
    this.main = main;
    this.fragment = fragment;
  }

  /** program = sequence */
  Statement program() {
    List<Statement> statements = new ArrayList<>(List.of(sequence(fragment)));
    while (!in.at(Token.Kind.END)) {
      in.error(in.peek().span(), TinyMessage.STRAY_KEYWORD, in.peek().text());
      in.next();
      in.accept(";");
      sequence(false);
    }
    if (!fragment) {
      statements.add(new Statement.Return(null, diagnostics.lineOf(in.previous().span())));
    }
    return new Statement.Block(statements);
  }

  /** sequence = statement { ";" statement } [ ";" ] */
  private Statement sequence(boolean mayEndInValue) {
    List<Statement> statements = new ArrayList<>();
    int level = in.enter();
    while (!atEndOfSequence()) {
      try {
        statements.add(statement(mayEndInValue));
        if (!in.accept(";") && !atEndOfSequence()) {
          in.missing(";");
        }
      } catch (TokenStream.SyntaxError e) {
        in.skipTo(AFTER_STATEMENT);
        in.accept(";");
      }
    }
    in.leave(level);
    return new Statement.Block(statements);
  }

  private boolean atEndOfSequence() {
    return in.at(Token.Kind.END) || AFTER_SEQUENCE.contains(in.peek().key());
  }

  private Statement statement(boolean mayBeValue) {
    int line = line();
    if (in.accept("if")) {
      return ifStatement(line);
    } else if (in.accept("while")) {
      Expression condition = header("do");
      return new Statement.While(
          condition, body("while", line), Statement.Block.EMPTY, new Statement.Exits(main), line);
    } else if (in.accept("repeat")) {
      Statement body = sequence(false);
      int untilLine = line();
      in.expect("until", "the 'repeat' on line " + line + " needs it");
      return new Statement.Repeat(body, expression(), new Statement.Exits(main), untilLine);
    } else if (in.accept("read")) {
      return new Statement.Evaluate(
          new Expression.Assign(variable(), Expressions.call(SystemRoutine.READ_NUMBER)), line);
    } else if (in.accept("write")) {
      return new Statement.Evaluate(
          Expressions.call(SystemRoutine.WRITE_NUMBER, expression()), line);
    } else if (atAssignment()) {
      return new Statement.Evaluate(expression(), line);
    }
    return bareExpression(mayBeValue, line);
  }

  private Statement bareExpression(boolean allowed, int line) {
    Token first = in.peek();
    if (allowed) {
      Expression value = expression();
      if (in.at(Token.Kind.END) || (in.at(";") && in.peek(1).kind() == Token.Kind.END)) {
        main.setResult(value.type());
        return new Statement.Yield(value, line);
      }
    } else if (first.kind() == Token.Kind.NAME && in.peek(1).is("=")) {
      throw in.error(in.peek(1).span(), TinyMessage.EQUALS_FOR_ASSIGNMENT);
    }
    String keyword = Spelling.nearest(first.text(), new TreeSet<>(TinyLexer.KEYWORDS));
    throw in.error(first.span(), TinyMessage.NO_STATEMENT, first.text(), keyword);
  }

  /** if = "if" expression "then" sequence [ "else" sequence ] "end" */
  private Statement ifStatement(int line) {
    Expression condition = header("then");
    Statement then = sequence(false);
    if (in.accept("else")) {
      return new Statement.If(condition, then, body("if", line), line);
    }
    in.expect("end", "the 'if' on line " + line + " needs it");
    return new Statement.If(condition, then, Statement.Block.EMPTY, line);
  }

  /** A condition and the word after it. An error here must not lose the 'end' that follows. */
  private Expression header(String word) {
    try {
      Expression condition = expression();
      if (!in.accept(word)) {
        in.missing(word);
      }
      return condition;
    } catch (TokenStream.SyntaxError e) {
      in.skipTo(Set.of(word, ";", "end"));
      in.accept(word);
      return Expressions.FALSE;
    }
  }

  private Statement body(String opener, int line) {
    Statement body = sequence(false);
    in.expect("end", "the '" + opener + "' on line " + line + " needs it");
    return body;
  }

  /** expression = name ":=" expression | sum [ relation sum ] */
  private Expression expression() {
    int level = in.enter();
    Expression result;
    if (atAssignment()) {
      Expression.Place target = variable();
      in.next();
      result = new Expression.Assign(target, expression());
    } else {
      result = sum();
      Opcode relation = relation(in.peek());
      if (relation != null) {
        in.next();
        result = new Expression.Binary(relation, result, sum(), Type.Scalar.BOOLEAN);
      }
    }
    in.leave(level);
    return result;
  }

  private boolean atAssignment() {
    return in.at(Token.Kind.NAME) && in.peek(1).is(":=");
  }

  private static @Nullable Opcode relation(Token token) {
    return switch (token.key()) {
      case "=" -> Opcode.EQU;
      case "<>", "!=" -> Opcode.NEQ;
      case "<" -> Opcode.LES;
      case "<=" -> Opcode.LEQ;
      case ">" -> Opcode.GRT;
      case ">=" -> Opcode.GEQ;
      default -> null;
    };
  }

  /** sum = term { ( "+" | "-" ) term }. Nothing is folded, so listings are those of the book. */
  private Expression sum() {
    int level = in.enter();
    Span first = in.peek().span();
    Expression result = term();
    while (in.at("+") || in.at("-")) {
      in.enter();
      result =
          new Expression.Binary(
              in.next().is("+") ? Opcode.ADI : Opcode.SBI, result, term(), INTEGER);
      main.locate(result, in.since(first));
    }
    in.leave(level);
    return result;
  }

  /** term = factor { ( "*" | "/" ) factor } */
  private Expression term() {
    int level = in.enter();
    Span first = in.peek().span();
    Expression result = factor();
    while (in.at("*") || in.at("/")) {
      in.enter();
      result =
          new Expression.Binary(
              in.next().is("*") ? Opcode.MPI : Opcode.DVI, result, factor(), INTEGER);
      main.locate(result, in.since(first));
    }
    in.leave(level);
    return result;
  }

  /** factor = number | name | "(" expression ")" | "-" factor */
  private Expression factor() {
    if (in.accept("-")) {
      in.enter();
      return in.at(Token.Kind.INTEGER)
          ? number("-")
          : new Expression.Unary(Opcode.NGI, Operand.NONE, factor(), INTEGER);
    }
    if (in.accept("(")) {
      Expression inner = expression();
      in.expect(")");
      return inner;
    }
    if (in.at(Token.Kind.INTEGER)) {
      return number("");
    }
    if (in.at(Token.Kind.NAME)) {
      return variable();
    }
    throw in.expected("an expression", "");
  }

  private Expression number(String sign) {
    Token token = in.next();
    try {
      return new Expression.Constant(INTEGER, Long.parseLong(sign + token.text()));
    } catch (NumberFormatException e) {
      diagnostics.error(token.span(), TinyMessage.NUMBER_TOO_WIDE, Long.MAX_VALUE);
      return Expressions.FALSE;
    }
  }

  private Expression.Place variable() {
    return new Expression.Name(scope.variable(in.expectName().text()));
  }

  private int line() {
    return diagnostics.lineOf(in.peek().span());
  }
}
