package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.pcode.type.Type;

/** Finds or defines one struct or enum. */
final class TagResolver {
  private final Unit unit;
  private final String alias;
  private final Span span;

  /** A type without a tag is called {@code alias}, unless that is empty. */
  TagResolver(Unit unit, String alias, Span span) {
    this.unit = unit;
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
        throw unit.reject(span, struct.describe() + " is already defined");
      }
      struct.define(members);
      unit.definedStructs.add(struct);
      unit.types.checkLimits(struct, span);
    }
    return struct;
  }

  private StructType tagged(Token tag, boolean defining) {
    CType known = unit.scope.findTag(tag.text());
    // A fragment completes a struct that an earlier one has only named, and replaces any other.
    boolean completes = unit.atFileScope() && known instanceof StructType && !known.isComplete();
    if (known == null || (defining && !completes && unit.scope.ownTag(tag.text()) == null)) {
      known = new StructType("struct " + tag.text(), tag.text());
      unit.scope.putTag(tag.text(), known);
    }
    if (known instanceof StructType struct) {
      return struct;
    }
    throw unit.reject(tag.span(), "'" + tag.text() + "' is the tag of an enum, not of a struct");
  }

  private List<StructType.Member> members(List<Stmt.Declaration> declarations) {
    Map<String, StructType.Member> members = new LinkedHashMap<>();
    boolean open = false;
    for (Stmt.Declaration declaration : declarations) {
      if (!declaration.specifiers().storage().isEmpty()) {
        throw unit.reject(
            declaration.specifiers().span(),
            "a member cannot be " + declaration.specifiers().storage());
      }
      Qualified base = unit.types.base(declaration.specifiers(), "");
      for (Stmt.Declared declared : declaration.names()) {
        Token name = declared.name();
        if (open) {
          throw unit.reject(name.span(), "no member can follow an array without a length");
        }
        Qualified member = unit.types.apply(base, declared.declarator().steps(), name.span(), null);
        open =
            member.type() instanceof CType.Array
                && !member.type().isComplete()
                && !members.isEmpty();
        checkMember(member.type(), name, open);
        if (members.put(
                name.text(), new StructType.Member(name.text(), member.type(), member.readOnly()))
            != null) {
          throw unit.reject(name.span(), "there is already a member '" + name.text() + "'");
        }
      }
    }
    if (members.isEmpty()) {
      throw unit.reject(span, "a struct needs at least one member");
    }
    return List.copyOf(members.values());
  }

  private void checkMember(CType type, Token name, boolean flexible) {
    if (!flexible) {
      unit.types.requireComplete(type, name.span());
    }
    if (Sizes.involvesVariableLength(type)) {
      throw unit.reject(name.span(), "in a struct, the length of an array must be a constant");
    }
  }

  CType enumeration(Specifiers.Enumeration written) {
    Token tag = written.tag();
    List<Specifiers.Enumerator> enumerators = written.enumerators();
    if (enumerators == null) {
      if (unit.scope.findTag(requireNonNull(tag).text()) instanceof CType.Enumerated known) {
        return known;
      }
      throw unit.reject(tag.span(), "unknown enum '" + tag.text() + "'");
    }
    if (tag != null && unit.scope.ownTag(tag.text()) != null) {
      throw unit.reject(tag.span(), "the tag '" + tag.text() + "' is already defined");
    }
    List<Type.Enumeration.Member> members = new ArrayList<>();
    long next = 0;
    for (Specifiers.Enumerator enumerator : enumerators) {
      Expr given = enumerator.value();
      long value =
          given == null
              ? next
              : unit.expressions.constant(given, "the value of an enum's constant");
      if (value != (int) value) {
        throw unit.reject(
            enumerator.name().span(), "the value " + value + " does not fit in an int");
      }
      unit.declare(enumerator.name(), new Symbol.Constant(Basic.INT, value));
      members.add(new Type.Enumeration.Member(enumerator.name().text(), value));
      next = value + 1;
    }
    CType type =
        new CType.Enumerated(
            tag != null ? tag.text() : alias.isEmpty() ? "{...}" : alias,
            new Type.Enumeration(members));
    if (tag != null) {
      unit.scope.putTag(tag.text(), type);
    }
    return type;
  }
}
