package pvm.compiler.c.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.syntax.Declarator;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Initializer;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.syntax.TypeName;
import pvm.compiler.message.CMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Parses declarations, with their specifiers, declarators and initializers. */
final class DeclarationParser {
  private static final Set<String> STORAGE =
      Set.of("typedef", "extern", "static", "auto", "register");
  private static final Set<String> QUALIFIERS = Set.of("const", "volatile", "restrict", "inline");
  private static final Set<String> TYPE_WORDS =
      Set.of(
          "void",
          "_Bool",
          "char",
          "short",
          "int",
          "long",
          "float",
          "double",
          "signed",
          "unsigned",
          "_Complex",
          "_Imaginary");
  private static final Set<String> TAGS = Set.of("struct", "union", "enum");

  private final Parser parser;
  private final TokenStream in;

  DeclarationParser(Parser parser, TokenStream in) {
    this.parser = parser;
    this.in = in;
  }

  boolean startsType(Token token) {
    String key = token.key();
    return TYPE_WORDS.contains(key)
        || TAGS.contains(key)
        || QUALIFIERS.contains(key)
        || STORAGE.contains(key)
        || parser.isTypeName(token);
  }

  /** Two names in a row on one line can only be a declaration with an unknown type. */
  boolean startsDeclaration() {
    return startsType(in.peek())
        || (in.at(Token.Kind.NAME)
            && in.peek(1).kind() == Token.Kind.NAME
            && in.diagnostics().lineOf(in.peek().span())
                == in.diagnostics().lineOf(in.peek(1).span()));
  }

  /** A declaration, or at the top level the definition of a function. */
  Stmt declaration(boolean topLevel) {
    Specifiers specifiers = specifiers();
    List<Stmt.Declared> names = new ArrayList<>();
    boolean tagged =
        specifiers.base() instanceof Specifiers.Struct
            || specifiers.base() instanceof Specifiers.Enumeration;
    if (!tagged || in.at(Token.Kind.NAME) || in.at("*") || in.at("(")) {
      do {
        Declarator declarator = declarator(true);
        Token name = requireNonNull(declarator.name());
        parser.declare(name, specifiers.storage().equals("typedef"));
        Declarator.Parameters parameters = declarator.parameters();
        if (parameters != null
            && names.isEmpty()
            && (in.at("{") || (isOldStyle(parameters) && startsType(in.peek())))) {
          if (!topLevel) {
            throw in.error(name.span(), CMessage.NESTED_FUNCTION);
          }
          return definition(name, specifiers, declarator, parameters);
        }
        names.add(new Stmt.Declared(name, declarator, in.accept("=") ? initializer() : null));
      } while (in.accept(","));
    }
    parser.semicolon();
    return new Stmt.Declaration(specifiers, names);
  }

  private Stmt definition(
      Token name, Specifiers specifiers, Declarator declarator, Declarator.Parameters written) {
    parser.openScope();
    List<TypeName> parameters =
        isOldStyle(written) ? oldStyleParameters(written.list()) : written.list();
    for (TypeName parameter : parameters) {
      Token parameterName = parameter.declarator().name();
      if (parameterName != null) {
        parser.declare(parameterName, false);
      }
    }
    List<Declarator.Step> steps = new ArrayList<>(declarator.steps());
    steps.set(steps.size() - 1, new Declarator.Parameters(parameters, true, written.variadic()));
    Stmt.Block body = parser.block();
    parser.closeScope();
    return new Stmt.Definition(
        name,
        new TypeName(specifiers, new Declarator(name, steps, declarator.span())),
        parameters,
        body,
        in.previous().span());
  }

  private static boolean isOldStyle(Declarator.Parameters parameters) {
    return !parameters.prototype() && !parameters.list().isEmpty();
  }

  /** Reads the declarations after {@code f(a, b)}. A parameter that has none stays an int. */
  private List<TypeName> oldStyleParameters(List<TypeName> listed) {
    Map<String, TypeName> parameters = new LinkedHashMap<>();
    for (TypeName parameter : listed) {
      parameters.put(requireNonNull(parameter.declarator().name()).text(), parameter);
    }
    while (!in.at("{")) {
      Stmt.Declaration declaration = plainDeclaration();
      for (Stmt.Declared declared : declaration.names()) {
        if (parameters.put(
                declared.name().text(),
                new TypeName(declaration.specifiers(), declared.declarator()))
            == null) {
          throw in.error(declared.name().span(), CMessage.NOT_A_PARAMETER, declared.name().text());
        }
      }
    }
    return List.copyOf(parameters.values());
  }

