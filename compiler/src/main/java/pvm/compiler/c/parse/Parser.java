package pvm.compiler.c.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/**
 * Parses a whole source. Whether {@code a * b} declares or multiplies depends on what {@code a} is,
 * so the parser keeps track of which names are types.
 */
public final class Parser {
  final TokenStream in;
  final ExpressionParser expressions;
  final DeclarationParser declarations;
  private final StatementParser statements;

  private final Set<String> typeNames;

  /** For each open scope, the names that it has added to the type names or taken from them. */
  private final Deque<List<String>> changes = new ArrayDeque<>();

  private int repairs;

  /** A parser for which these names are types, until the source says otherwise. */
  public Parser(TokenStream in, Set<String> typeNames) {
    this.in = in;
    this.typeNames = new HashSet<>(typeNames);
    this.expressions = new ExpressionParser(this, in);
    this.declarations = new DeclarationParser(this, in);
    this.statements = new StatementParser(this, in);
    openScope();
  }

  /** Declarations and functions; in a fragment also statements, and a last expression. */
  public List<Stmt> source(boolean fragment) {
    List<Stmt> items = new ArrayList<>();
    while (!in.at(Token.Kind.END)) {
      int depth = changes.size();
      int level = in.enter();
      try {
        if (in.at("}")) {
          in.error(in.next().span(), CMessage.STRAY_BRACE);
        } else if (!in.accept(";")) {
          items.add(topLevel(fragment));
        }
      } catch (TokenStream.SyntaxError e) {
        recover(depth);
      }
      in.leave(level);
    }
    return items;
  }

  /** Whether the tree holds all that was written: nothing was wrong but missing semicolons. */
  public boolean lostNothing() {
    return in.diagnostics().errorCount() == repairs;
  }

  private Stmt topLevel(boolean fragment) {
    // An old program may leave out the int before a function, as in main() {...}.
    boolean untyped =
        in.at(Token.Kind.NAME)
            && in.peek(1).is("(")
            && (declarations.startsType(in.peek(2))
                || (in.peek(2).is(")") && in.peek(3).is("{"))
                || (!fragment && in.peek(2).kind() == Token.Kind.NAME));
    if (untyped || declarations.startsDeclaration()) {
      return declarations.declaration(true);
    }
    if (!fragment) {
      throw in.expected("a declaration or a function", "statements stand inside functions");
    }
    return statements.statement(true);
  }

  /** The block that starts here. */
  Stmt.Block block() {
    return statements.block();
  }

  /** Skips to the end of a faulty statement, and closes the scopes that it opened. */
  void recover(int depth) {
    while (changes.size() > depth) {
      closeScope();
    }
    int braces = 0;
    while (!in.at(Token.Kind.END) && !(braces == 0 && in.at("}"))) {
      Token token = in.next();
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (braces == 0 && (token.is(";") || token.is("}"))) {
        break;
      }
    }
    in.skipTo(Set.of(in.peek().key()));
  }

  /** Takes a semicolon. One that is missing at the end of a line is reported and taken as read. */
  void semicolon() {
    if (in.accept(";")) {
      return;
    }
    Diagnostics diagnostics = in.diagnostics();
    if (!in.at("}")
        && diagnostics.lineOf(in.peek().span()) == diagnostics.lineOf(in.previous().span())) {
      throw in.expected("';'", "");
    }
    int errors = diagnostics.errorCount();
    in.missing(";");
    repairs += in.at(Token.Kind.END) ? 0 : diagnostics.errorCount() - errors;
  }

  /** Opens a scope, and returns how many were open before. */
  int openScope() {
    changes.push(new ArrayList<>());
    return changes.size() - 1;
  }

  void closeScope() {
    for (String name : changes.pop()) {
      toggle(name);
    }
  }

  void declare(Token name, boolean isType) {
    if (isTypeName(name) != isType) {
      toggle(name.text());
      changes.element().add(name.text());
    }
  }

  boolean isTypeName(Token token) {
    return token.kind() == Token.Kind.NAME && typeNames.contains(token.text());
  }

  Set<String> typeNames() {
    return new TreeSet<>(typeNames);
  }

  private void toggle(String name) {
    if (!typeNames.remove(name)) {
      typeNames.add(name);
    }
  }
}
