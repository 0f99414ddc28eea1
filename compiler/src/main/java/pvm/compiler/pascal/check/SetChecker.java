package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.source.Span;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/** Checks square brackets as a set, and the operator {@code in}. What is constant is worked out. */
final class SetChecker {
  private final Context context;
  private final Conversions conversions;
  private final ExpressionChecker expressions;

  SetChecker(Context context, Conversions conversions, ExpressionChecker expressions) {
    this.context = context;
    this.conversions = conversions;
    this.expressions = expressions;
  }

  Bound construct(Expr.Brackets brackets) {
    return construct(members(brackets), brackets.span());
  }

  private static Bound construct(List<SetOperation.Member> members, Span span) {
    SetType type =
        new SetType(
            members.isEmpty() ? null : ((OrdinalType) members.get(0).low().type()).host(),
            SetType.Packing.EITHER);
    BitSet known = new BitSet();
    List<SetOperation.Member> others = new ArrayList<>();
    for (SetOperation.Member member : members) {
      long low = member.low().low();
      long high = last(member).low();
      if (!isConstant(member) || (low <= high && (low < 0 || high > Type.SetOf.MAX_ELEMENT))) {
        others.add(member);
      } else if (low <= high) {
        known.set((int) low, (int) high + 1);
      }
    }
    SetOperation.Literal literal = new SetOperation.Literal(known, type, span);
    return others.isEmpty()
        ? literal
        : new SetOperation.Constructor(literal, List.copyOf(others), span);
  }

  private static Bound last(SetOperation.Member member) {
    return member.high() == null ? member.low() : member.high();
  }

  private static boolean isConstant(SetOperation.Member member) {
    return member.low() instanceof Bound.Constant && last(member) instanceof Bound.Constant;
  }

  private List<SetOperation.Member> members(Expr.Brackets brackets) {
    List<SetOperation.Member> members = new ArrayList<>();
    Bound first = null;
    for (Expr part : brackets.parts()) {
      Bound low = element(part instanceof Expr.Range range ? range.low() : part, first);
      first = first == null ? low : first;
      members.add(
          new SetOperation.Member(
              low, part instanceof Expr.Range range ? element(range.high(), first) : null));
    }
    return List.copyOf(members);
  }

  private Bound element(Expr expr, @Nullable Bound first) {
    Bound value = expressions.value(expr);
    if (!(value.type() instanceof OrdinalType type)) {
      throw context.error(expr.span(), PascalMessage.SET_ELEMENT_TYPE, value.type());
    }
    if (first != null && ((OrdinalType) first.type()).host() != type.host()) {
      throw conversions.mismatch(value, first.type());
    }
    return value;
  }

  Bound membership(Bound value, Expr collection, Span span) {
    List<SetOperation.Member> members =
        collection instanceof Expr.Brackets brackets ? members(brackets) : null;
    Bound set =
        members == null ? expressions.value(collection) : construct(members, collection.span());
    if (!(value.type() instanceof OrdinalType type
        && set.type() instanceof SetType of
        && (of.element() == null || of.element().host() == type.host()))) {
      throw context.mismatch("in", value, set, span);
    }
    if (value instanceof Bound.Constant constant && set instanceof SetOperation.Literal literal) {
      long bits = constant.bits();
      return truth(
          bits >= 0 && bits <= Type.SetOf.MAX_ELEMENT && literal.elements().get((int) bits), span);
    }
    return members == null || set instanceof SetOperation.Literal
        ? new SetOperation.Membership(value, set, span)
        : oneOf(value, members, span);
  }

  private static Bound oneOf(Bound value, List<SetOperation.Member> members, Span span) {
    for (SetOperation.Member member : members) {
      if (!(value instanceof Bound.Constant constant && isConstant(member))) {
        return new SetOperation.OneOf(value, members, span);
      }
      if (constant.bits() >= member.low().low() && constant.bits() <= last(member).low()) {
        return truth(true, span);
      }
    }
    return truth(false, span);
  }

  private static Bound truth(boolean holds, Span span) {
    return new Bound.Constant(holds ? 1 : 0, OrdinalType.BOOLEAN, span);
  }

  /** An operator between compatible sets; null if it is none for sets. */
  static @Nullable Bound combine(String operator, Bound left, Bound right, Span span) {
    DataRoutine routine =
        switch (operator) {
          case "+" -> DataRoutine.SET_UNION;
          case "*" -> DataRoutine.SET_INTERSECTION;
          case "-" -> DataRoutine.SET_DIFFERENCE;
          case "><" -> DataRoutine.SET_SYMMETRIC_DIFFERENCE;
          default -> null;
        };
    if (routine == null) {
      return null;
    }
    SetType type = common((SetType) left.type(), (SetType) right.type());
    if (!(left instanceof SetOperation.Literal a && right instanceof SetOperation.Literal b)) {
      return new SetOperation.Combination(routine, left, right, type, span);
    }
    BitSet elements = a.elements();
    switch (routine) {
      case SET_UNION -> elements.or(b.elements());
      case SET_INTERSECTION -> elements.and(b.elements());
      case SET_DIFFERENCE -> elements.andNot(b.elements());
      default -> elements.xor(b.elements());
    }
    return new SetOperation.Literal(elements, type, span);
  }

  private static SetType common(SetType a, SetType b) {
    OrdinalType element = a.element() != null ? a.element() : b.element();
    return a == b
        ? a
        : new SetType(
            element == null ? null : element.host(),
            a.packing() == SetType.Packing.EITHER ? b.packing() : a.packing());
  }
}
