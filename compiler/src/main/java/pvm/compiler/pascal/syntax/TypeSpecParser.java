package pvm.compiler.pascal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;

/** Parses types and the signatures of routines. */
final class TypeSpecParser {
  private static final Set<String> CONTINUE_A_CONSTANT =
      Set.of("..", "(", "+", "-", "*", "div", "mod", "shl", "shr", "<<");

  private final Parser parser;
  private final TokenStream in;

  TypeSpecParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  TypeSpec type() {
    int level = in.enter();
    Span start = in.peek().span();
    boolean packed = in.accept("packed");
    TypeSpec type = structured(packed, start);
    if (type == null && packed) {
      throw in.expected("'array', 'record', 'set' or 'file'", "");
    }
    type = type != null ? type : simple(start);
    in.leave(level);
    return type;
  }

  private @Nullable TypeSpec structured(boolean packed, Span start) {
    if ((parser.atWord("object") || parser.atWord("class") || parser.atWord("interface"))
        && !in.peek(1).is(";")
        && !in.peek(1).is(")")) {
      throw parser.unsupported("objects and classes");
    }
    if (parser.atWord("specialize")) {
      throw parser.unsupported("generics");
    }
    if (in.accept("array")) {
      return array(packed, start);
    }
    if (in.accept("record")) {
      TypeSpec.FieldList fields = fields();
      if (parser.extended() && (in.at("procedure") || in.at("function"))) {
        throw parser.unsupported("records with methods");
      }
      in.expect("end");
      return new TypeSpec.RecordOf(packed, fields, in.since(start));
    }
    if (in.accept("set")) {
      in.expect("of");
      return new TypeSpec.SetOf(packed, type(), in.since(start));
    }
    if (in.at("file") && parser.extended() && (in.peek(1).is(";") || in.peek(1).is(")"))) {
      throw parser.unsupported("untyped files");
    }
    if (in.accept("file")) {
      in.expect("of");
      return new TypeSpec.FileOf(type(), in.since(start));
    }
    return null;
  }

  private TypeSpec simple(Span start) {
    if (in.accept("^")) {
      return new TypeSpec.Pointer(parser.name(), in.since(start));
    }
    if (in.at("procedure") || in.at("function")) {
      parser.extension(start, "a procedural type");
      TypeSpec type = signature(in.next());
      if (in.at("of")) {
        throw parser.unsupported("objects and classes");
      }
      return type;
    }
    if (in.at("(")
        && in.peek(1).kind() == Token.Kind.NAME
        && !CONTINUE_A_CONSTANT.contains(in.peek(2).key())) {
      return enumeration(start);
    }
    if (parser.atWord("string") && in.peek(1).is("[")) {
      in.next();
      in.next();
      Expr capacity = parser.expressions.expression();
      in.expect("]");
      return new TypeSpec.Sized(capacity, in.since(start));
    }
    if (in.at(Token.Kind.NAME) && !CONTINUE_A_CONSTANT.contains(in.peek(1).key())) {
      return named();
    }
    if (in.at(Token.Kind.KEYWORD) || in.at(";") || in.at(Token.Kind.END)) {
      throw in.expected("a type", "");
    }
    Expr low = parser.expressions.constant(false);
    in.expect("..", in.at("]") ? "an array's bounds are written as in [1..10]" : "");
    return new TypeSpec.Subrange(low, parser.expressions.constant(false), in.since(start));
  }

  private TypeSpec named() {
    Expr.Name name = parser.name();
    if (parser.extended() && in.at(".") && in.peek(1).kind() == Token.Kind.NAME) {
      in.next();
      name = parser.name();
    }
    return new TypeSpec.Named(name, name.span());
  }

  private TypeSpec enumeration(Span start) {
    List<TypeSpec.Member> members = new ArrayList<>();
    in.expect("(");
    do {
      Expr.Name name = parser.name();
      Expr value =
          parser.extended() && (in.accept("=") || in.accept(":="))
              ? parser.expressions.expression()
              : null;
      members.add(new TypeSpec.Member(name, value));
    } while (in.accept(","));
    in.expect(")");
    return new TypeSpec.Enumeration(members, in.since(start));
  }

  /** array = "array" [ "[" type { "," type } "]" ] "of" type */
  private TypeSpec array(boolean packed, Span start) {
    if (parser.extended() && in.accept("of")) {
      if (in.at("const")) {
        throw parser.unsupported("parameters of the type 'array of const'");
      }
      return new TypeSpec.Array(packed, null, type(), in.since(start));
    }
    List<TypeSpec> indexes = new ArrayList<>();
    in.expect("[");
    do {
      in.enter();
      indexes.add(type());
    } while (in.accept(","));
    in.expect("]");
    in.expect("of");
    TypeSpec type = type();
    for (int i = indexes.size() - 1; i >= 0; i--) {
      type = new TypeSpec.Array(packed, indexes.get(i), type, in.since(start));
    }
    return type;
  }

