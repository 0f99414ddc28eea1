package pvm.compiler.pascal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Parses blocks and the declarations in them. */
final class DeclarationParser {
  /** The sections, in the order that the standard asks for. */
  private static final List<String> ORDER =
      List.of("uses", "label", "const", "type", "var", "procedure");

  static final Set<String> STARTS =
      Set.of("uses", "label", "const", "type", "var", "procedure", "function");

  private static final Set<String> RESUME =
      Set.of("label", "const", "type", "var", "procedure", "function", "begin", ";");
  private static final Set<String> HARMLESS_DIRECTIVES =
      Set.of("inline", "overload", "far", "near", "register", "cdecl", "stdcall", "pascal");

  private final Parser parser;
  private final TokenStream in;

  DeclarationParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  /** block = { section } compound */
  Decl.Block block() {
    int level = in.enter();
    List<Decl> declared = new ArrayList<>();
    sections(declared);
    while (!in.at("begin")) {
      refuseUnsupported();
      TokenStream.SyntaxError error =
          in.expected(
              "a declaration or 'begin'",
              in.at(Token.Kind.NAME) && in.peek(1).is(":")
                  ? "variables are declared after 'var'"
                  : "");
      if (in.at(Token.Kind.END) || !in.peek(1).is(":")) {
        throw error;
      }
      recover();
      sections(declared);
    }
    Decl.Block block = new Decl.Block(declared, parser.statements.compound());
    in.leave(level);
    return block;
  }

  private void refuseUnsupported() {
    if (parser.atWord("asm")) {
      throw parser.unsupported("assembler statements");
    }
    if (parser.atWord("constructor") || parser.atWord("destructor")) {
      throw parser.unsupported("objects and classes");
    }
    if (parser.atWord("operator")) {
      throw parser.unsupported("overloaded operators");
    }
    if (parser.atWord("generic")) {
      throw parser.unsupported("generics");
    }
  }

  void sections(List<Decl> declared) {
    int last = -1;
    while (STARTS.contains(in.peek().key())) {
      Token keyword = in.next();
      int rank = ORDER.indexOf(keyword.is("function") ? "procedure" : keyword.text());
      if (!parser.fragment && (rank < last || (rank == last && rank < ORDER.size() - 1))) {
        parser.extension(keyword.span(), "a '" + keyword.text() + "' section at this place");
      }
      last = rank;
      section(keyword, declared);
    }
  }

  private void section(Token keyword, List<Decl> declared) {
    Span start = in.peek().span();
    List<Decl.TypeDefinition> types = new ArrayList<>();
    do {
      try {
        switch (keyword.text()) {
          case "const" -> declared.add(constant());
          case "var" -> declared.add(variables());
          case "type" -> types.add(typeDefinition());
          case "uses", "label" -> declared.add(list(keyword.is("uses")));
          default -> declared.add(routine(keyword));
        }
      } catch (TokenStream.SyntaxError e) {
        recover();
      }
    } while (continues(keyword));
    if (!types.isEmpty()) {
      declared.add(new Decl.Types(types, in.since(start)));
    }
  }

  /** In a fragment, a name may also start a statement. */
  private boolean continues(Token keyword) {
    if (!in.at(Token.Kind.NAME)
        || !(keyword.is("const") || keyword.is("type") || keyword.is("var"))) {
      return false;
    }
    Token second = in.peek(1);
    boolean declares = second.is(":") || (keyword.is("var") ? second.is(",") : second.is("="));
    if (!declares) {
      refuseUnsupported();
    }
    return declares || !parser.fragment;
  }

  /** Skips the rest of a declaration. */
  void recover() {
    parser.sound = false;
    in.skipTo(RESUME);
    in.accept(";");
  }

  private Decl list(boolean units) {
    Span start = in.peek().span();
    List<Expr.Name> names = new ArrayList<>();
    do {
      names.add(units ? parser.name() : parser.label());
    } while (in.accept(","));
    parser.semicolon();
    return units ? new Decl.Uses(names, in.since(start)) : new Decl.Labels(names, in.since(start));
  }

  /** constant = name [ ":" type ] "=" expression ";" */
  private Decl constant() {
    Expr.Name name = parser.name();
    TypeSpec type = in.accept(":") ? parser.types.type() : null;
    if (type != null) {
      parser.extension(type.span(), "a constant with a type");
    }
    in.expect("=", in.at(":=") ? "a constant is defined with =" : "");
    Expr value = type == null ? parser.expressions.constant(true) : parser.expressions.expression();
    parser.semicolon();
    return new Decl.Constant(name, type, value, in.since(name.span()));
  }

  private Decl.TypeDefinition typeDefinition() {
    Expr.Name name = parser.name();
    in.expect("=", in.at(":") ? "a type is defined with =" : "");
    if (parser.extended()) {
      in.accept("type");
    }
    Decl.TypeDefinition definition = new Decl.TypeDefinition(name, parser.types.type());
    parser.semicolon();
    return definition;
  }

  /** variables = names ":" type [ "=" expression ] ";" */
  private Decl variables() {
    List<Expr.Name> names = parser.names();
    in.expect(":", in.at(":=") ? "statements come after 'begin'" : "");
    TypeSpec type = parser.types.type();
    if (parser.atWord("absolute")) {
      throw parser.unsupported("absolute variables");
    }
    Expr initial = in.accept("=") ? parser.expressions.expression() : null;
    if (initial != null) {
      parser.extension(initial.span(), "an initial value");
    }
    parser.semicolon();
    return new Decl.Variables(names, type, initial, in.since(names.get(0).span()));
  }

  /** routine = ( "procedure" | "function" ) name signature ";" ( "forward" | block ) ";" */
  private Decl routine(Token keyword) {
    Expr.Name name = new Expr.Name("", "", keyword.span());
    TypeSpec.Signature signature = new TypeSpec.Signature(false, List.of(), null, keyword.span());
    try {
      name = parser.name();
      if (in.at(".") && parser.extended()) {
        throw parser.unsupported("objects and classes");
      }
      signature = parser.types.signature(keyword);
      if (!in.at(Token.Kind.END)) {
        parser.semicolon();
      }
    } catch (TokenStream.SyntaxError e) {
      // The block must still be read as this routine's, or its end would seem to be the program's.
      parser.sound = false;
      in.skipTo(Set.of("begin", "procedure", "function", "label", "type"));
    }
    Decl.Block block = directives() ? null : block();
    if (block != null) {
      parser.semicolon();
    }
    return new Decl.Routine(name, signature, block, in.since(keyword.span()));
  }

  /** Reads the words after a heading, and says whether one of them is forward. */
  private boolean directives() {
    boolean forward = false;
    while (in.at(Token.Kind.NAME)) {
      String word = in.peek().text().toLowerCase(Locale.ROOT);
      if (parser.atWord("external") || parser.atWord("interrupt")) {
        throw parser.unsupported(word + " routines");
      }
      if (parser.atWord("assembler")) {
        throw parser.unsupported("assembler statements");
      }
      if (!word.equals("forward") && !(parser.extended() && HARMLESS_DIRECTIVES.contains(word))) {
        break;
      }
      forward |= word.equals("forward");
      in.next();
      if (!parser.extended() || in.at(";")) {
        parser.semicolon();
      }
    }
    return forward;
  }
}
