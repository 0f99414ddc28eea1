package pvm.compiler.pascal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/**
 * Parses a program. It holds what the parsers of declarations, types, statements and expressions
 * share.
 */
public final class Parser {
  final TokenStream in;
  final DeclarationParser declarations;
  final TypeSpecParser types;
  final StatementParser statements;
  final ExpressionParser expressions;

  /** Whether the source is a fragment, whose last semicolon may be left out. */
  boolean fragment;

  /** Cleared when an error has lost a declaration or the structure of the blocks. */
  boolean sound = true;

  private final Directives directives;

  public Parser(Diagnostics diagnostics, Directives directives) {
    this.in = new TokenStream(new PascalLexer(diagnostics, directives)::next, diagnostics);
    this.directives = directives;
    this.declarations = new DeclarationParser(this);
    this.types = new TypeSpecParser(this);
    this.statements = new StatementParser(this);
    this.expressions = new ExpressionParser(this);
  }

  /** program = [ header ] block "." */
  public Decl.Unit program() {
    List<Expr.Name> files = new ArrayList<>();
    Expr.Name name = header(files);
    try {
      Decl.Block block = declarations.block();
      if (!in.accept(".")) {
        sound = false;
        in.expected(
            "'.' after the program's last 'end'",
            in.at(Token.Kind.END) ? "" : "is there an 'end' too many, or a 'begin' too few?");
      }
      return new Decl.Unit(name, files, block, sound);
    } catch (TokenStream.SyntaxError e) {
      return new Decl.Unit(
          name,
          files,
          new Decl.Block(List.of(), new Stmt.Compound(List.of(), in.peek().span())),
          false);
    }
  }

  /** fragment = [ header ] { declarations | statement ";" } [ "." ] */
  public Decl.Unit fragment() {
    fragment = true;
    Span start = in.peek().span();
    List<Expr.Name> files = new ArrayList<>();
    Expr.Name name = in.at("program") ? header(files) : null;
    List<Decl> declared = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    while (!in.at(Token.Kind.END) && !in.accept(".") && !in.diagnostics().hasErrors()) {
      if (DeclarationParser.STARTS.contains(in.peek().key())) {
        declarations.sections(declared);
      } else if (!in.accept(";")) {
        body.add(statements.recovering());
        if (!in.at(Token.Kind.END) && !in.at(".") && !in.at(";")) {
          in.expected("';'", "");
        }
      }
    }
    return new Decl.Unit(
        name,
        files,
        new Decl.Block(declared, new Stmt.Compound(body, in.since(start))),
        !in.diagnostics().hasErrors());
  }

  /** header = "program" name [ "(" names ")" ] ";" */
  private Expr.@Nullable Name header(List<Expr.Name> files) {
    if (atWord("unit") || atWord("library")) {
      throw unsupported("units of one's own");
    }
    if (!in.accept("program")) {
      extension(in.peek().span(), "a program without a header");
      return null;
    }
    try {
      Expr.Name name = name();
      while (extended() && in.accept(".")) {
        name();
      }
      if (in.accept("(")) {
        files.addAll(in.at(")") && extended() ? List.of() : names());
        in.expect(")");
      }
      semicolon();
      return name;
    } catch (TokenStream.SyntaxError e) {
      declarations.recover();
      return null;
    }
  }

  Expr.Name name() {
    return Expr.Name.of(in.expectName());
  }

  /** names = name { "," name } */
  List<Expr.Name> names() {
    List<Expr.Name> names = new ArrayList<>();
    do {
      names.add(name());
    } while (in.accept(","));
    return names;
  }

  /** A label: a number, or as an extension a name. */
  Expr.Name label() {
    if (!in.at(Token.Kind.INTEGER)) {
      Expr.Name name = name();
      extension(name.span(), "a name as a label");
      return name;
    }
    Token number = in.next();
    String value = number.text().replaceFirst("^0+(?=.)", "");
    if (value.length() > 4) {
      extension(number.span(), "a label above 9999");
    }
    return new Expr.Name(value, value, number.span());
  }

  /** A semicolon that is missing at the end of a line is taken as read. */
  void semicolon() {
    if (in.accept(";") || (fragment && in.at(Token.Kind.END))) {
      return;
    }
    if (!startsLine()) {
      throw in.expected("';'", "");
    }
    in.missing(";");
  }

  boolean startsLine() {
    return in.diagnostics().lineOf(in.peek().span())
        > in.diagnostics().lineOf(in.previous().span());
  }

  /** Whether a word stands here that is special in this place but is not reserved. */
  boolean atWord(String word) {
    return extended() && in.at(Token.Kind.NAME) && in.peek().text().equalsIgnoreCase(word);
  }

  boolean has(Dialect.Trait trait) {
    return directives.dialect().has(trait);
  }

  boolean extended() {
    return has(Dialect.Trait.EXTENSIONS);
  }

  void extension(Span span, String what) {
    directives.dialect().extension(in.diagnostics(), span, what);
  }

  Diagnostics.GiveUp unsupported(String feature) {
    return in.diagnostics().fatal(in.peek().span(), PascalMessage.UNSUPPORTED_FEATURE, feature);
  }
}
