package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/** Routines on ordinal values, and those that ask about a type. */
final class Ordinals {
  private static final OrdinalType INT64 = OrdinalType.INT64;

  private Ordinals() {}

  static void define(RoutineTable table) {
    table.function("ord", Ordinals::ord);
    table.function("chr", Ordinals::chr);
    table.function(
        "odd", call -> call.compare(Opcode.AND, call.takes(1).integer(0), call.whole(1)));
    table.function("succ pred", Ordinals::neighbour);
    table.procedure("inc dec", Ordinals::step);
    table.function("low high", Ordinals::bound);
    table.function("sizeof", call -> size(call, subject(call).type().layout().bytes()));
    table.function("lo hi", Ordinals::half);
    table.function("swap", Ordinals::swap);
    table.procedure("include exclude", Ordinals::member);
  }

  private static Bound ord(CallSite call) {
    Bound value = call.takes(1).ordinal(0);
    OrdinalType type = (OrdinalType) value.type();
    OrdinalType result =
        type.isInteger()
            ? type
            : type.storage() == Type.Scalar.UINT8 ? OrdinalType.BYTE : OrdinalType.INTEGER;
    return Folding.retyped(value, result, call.span);
  }

  private static Bound chr(CallSite call) {
    return call.typed(call.takes(1).integer(0, OrdinalType.BYTE), OrdinalType.CHAR);
  }

  /** A size or a length that is known now. */
  static Bound size(CallSite call, long value) {
    return new Bound.Constant(value, INT64, call.span);
  }

  private static Bound neighbour(CallSite call) {
    Bound value = call.takes(1).ordinal(0);
    OrdinalType type = (OrdinalType) value.type();
    Bound next =
        call.operate(call.name().equals("succ") ? "+" : "-", numberOf(value), call.whole(1));
    if (!type.isInteger()) {
      return call.typed(call.conversions.narrow(next, type.host()), type.host());
    }
    if (!call.context.has(Dialect.Trait.EXTENSIONS)) {
      return call.context.has(Dialect.Trait.STANDARD_ARITHMETIC)
          ? Numbers.asInteger(call, next)
          : next;
    }
    return next instanceof Bound.Constant
        ? next
        : call.typed(call.conversions.narrow(next, wholeIfComputed(type)), wholeIfComputed(type));
  }

  /** The type of a length says what it can be, but its neighbour may be any int64. */
  private static OrdinalType wholeIfComputed(OrdinalType type) {
    return type == OrdinalType.SIZE ? INT64 : type;
  }

  private static Bound numberOf(Bound ordinal) {
    return TypeRules.isInteger(ordinal.type())
        ? ordinal
        : Folding.retyped(ordinal, OrdinalType.INTEGER, ordinal.span());
  }

  private static void step(CallSite call) {
    Bound variable = call.takes(1, 2).updated(0);
    Bound by = call.count() == 2 ? numberOf(call.ordinal(1)) : call.whole(1);
    Designator.Placeholder old = new Designator.Placeholder(variable);
    Bound start =
        variable.type() instanceof OrdinalType
            ? numberOf(old)
            : call.require(old, PointerType.class::isInstance, "an ordinal variable");
    Bound value = call.operate(call.name().equals("inc") ? "+" : "-", start, by);
    call.add(new Step.Update(variable, Access.REFER, old, value, call.span));
  }

  /** The one argument, whose type alone may matter. A type stands for an empty value of itself. */
  private static Bound subject(CallSite call) {
    PascalType named = call.takes(1).typeNamed(0);
    return named != null ? new Bound.Constant(0, named, call.span) : call.value(0);
  }

  private static Bound bound(CallSite call) {
    boolean high = call.name().equals("high");
    Bound value = subject(call);
    PascalType type = value.type();
    OrdinalType range =
        type instanceof ArrayType array
            ? array.index()
            : type instanceof SetType set
                ? set.element()
                : type instanceof OrdinalType ordinal ? ordinal : null;
    if (range == OrdinalType.QWORD) {
      return new Bound.Constant(high ? -1 : 0, range, call.span);
    }
    if (range != null) {
      long limit = high ? range.high() : range.low();
      return range.isInteger() && range != type
          ? call.whole(limit)
          : new Bound.Constant(limit, range, call.span);
    }
    if (type == StringType.LONG || type == StringType.LITERAL) {
      return high ? StringsAndArrays.textLength(call, value) : call.whole(1);
    }
    if (type instanceof StringType string) {
      return call.whole(high ? string.room() : 0);
    }
    call.require(value, SequenceType.class::isInstance, "an ordinal type, an array or a string");
    return high
        ? length(call, new ArrayOperation.Extent(value, false, call.span), -1)
        : call.whole(0);
  }

  /** A length or a highest index, which no memory is large enough to take beyond 32 bits. */
  static Bound length(CallSite call, Bound value, long least) {
    return Folding.integer(value, least, Integer.MAX_VALUE - 1, call.span);
  }

  /**
   * The type whose halves are meant. Only a byte has halves of 4 bits, and those are never swapped.
   */
  private static OrdinalType halved(CallSite call, Bound value) {
    OrdinalType type = (OrdinalType) value.type();
    if (type.storage() == Type.Scalar.INT8) {
      return OrdinalType.SMALLINT;
    }
    return type.storage() == Type.Scalar.UINT8 && call.name().equals("swap")
        ? OrdinalType.WORD
        : type;
  }

  private static int halfBits(OrdinalType type) {
    return (int) type.layout().bytes() * Byte.SIZE / 2;
  }

  private static Bound half(CallSite call) {
    Bound value = call.takes(1).integer(0);
    int bits = halfBits(halved(call, value));
    long mask = (1L << bits) - 1;
    Bound shifted =
        call.name().equals("lo") ? value : call.apply(Opcode.SHR, value, call.whole(bits), INT64);
    return call.typed(
        call.apply(Opcode.AND, shifted, call.whole(mask), INT64), INT64.subrange(0, mask));
  }

  private static Bound swap(CallSite call) {
    Bound value = call.once(call.takes(1).integer(0));
    OrdinalType type = halved(call, value);
    Bound bits = call.whole(halfBits(type));
    Bound mask = call.whole((1L << halfBits(type)) - 1);
    Bound lower = call.apply(Opcode.AND, call.apply(Opcode.SHR, value, bits, type), mask, type);
    return Folding.cut(
        call.apply(Opcode.IOR, call.apply(Opcode.SHL, value, bits, type), lower, type),
        type,
        call.span);
  }

  private static void member(CallSite call) {
    Bound set = call.takes(2).updated(0);
    if (!(set.type() instanceof SetType type) || type.element() == null) {
      throw call.wrong(set, "a set variable");
    }
    call.add(
        new Step.Include(
            set, call.as(1, type.element()), call.name().equals("include"), call.span));
  }
}
