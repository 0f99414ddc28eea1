package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/** Sets as calls of routines. What is constant is worked out now, and lies in the constant pool. */
public final class SetOperations {
  private static final Type LAYOUT =
      new Type.SetOf(Type.Scalar.UINT8, Type.SetOf.CELLS * Long.BYTES);

  /** An element, or with {@code high} a range of them. */
  private record Member(Typed low, @Nullable Typed high) {
    Typed last() {
      return high == null ? low : high;
    }

    boolean isStorable() {
      return low.isConstant()
          && last().isConstant()
          && ((low.bits() >= 0 && last().bits() <= Type.SetOf.MAX_ELEMENT)
              || low.bits() > last().bits());
    }
  }

  private final Checker checker;

  SetOperations(Checker checker) {
    this.checker = checker;
  }

  Typed construct(Expr.Brackets brackets) {
    return construct(members(brackets), brackets.span());
  }

  private Typed construct(List<Member> members, Span span) {
    SetType type =
        new SetType(
            members.isEmpty() ? null : ((OrdinalType) members.get(0).low().type).host(),
            SetType.Packing.EITHER);
    BitSet known = new BitSet();
    List<Member> later = new ArrayList<>();
    for (Member member : members) {
      if (!member.isStorable()) {
        later.add(member);
      } else if (member.low().bits() <= member.last().bits()) {
        known.set((int) member.low().bits(), (int) member.last().bits() + 1);
      }
    }
    if (later.isEmpty()) {
      return constant(known, type, span);
    }
    Expression.Place set = checker.body.temporary(LAYOUT);
    List<Statement> effects =
        new ArrayList<>(List.of(checker.store(set, constant(known, type, span).place(), span)));
    for (Member member : later) {
      Expression low =
          member.high() == null
              ? checker.once(member.low().code, effects, span)
              : member.low().code;
      effects.add(
          checker.evaluate(
              Expressions.call(
                  DataRoutine.SET_INCLUDE,
                  Expressions.addressOf(set),
                  low,
                  member.high() == null ? low : member.high().code),
              span));
    }
    return Checker.after(effects, new Typed(set, type, span));
  }

  private List<Member> members(Expr.Brackets brackets) {
    List<Member> members = new ArrayList<>();
    Typed first = null;
    for (Expr part : brackets.parts()) {
      Typed low = element(part instanceof Expr.Range range ? range.low() : part, first);
      first = first == null ? low : first;
      members.add(
          new Member(low, part instanceof Expr.Range range ? element(range.high(), first) : null));
    }
    return members;
  }

  private Typed element(Expr expr, @Nullable Typed first) {
    Typed value = checker.expressions.value(expr);
    if (!(value.type instanceof OrdinalType type)) {
      throw checker.error(
          expr.span(), "an element of a set must be of an ordinal type, not " + value.type);
    }
    if (first != null && ((OrdinalType) first.type).host() != type.host()) {
      throw checker.conversions.mismatch(value, first.type);
    }
    return value;
  }

  public static Typed constant(BitSet elements, SetType type, Span span) {
    List<Long> cells = new ArrayList<>();
    for (long cell : Arrays.copyOf(elements.toLongArray(), Type.SetOf.CELLS)) {
      cells.add(cell);
    }
    return Typed.at(new Expression.Data(new Operand.Cells(cells)), type, span);
  }

  /** The elements of a constant set, or null. */
  public static @Nullable BitSet elementsOf(Typed set) {
    if (!(set.data() instanceof Operand.Cells cells)) {
      return null;
    }
    long[] words = new long[cells.values().size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = cells.values().get(i);
    }
    return BitSet.valueOf(words);
  }