  /** A declaration without initializers, whose names hide no types: one of members, say. */
  private Stmt.Declaration plainDeclaration() {
    if (!startsType(in.peek()) && !in.at(Token.Kind.NAME)) {
      throw in.expected("a type", "");
    }
    Specifiers specifiers = specifiers();
    List<Stmt.Declared> names = new ArrayList<>();
    do {
      Declarator declarator = in.at(":") ? null : declarator(true);
      if (declarator == null || in.at(":")) {
        throw in.error(in.peek().span(), CMessage.UNSUPPORTED_BIT_FIELD);
      }
      names.add(new Stmt.Declared(requireNonNull(declarator.name()), declarator, null));
    } while (in.accept(","));
    parser.semicolon();
    return new Stmt.Declaration(specifiers, names);
  }

  /** The type in a cast or after {@code sizeof}. */
  TypeName typeName() {
    TypeName type = new TypeName(specifiersWithoutStorage(), declarator(false));
    if (type.declarator().name() != null) {
      throw in.error(type.span(), CMessage.NAME_IN_TYPE);
    }
    return type;
  }

  private Specifiers specifiersWithoutStorage() {
    Specifiers specifiers = specifiers();
    if (!specifiers.storage().isEmpty() && !specifiers.storage().equals("register")) {
      throw in.error(specifiers.span(), CMessage.MISPLACED_STORAGE, specifiers.storage());
    }
    return specifiers;
  }

  private Specifiers specifiers() {
    Span start = in.peek().span();
    String storage = "";
    boolean readOnly = false;
    List<String> words = new ArrayList<>();
    Specifiers.Base base = null;
    while (true) {
      String key = in.peek().key();
      if (STORAGE.contains(key) && storage.isEmpty()) {
        storage = in.next().text();
      } else if (QUALIFIERS.contains(key)) {
        readOnly |= in.next().is("const");
      } else if (base == null && TYPE_WORDS.contains(key)) {
        words.add(supported(in.next()));
      } else if (base != null || !words.isEmpty()) {
        return new Specifiers(
            storage,
            readOnly,
            base == null ? new Specifiers.Keywords(words) : base,
            in.since(start));
      } else if (TAGS.contains(key)) {
        base = supported(in.next()).equals("enum") ? enumeration() : struct();
      } else {
        base = named();
      }
    }
  }

  /** Refuses a keyword outside the subset. The parser can go on, since it knows the syntax. */
  private String supported(Token keyword) {
    switch (keyword.text()) {
      case "unsigned" -> in.diagnostics().error(keyword.span(), CMessage.UNSUPPORTED_UNSIGNED);
      case "union" -> in.diagnostics().error(keyword.span(), CMessage.UNSUPPORTED_UNION);
      case "_Complex", "_Imaginary" ->
          in.diagnostics().error(keyword.span(), CMessage.UNSUPPORTED_COMPLEX, keyword.text());
      default -> {}
    }
    return keyword.text();
  }

  /** The name of a type, or nothing, which in old programs means int. */
  private Specifiers.Base named() {
    Token name = in.peek();
    if (parser.isTypeName(name)) {
      return new Specifiers.Named(in.next());
    }
    if (name.kind() != Token.Kind.NAME) {
      throw in.expected("a type", "");
    }
    if (in.peek(1).kind() != Token.Kind.NAME && !in.peek(1).is("*")) {
      in.diagnostics().warning(name.span(), CMessage.IMPLICIT_INT, name.text());
      return new Specifiers.Keywords(List.of());
    }
    CMessage refusal = Headers.refusalOf(name.text());
    if (refusal != null) {
      in.diagnostics().error(name.span(), refusal, name.text());
    } else {
      Set<String> known = parser.typeNames();
      known.addAll(CLexer.KEYWORDS);
      in.diagnostics().unknown(name.span(), SourceMessage.UNKNOWN_TYPE, name.text(), known);
    }
    parser.declare(name, true);
    return new Specifiers.Named(in.next());
  }

  private Specifiers.Base struct() {
    Token tag = in.at("{") ? null : in.expectName();
    if (!in.accept("{")) {
      return new Specifiers.Struct(tag, null);
    }
    int level = in.enter();
    List<Stmt.Declaration> members = new ArrayList<>();
    while (!in.accept("}")) {
      if (!in.accept(";")) {
        members.add(plainDeclaration());
      }
    }
    in.leave(level);
    return new Specifiers.Struct(tag, members);
  }

