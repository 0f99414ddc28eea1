package pvm.compiler.c.check;

import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.pcode.syntax.Spelling;

/** Checks what leads from one variable to another: {@code *}, {@code &}, an index or a member. */
final class Designators {
  private final Context context;
  private final Conversions conversions;

  Designators(Context context, Conversions conversions) {
    this.context = context;
    this.conversions = conversions;
  }

  Bound dereference(Bound given, Span span) {
    Bound pointer = conversions.read(given);
    CType.Pointer type = typeOf(pointer, "'*' needs a pointer");
    return new Bound.Dereference(pointer, type.target(), Bound.Access.of(type.readOnly()), span);
  }

  Bound element(Bound base, Bound index, Span span) {
    if (!index.type().isInteger()) {
      throw context.error(index.span(), CMessage.INDEX_TYPE, index.type().describe());
    }
    Bound pointer = conversions.read(base);
    CType.Pointer type = typeOf(pointer, "only an array or a pointer can be indexed");
    context.requireComplete(type.target(), base.span());
    return new Bound.Element(pointer, index, type.target(), Bound.Access.of(type.readOnly()), span);
  }

  private CType.Pointer typeOf(Bound pointer, String demand) {
    if (!(pointer.type() instanceof CType.Pointer type)) {
      throw context.error(
          pointer.span(), CMessage.NOT_A_POINTER, demand, pointer.type().describe());
    }
    if (type.isVoidPointer()) {
      throw context.error(pointer.span(), CMessage.VOID_POINTER_FOLLOWED);
    }
    return type;
  }

  Bound member(Bound given, Expr.Member access) {
    String name = access.name().text();
    boolean indirect = given.type() instanceof CType.Pointer || given.type() instanceof CType.Array;
    Bound value = access.arrow() && indirect ? dereference(given, given.span()) : given;
    if (!(value.type() instanceof StructType struct) || access.arrow() != indirect) {
      boolean otherWouldDo =
          given.type() instanceof StructType
              || (given.type() instanceof CType.Pointer pointer
                  && pointer.target() instanceof StructType);
      throw context.error(
          given.span(),
          access.arrow() ? CMessage.NOT_A_STRUCT_POINTER : CMessage.NOT_A_STRUCT,
          given.type().describe(),
          otherWouldDo ? name : null);
    }
    context.requireComplete(struct, given.span());
    StructType.Member member = struct.members().get(positionOf(struct, access.name()));
    boolean readOnly = member.readOnly() && value.access() != Bound.Access.NONE;
    return new Bound.Member(
        value, member, readOnly ? Bound.Access.READ_ONLY : value.access(), access.span());
  }

  int positionOf(StructType struct, Token member) {
    int position = struct.positionOf(member.text());
    if (position < 0) {
      String nearest = Spelling.nearest(member.text(), struct.memberNames());
      throw context.error(
          member.span(), CMessage.UNKNOWN_MEMBER, struct.describe(), member.text(), nearest);
    }
    return position;
  }

  Bound addressOf(Bound value, Span span) {
    if (value.access() == Bound.Access.NONE) {
      throw context.error(value.span(), CMessage.ADDRESS_OF_VALUE);
    }
    CType type = new CType.Pointer(value.type(), value.access() == Bound.Access.READ_ONLY);
    context.checkLimits(type, span);
    return new Bound.AddressOf(value, type, span);
  }
}
