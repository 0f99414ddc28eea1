package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.pcode.type.Type;

/** Finds or defines one struct or enum. */
final class TagResolver {
  private final Context context;
  private final Resolver names;
  private final TypeResolver types;
  private final ExpressionChecker expressions;
  private final String alias;
  private final Span span;

  /** A type without a tag is called {@code alias}, unless that is empty. */
  TagResolver(
      Context context,
      Resolver names,
      TypeResolver types,
      ExpressionChecker expressions,
      String alias,
      Span span) {
    this.context = context;
    this.names = names;
    this.types = types;
    this.expressions = expressions;
    this.alias = alias;
    this.span = span;
  }

  StructType struct(Specifiers.Struct written) {
    Token tag = written.tag();
    List<Stmt.Declaration> declarations = written.members();
    StructType struct =
        tag != null
            ? tagged(tag, declarations != null)
            : alias.isEmpty()
                ? new StructType("struct {...}", "struct")
                : new StructType(alias, alias);
    if (declarations != null) {
      List<StructType.Member> members = members(declarations);
      if (struct.isComplete()) {
        throw context.error(span, CMessage.STRUCT_DEFINED_TWICE, struct.describe());
      }
      struct.define(members);
      names.definedStructs.add(struct);
      context.checkLimits(struct, span);
    }
    return struct;
  }

  private StructType tagged(Token tag, boolean defining) {
    CType known = names.scope().findTag(tag.text());
    // A fragment completes a struct that an earlier one has only named, and replaces any other.
    boolean completes = names.atFileScope() && known instanceof StructType && !known.isComplete();
    if (known == null || (defining && !completes && names.scope().ownTag(tag.text()) == null)) {
      known = new StructType("struct " + tag.text(), tag.text());
      names.scope().putTag(tag.text(), known);
    }
    if (known instanceof StructType struct) {
      return struct;
    }
    throw context.error(tag.span(), CMessage.ENUM_TAG_AS_STRUCT, tag.text());
  }

  private List<StructType.Member> members(List<Stmt.Declaration> declarations) {
    Map<String, StructType.Member> members = new LinkedHashMap<>();
    boolean open = false;
    for (Stmt.Declaration declaration : declarations) {
      if (!declaration.specifiers().storage().isEmpty()) {
        throw context.error(
            declaration.specifiers().span(),
            CMessage.MEMBER_STORAGE,
            declaration.specifiers().storage());
      }
      Qualified base = types.base(declaration.specifiers(), "");
      for (Stmt.Declared declared : declaration.names()) {
        Token name = declared.name();
        if (open) {
          throw context.error(name.span(), CMessage.MEMBER_AFTER_FLEXIBLE);
        }
        Qualified member = types.apply(base, declared.declarator().steps(), name.span(), null);
        open =
            member.type() instanceof CType.Array
                && !member.type().isComplete()
                && !members.isEmpty();
        checkMember(member.type(), name, open);
        if (members.put(
                name.text(), new StructType.Member(name.text(), member.type(), member.readOnly()))
            != null) {
          throw context.error(name.span(), CMessage.DUPLICATE_MEMBER, name.text());
        }
      }
    }
    if (members.isEmpty()) {
      throw context.error(span, CMessage.EMPTY_STRUCT);
    }
    return List.copyOf(members.values());
  }

  private void checkMember(CType type, Token name, boolean flexible) {
    if (!flexible) {
      context.requireComplete(type, name.span());
    }
    if (type.involvesVariableLength()) {
      throw context.error(name.span(), CMessage.VARIABLE_LENGTH_MEMBER);
    }
  }

  CType enumeration(Specifiers.Enumeration written) {
    Token tag = written.tag();
    List<Specifiers.Enumerator> enumerators = written.enumerators();
    if (enumerators == null) {
      if (names.scope().findTag(requireNonNull(tag).text()) instanceof CType.Enumerated known) {
        return known;
      }
      throw context.error(tag.span(), CMessage.UNKNOWN_ENUM, tag.text());
    }
    if (tag != null && names.scope().ownTag(tag.text()) != null) {
      throw context.error(tag.span(), CMessage.TAG_DEFINED_TWICE, tag.text());
    }
    List<Type.Enumeration.Member> members = new ArrayList<>();
    long next = 0;
    for (Specifiers.Enumerator enumerator : enumerators) {
      Expr given = enumerator.value();
      long value =
          given == null ? next : expressions.constant(given, "the value of an enum's constant");
      if (value != (int) value) {
        throw context.error(enumerator.name().span(), CMessage.ENUMERATOR_TOO_LARGE, value);
      }
      names.declare(enumerator.name(), new Symbol.Constant(Basic.INT, value));
      members.add(new Type.Enumeration.Member(enumerator.name().text(), value));
      next = value + 1;
    }
    CType type =
        new CType.Enumerated(
            tag != null ? tag.text() : alias.isEmpty() ? "{...}" : alias,
            new Type.Enumeration(members));
    if (tag != null) {
      names.scope().putTag(tag.text(), type);
    }
    return type;
  }
}
