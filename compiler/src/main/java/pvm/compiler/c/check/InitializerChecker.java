package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.InitialValue;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Initializer;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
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

  private final Context context;
  private final ExpressionChecker expressions;
  private final Conversions conversions;
  private final Designators designators;

  /** By the offset of their first cell. */
  private final NavigableMap<Long, Bound> values = new TreeMap<>();

  private final CType type;

  /** Checks the initializer of a variable with this type. */
  InitializerChecker(
      Context context,
      ExpressionChecker expressions,
      Conversions conversions,
      Designators designators,
      CType declared,
      Initializer initializer) {
    this.context = context;
    this.expressions = expressions;
    this.conversions = conversions;
    this.designators = designators;
    if (declared.isVariable()) {
      throw context.error(initializer.span(), CMessage.VARIABLE_LENGTH_INITIALIZED);
    }
    long length = initialize(new Cursor(declared, 0), initializer);
    this.type =
        declared instanceof CType.Array array && !array.isComplete()
            ? CType.Array.of(array.element(), length)
            : declared;
    if (length == 0 && !declared.isComplete()) {
      throw context.error(initializer.span(), CMessage.EMPTY_ARRAY);
    }
    context.checkLimits(type, initializer.span());
  }

  InitialValue value() {
    List<InitialValue.Part> parts = new ArrayList<>();
    for (Map.Entry<Long, Bound> entry : values.entrySet()) {
      parts.add(new InitialValue.Part(entry.getKey(), entry.getValue()));
    }
    return new InitialValue(List.copyOf(parts));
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
        throw context.error(single.span(), CMessage.BRACES_NEEDED);
      }
      single(target, expressions.check(single.value()));
      return 1;
    }
    List<Initializer.Item> items = ((Initializer.Braces) initializer).items();
    clear(target);
    if (!target.type.isScalar()) {
      return aggregate(target, items);
    }
    if (items.size() > 1 || (items.size() == 1 && !items.get(0).designators().isEmpty())) {
      throw context.error(initializer.span(), CMessage.SINGLE_VALUE_NEEDED, target.type.describe());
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
          throw context.error(item.value().span(), CMessage.TOO_MANY_VALUES, whole.type.describe());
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
    Bound value =
        initializer instanceof Initializer.Single single ? expressions.check(single.value()) : null;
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
      throw context.error(span, CMessage.FLEXIBLE_MEMBER_INITIALIZED);
    }
    return part;
  }

  private void designate(Deque<Cursor> path, List<Initializer.Designator> given) {
    while (!given.isEmpty() && path.size() > 1) {
      path.pop();
    }
    for (int i = 0; i < given.size(); i++) {
      Initializer.Designator designator = given.get(i);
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
        cursor.position = designators.positionOf(struct, member.name());
      } else if (designator instanceof Initializer.Element element
          && cursor.type instanceof CType.Array) {
        cursor.position = expressions.constant(element.index(), "this index");
        if (cursor.position < 0 || cursor.position >= cursor.length()) {
          throw context.error(
              span, CMessage.DESIGNATOR_OUT_OF_RANGE, cursor.position, cursor.length() - 1);
        }
      } else {
        throw context.error(span, CMessage.NO_SUCH_PART, cursor.type.describe());
      }
    }
  }

  private void single(Cursor target, Bound value) {
    Bound converted = conversions.assigned(value, target.type, "the initializer");
    clear(target);
    values.put(target.offset, converted);
  }

  /** Forgets the values that reach into a part, since a later initializer overrides them. */
  private void clear(Cursor part) {
    Map.Entry<Long, Bound> before = values.lowerEntry(part.offset);
    boolean overlaps =
        before != null && before.getKey() + before.getValue().type().layout().cells() > part.offset;
    long first = overlaps ? requireNonNull(before).getKey() : part.offset;
    values.subMap(first, part.offset + part.type.layout().cells()).clear();
  }

  /** The zero at the end is left out if the array has room for all but that. */
  private long characters(Cursor array, Token string) {
    String bytes = string.text();
    if (bytes.length() > array.length()) {
      throw context.error(
          string.span(), CMessage.STRING_TOO_LONG_FOR_ARRAY, bytes.length(), array.type.describe());
    }
    clear(array);
    long length = Math.min(bytes.length() + 1L, array.length());
    for (int i = 0; i < length; i++) {
      long character = i < bytes.length() ? (byte) bytes.charAt(i) : 0;
      values.put(array.offset + i, new Bound.Constant(character, Basic.CHAR, true, string.span()));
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