  /** {@code x in [a, b..c]} builds no set: it is one test of a constant, or comparisons. */
  Typed membership(Typed value, Expr collection, Span span) {
    List<Member> members = collection instanceof Expr.Brackets brackets ? members(brackets) : null;
    boolean compared = false;
    for (Member member : members == null ? List.<Member>of() : members) {
      compared |= !member.isStorable();
    }
    Typed set =
        members == null
            ? checker.expressions.value(collection)
            : construct(compared ? members.subList(0, 1) : members, collection.span());
    if (!(value.type instanceof OrdinalType type
        && set.type instanceof SetType of
        && (of.element() == null || of.element().host() == type.host()))) {
      throw checker.expressions.mismatch("in", value, set, span);
    }
    if (members == null || !compared) {
      BitSet known = value.isConstant() ? elementsOf(set) : null;
      boolean found =
          known != null
              && value.bits() >= 0
              && value.bits() <= Type.SetOf.MAX_ELEMENT
              && known.get((int) value.bits());
      return Typed.condition(
          known == null
              ? Expressions.compare(Opcode.INN, value.code, set.address())
              : found ? Expressions.TRUE : Expressions.FALSE,
          span);
    }
    List<Statement> effects = new ArrayList<>();
    return Checker.after(
        effects, Typed.condition(anyOf(checker.once(value.code, effects, span), members), span));
  }

  /** Halving keeps the tree shallow, however many members there are. */
  private static Expression anyOf(Expression value, List<Member> members) {
    if (members.size() > 1) {
      return Expressions.shortCircuit(
          false,
          anyOf(value, members.subList(0, members.size() / 2)),
          anyOf(value, members.subList(members.size() / 2, members.size())));
    }
    Typed high = members.get(0).high();
    return between(value, members.get(0).low().code, high == null ? null : high.code);
  }

  /** Whether a value is {@code low}, or lies from there to {@code high}. */
  static Expression between(Expression value, Expression low, @Nullable Expression high) {
    return high == null
        ? Expressions.compare(Opcode.EQU, value, low)
        : Expressions.shortCircuit(
            true,
            Expressions.compare(Opcode.GEQ, value, low),
            Expressions.compare(Opcode.LEQ, value, high));
  }

  Typed combine(String operator, Typed left, Typed right, Span span) {
    SetType a = (SetType) left.type;
    SetType b = (SetType) right.type;
    int which = List.of("+", "*", "-", "><").indexOf(operator);
    if (which < 0 || !checker.rules.compatible(a, b)) {
      throw checker.expressions.mismatch(operator, left, right, span);
    }
    OrdinalType element = a.element() != null ? a.element() : b.element();
    SetType type =
        a == b
            ? a
            : new SetType(
                element == null ? null : element.host(),
                a.packing() == SetType.Packing.EITHER ? b.packing() : a.packing());
    DataRoutine routine =
        List.of(
                DataRoutine.SET_UNION,
                DataRoutine.SET_INTERSECTION,
                DataRoutine.SET_DIFFERENCE,
                DataRoutine.SET_SYMMETRIC_DIFFERENCE)
            .get(which);
    BitSet x = elementsOf(left);
    BitSet y = elementsOf(right);
    if (x == null || y == null) {
      return Typed.at(
          Expressions.call(
              routine,
              Type.Scalar.ADDRESS,
              Expressions.addressOf(checker.body.temporary(LAYOUT)),
              left.address(),
              right.address()),
          type,
          span);
    }
    switch (routine) {
      case SET_UNION -> x.or(y);
      case SET_INTERSECTION -> x.and(y);
      case SET_DIFFERENCE -> x.andNot(y);
      default -> x.xor(y);
    }
    return constant(x, type, span);
  }

  /** A set as a value of a type. Only the standard asks that its elements be checked. */
  Expression.Place narrow(Typed set, SetType to) {
    OrdinalType wanted = to.element();
    OrdinalType given = ((SetType) set.type).element();
    if (wanted == null
        || given == null
        || (given.low() >= wanted.low() && given.high() <= wanted.high())
        || !checker.has(Dialect.Trait.STANDARD_ERRORS)
        || !checker.isOn(Directives.Switch.RANGE_CHECKS, set.span)) {
      return set.place();
    }
    return new Expression.Dereference(
        Expressions.call(
            DataRoutine.SET_CHECK,
            Type.Scalar.ADDRESS,
            set.address(),
            Expressions.integer(wanted.low()),
            Expressions.integer(wanted.high())),
        to.layout());
  }
}
