package pvm.compiler.c.check;

import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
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
      throw context.error(
          index.span(), "an index must be an integer, but this is " + index.type().describe());
    }
    Bound pointer = conversions.read(base);
    CType.Pointer type = typeOf(pointer, "only an array or a pointer can be indexed");
    context.requireComplete(type.target(), base.span());
    return new Bound.Element(pointer, index, type.target(), Bound.Access.of(type.readOnly()), span);
  }

  private CType.Pointer typeOf(Bound pointer, String demand) {
    if (!(pointer.type() instanceof CType.Pointer type)) {
      throw context.error(pointer.span(), demand + ", but this is " + pointer.type().describe());
    }
    if (type.isVoidPointer()) {
      throw context.error(
          pointer.span(),
          "a 'void *' points to nothing that can be used",
          "convert it to a pointer to its type first");
    }
    return type;
  }

  Bound member(Bound given, Expr.Member access) {
    String name = access.name().text();
    boolean indirect = given.type() instanceof CType.Pointer || given.type() instanceof CType.Array;
    Bound value = access.arrow() && indirect ? dereference(given, given.span()) : given;
    if (!(value.type() instanceof StructType struct) || access.arrow() != indirect) {
      String hint =
          given.type() instanceof StructType
              ? "write ." + name
              : given.type() instanceof CType.Pointer pointer
                      && pointer.target() instanceof StructType
                  ? "write ->" + name
                  : "";
      throw context.error(
          given.span(),
          (access.arrow() ? "'->' needs a pointer to a struct" : "'.' needs a struct")
              + ", but this is "
              + given.type().describe(),
          hint);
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
          member.span(),
          struct.describe() + " has no member '" + member.text() + "'",
          nearest == null ? "" : "did you mean '" + nearest + "'?");
    }
    return position;
  }

  Bound addressOf(Bound value, Span span) {
    if (value.access() == Bound.Access.NONE) {
      throw context.error(value.span(), "'&' needs a variable, but this is only a value");
    }
    CType type = new CType.Pointer(value.type(), value.access() == Bound.Access.READ_ONLY);
    context.checkLimits(type, span);
    return new Bound.AddressOf(value, type, span);
  }
}
