package pvm.compiler.c.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Initializer;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.pcode.type.Type;

/**
 * Finds which part of a variable each value in an initializer is for. Inner braces may be left out.
 */
final class InitializerChecker {
  /** An array or struct that is being filled, and which of its parts comes next. */
  private static final class Cursor {
    final CType type;
    final long offset;
    long position;

    Cursor(CType type, long offset) {
      this.type = type;
      this.offset = offset;
    }

    long length() {
      return type instanceof StructType struct
          ? struct.members().size()
          : type.isComplete() ? ((CType.Array) type).fixedLength() : Type.MAX_CELLS;
    }

    Cursor part() {
      if (type instanceof StructType struct) {
        StructType.Member member = struct.members().get((int) position);
        return new Cursor(member.type(), offset + struct.fieldOf(member).cellOffset());
      }
      CType element = ((CType.Array) type).element();
      return new Cursor(element, offset + position * element.layout().cells());
    }
  }

  private final Unit unit;
  private final InitialValues values;
  private final CType type;

  /** Checks the initializer of a variable with this type. */
  InitializerChecker(Unit unit, CType declared, Initializer initializer) {
    this.unit = unit;
    this.values = new InitialValues(unit);
    if (declared.isVariable()) {
      throw unit.reject(
          initializer.span(),
          "an array of variable length cannot have an initializer",
          "use a loop or memset");
    }
    long length = initialize(new Cursor(declared, 0), initializer);
    this.type =
        declared instanceof CType.Array array && !array.isComplete()
            ? CType.Array.of(array.element(), length)
            : declared;
    if (length == 0 && !declared.isComplete()) {
      throw unit.reject(initializer.span(), "an array needs at least one element");
    }
    unit.types.checkLimits(type, initializer.span());
  }

  InitialValues values() {
    return values;
  }

  /** The variable's type, with the length that the initializer gives to an array without one. */
  CType type() {
    return type;
  }

  /** Returns how many elements it reaches. */
  private long initialize(Cursor target, Initializer initializer) {
    Token string = stringFor(target.type, initializer);
    if (string != null) {
      return characters(target, string);
    }
    if (initializer instanceof Initializer.Single single) {
      if (target.type instanceof CType.Array) {
        throw unit.reject(single.span(), "the values of an array must stand in braces");
      }
      single(target, unit.expressions.check(single.value()));
      return 1;
    }
    List<Initializer.Item> items = ((Initializer.Braces) initializer).items();
    values.clear(target.offset, target.type.layout().cells());
    if (!target.type.isScalar()) {
      return aggregate(target, items);
    }
    if (items.size() > 1 || (items.size() == 1 && !items.get(0).designators().isEmpty())) {
      throw unit.reject(initializer.span(), target.type.describe() + " takes a single value");
    }
    return items.isEmpty() ? 1 : initialize(target, items.get(0).value());
  }

  private long aggregate(Cursor whole, List<Initializer.Item> items) {
    Deque<Cursor> path = new ArrayDeque<>(List.of(whole));
    long length = 0;
    for (Initializer.Item item : items) {
      designate(path, item.designators());
      while (path.element().position == path.element().length()) {
        if (path.size() == 1) {
          throw unit.reject(
              item.value().span(), "there are too many values for " + whole.type.describe());
        }
        path.pop();
        path.element().position++;
      }
      length = Math.max(length, whole.position + 1);
      item(path, item.value());
      path.element().position++;
    }
    return length;
  }

  /** A value without braces goes to the first part, however deep, that can take it. */
  private void item(Deque<Cursor> path, Initializer initializer) {
    Value value =
        initializer instanceof Initializer.Single single
            ? unit.expressions.check(single.value())
            : null;
    while (true) {
      Cursor part = part(path.element(), initializer.span());
      if (value == null || stringFor(part.type, initializer) != null) {
        initialize(part, initializer);
        return;
      }
      if (part.type.isScalar() || (part.type instanceof StructType && part.type == value.type())) {
        single(part, value);
        return;
      }
      path.push(part);
    }
  }

  private Cursor part(Cursor whole, Span span) {
    Cursor part = whole.part();
    if (!part.type.isComplete()) {
      throw unit.reject(span, "a member without a length cannot have an initializer");
    }
    return part;
  }

  private void designate(Deque<Cursor> path, List<Initializer.Designator> designators) {
    while (!designators.isEmpty() && path.size() > 1) {
      path.pop();
    }
    for (int i = 0; i < designators.size(); i++) {
      Initializer.Designator designator = designators.get(i);
      Span span =
          designator instanceof Initializer.Member member
              ? member.name().span()
              : ((Initializer.Element) designator).index().span();
      if (i > 0) {
        path.push(part(path.element(), span));
      }
      Cursor cursor = path.element();
      if (designator instanceof Initializer.Member member
          && cursor.type instanceof StructType struct) {
        cursor.position = unit.pointers.positionOf(struct, member.name());
      } else if (designator instanceof Initializer.Element element
          && cursor.type instanceof CType.Array) {
        cursor.position = unit.expressions.constant(element.index(), "this index");
        if (cursor.position < 0 || cursor.position >= cursor.length()) {
          throw unit.reject(
              span, "index " + cursor.position + " is outside 0.." + (cursor.length() - 1));
        }
      } else {
        throw unit.reject(span, cursor.type.describe() + " has no such part");
      }
    }
  }

  private void single(Cursor target, Value value) {
    values.put(
        target.offset,
        unit.conversions.assigned(value, target.type, "the initializer"),
        target.type,
        value.span());
  }

  /** The zero at the end is left out if the array has room for all but that. */
  private long characters(Cursor array, Token string) {
    String bytes = string.text();
    if (bytes.length() > array.length()) {
      throw unit.reject(
          string.span(),
          "this string has "
              + bytes.length()
              + " characters, too many for "
              + array.type.describe());
    }
    values.clear(array.offset, array.type.layout().cells());
    long length = Math.min(bytes.length() + 1L, array.length());
    for (int i = 0; i < length; i++) {
      values.put(
          array.offset + i,
          new Expression.Constant(
              Type.Scalar.CHAR, i < bytes.length() ? (byte) bytes.charAt(i) : 0),
          Basic.CHAR,
          string.span());
    }
    return length;
  }

  /** The string, in braces or not, that fills an array of characters; otherwise null. */
  private static @Nullable Token stringFor(CType type, Initializer initializer) {
    Initializer inner =
        initializer instanceof Initializer.Braces braces
                && braces.items().size() == 1
                && braces.items().get(0).designators().isEmpty()
            ? braces.items().get(0).value()
            : initializer;
    return type instanceof CType.Array array
            && array.element() == Basic.CHAR
            && inner instanceof Initializer.Single single
            && single.value() instanceof Expr.Literal literal
            && literal.token().kind() == Token.Kind.STRING
        ? literal.token()
        : null;
  }
}