  /** fields = { names ":" type ";" } [ variant-part ] */
  private TypeSpec.FieldList fields() {
    List<TypeSpec.Section> sections = new ArrayList<>();
    while (in.at(Token.Kind.NAME)) {
      List<Expr.Name> names = parser.names();
      in.expect(":");
      sections.add(new TypeSpec.Section(names, type()));
      if (!in.at("end") && !in.at(")")) {
        parser.semicolon();
      }
    }
    return new TypeSpec.FieldList(sections, in.accept("case") ? variantPart() : null);
  }

  /** variant-part = "case" [ name ":" ] type "of" { labels ":" "(" fields ")" ";" } */
  private TypeSpec.VariantPart variantPart() {
    int level = in.enter();
    Expr.Name tag = in.peek(1).is(":") ? parser.name() : null;
    if (tag != null) {
      in.next();
    }
    TypeSpec type = parser.extended() ? type() : named();
    in.expect("of");
    List<TypeSpec.Variant> variants = new ArrayList<>();
    do {
      List<Expr> labels = parser.expressions.caseLabels();
      in.expect("(");
      variants.add(new TypeSpec.Variant(labels, fields()));
      in.expect(")");
    } while (in.accept(";") && !in.at("end") && !in.at(")"));
    in.leave(level);
    return new TypeSpec.VariantPart(tag, type, variants);
  }

  /** signature = [ "(" parameters { ";" parameters } ")" ] [ ":" type ] */
  TypeSpec.Signature signature(Token keyword) {
    int level = in.enter();
    List<TypeSpec.Parameters> parameters = new ArrayList<>();
    if (in.accept("(")) {
      if (!(parser.extended() && in.at(")"))) {
        do {
          parameters.add(parameters());
        } while (in.accept(";"));
      }
      in.expect(")", in.at(",") ? "parameters of different types are separated by ;" : "");
    }
    if (keyword.is("procedure") && in.at(":")) {
      throw in.error(in.peek().span(), PascalMessage.PROCEDURE_WITH_RESULT);
    }
    TypeSpec result = in.accept(":") ? parameterType() : null;
    in.leave(level);
    return new TypeSpec.Signature(
        keyword.is("function"), parameters, result, in.since(keyword.span()));
  }

  private TypeSpec.Parameters parameters() {
    if (in.at("procedure") || in.at("function")) {
      Token keyword = in.next();
      return new TypeSpec.Parameters(
          TypeSpec.Mode.VALUE, List.of(parser.name()), signature(keyword), null);
    }
    TypeSpec.Mode mode = mode();
    List<Expr.Name> names = parser.names();
    if (mode != TypeSpec.Mode.VALUE && parser.extended() && (in.at(";") || in.at(")"))) {
      throw parser.unsupported("parameters without a type");
    }
    in.expect(":");
    TypeSpec type = atSchema() ? schema() : parameterType();
    return new TypeSpec.Parameters(
        mode,
        names,
        type,
        parser.extended() && in.accept("=") ? parser.expressions.expression() : null);
  }

  private boolean atSchema() {
    int at = in.at("packed") ? 1 : 0;
    return in.peek(at).is("array")
        && in.peek(at + 1).is("[")
        && in.peek(at + 2).kind() == Token.Kind.NAME
        && in.peek(at + 5).is(":");
  }

  /** schema = [ "packed" ] "array" "[" bounds { ";" bounds } "]" "of" ( schema | name ) */
  private TypeSpec schema() {
    Span start = in.peek().span();
    boolean packed = in.accept("packed");
    in.expect("array");
    in.expect("[");
    return bounds(packed, start);
  }

  /**
   * bounds = name ".." name ":" name. A packed schema has one pair, and its elements are of a named
   * type.
   */
  private TypeSpec bounds(boolean packed, Span start) {
    int level = in.enter();
    Expr.Name low = parser.name();
    in.expect("..");
    Expr.Name high = parser.name();
    in.expect(":");
    TypeSpec index = named();
    TypeSpec element;
    if (!packed && in.accept(";")) {
      element = bounds(false, start);
    } else {
      in.expect("]");
      in.expect("of");
      element = !packed && atSchema() ? schema() : named();
    }
    in.leave(level);
    return new TypeSpec.Schema(packed, low, high, index, element, in.since(start));
  }

  private TypeSpec.Mode mode() {
    boolean modifier = in.peek(1).kind() == Token.Kind.NAME;
    TypeSpec.Mode mode =
        in.at("var")
            ? TypeSpec.Mode.VAR
            : modifier && parser.atWord("out")
                ? TypeSpec.Mode.OUT
                : (parser.extended() && in.at("const")) || (modifier && parser.atWord("constref"))
                    ? TypeSpec.Mode.CONST
                    : TypeSpec.Mode.VALUE;
    if (mode != TypeSpec.Mode.VALUE) {
      in.next();
    }
    return mode;
  }

  private TypeSpec parameterType() {
    if (parser.extended()
        && ((in.at("array") && in.peek(1).is("of")) || in.at("file") || in.peek(1).is("["))) {
      return type();
    }
    if (!in.at(Token.Kind.NAME)) {
      throw in.expected("the name of a type", "define the type in a 'type' section first");
    }
    return named();
  }
}