  private Specifiers.Base enumeration() {
    Token tag = in.at("{") ? null : in.expectName();
    if (!in.accept("{")) {
      return new Specifiers.Enumeration(tag, null);
    }
    List<Specifiers.Enumerator> enumerators = new ArrayList<>();
    do {
      Token name = in.expectName();
      enumerators.add(
          new Specifiers.Enumerator(
              name, in.accept("=") ? parser.expressions.conditional() : null));
      parser.declare(name, false);
    } while (in.accept(",") && !in.at("}"));
    in.expect("}");
    return new Specifiers.Enumeration(tag, enumerators);
  }

  /** Stars apply first, then the suffixes from right to left, and then what is in parentheses. */
  private Declarator declarator(boolean needsName) {
    int level = in.enter();
    Span before = in.previous().span();
    List<Declarator.Step> steps = new ArrayList<>();
    while (in.accept("*")) {
      steps.add(new Declarator.Pointer(qualifiers()));
    }
    Declarator inner = new Declarator(null, List.of(), before);
    if (in.at("(") && (needsName || !(in.peek(1).is(")") || startsType(in.peek(1))))) {
      in.next();
      inner = declarator(needsName);
      in.expect(")");
    } else if (needsName || in.at(Token.Kind.NAME)) {
      inner = new Declarator(in.expectName(), List.of(), before);
    }
    int firstSuffix = steps.size();
    while (in.at("[") || in.at("(")) {
      steps.add(in.at("[") ? array() : parameters(needsName));
    }
    Collections.reverse(steps.subList(firstSuffix, steps.size()));
    steps.addAll(inner.steps());
    in.leave(level);
    return new Declarator(inner.name(), steps, in.since(before));
  }

  /** Reads qualifiers, and says whether {@code const} is among them. */
  private boolean qualifiers() {
    boolean readOnly = false;
    while (QUALIFIERS.contains(in.peek().key()) || in.at("static")) {
      readOnly |= in.next().is("const");
    }
    return readOnly;
  }

  private Declarator.Step array() {
    in.expect("[");
    qualifiers();
    boolean star = in.peek(1).is("]") && in.accept("*");
    Expr length = in.at("]") ? null : parser.expressions.assignment();
    in.expect("]");
    return new Declarator.Array(length, star);
  }

  private Declarator.Step parameters(boolean mayBeOldStyle) {
    in.expect("(");
    if (in.at("void") && in.peek(1).is(")")) {
      in.next();
      in.next();
      return new Declarator.Parameters(List.of(), true, false);
    }
    boolean oldStyle =
        mayBeOldStyle
            && in.at(Token.Kind.NAME)
            && !startsType(in.peek())
            && (in.peek(1).is(",") || in.peek(1).is(")"));
    List<TypeName> list = new ArrayList<>();
    boolean variadic = false;
    parser.openScope();
    if (!in.at(")")) {
      do {
        variadic = !list.isEmpty() && in.accept("...");
        if (!variadic) {
          list.add(oldStyle ? listedName() : parameter());
        }
      } while (!variadic && in.accept(","));
    }
    parser.closeScope();
    in.expect(")");
    return new Declarator.Parameters(list, !oldStyle && !list.isEmpty(), variadic);
  }

  private TypeName listedName() {
    Token name = in.expectName();
    return new TypeName(
        new Specifiers("", false, new Specifiers.Keywords(List.of()), name.span()),
        new Declarator(name, List.of(), name.span()));
  }

  private TypeName parameter() {

    TypeName parameter = new TypeName(specifiersWithoutStorage(), declarator(false));
    Token name = parameter.declarator().name();
    if (name != null) {
      parser.declare(name, false);
    }
    return parameter;
  }

  Initializer initializer() {
    if (!in.at("{")) {
      return new Initializer.Single(parser.expressions.assignment());
    }
    int level = in.enter();
    Span start = in.next().span();
    List<Initializer.Item> items = new ArrayList<>();
    while (!in.at("}")) {
      items.add(new Initializer.Item(designators(), initializer()));
      if (!in.accept(",")) {
        break;
      }
    }
    in.expect("}");
    in.leave(level);
    return new Initializer.Braces(items, in.since(start));
  }

  private List<Initializer.Designator> designators() {
    List<Initializer.Designator> designators = new ArrayList<>();
    while (in.at("[") || in.at(".")) {
      designators.add(
          in.accept(".")
              ? new Initializer.Member(in.expectName())
              : new Initializer.Element(parser.expressions.enclosed("[", "]")));
    }
    if (!designators.isEmpty()) {
      in.expect("=");
    }
    return designators;
  }
}
