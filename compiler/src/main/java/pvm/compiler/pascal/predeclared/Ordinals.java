package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.check.Arithmetic;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Conversions;
import pvm.compiler.pascal.check.Sequences;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/** Routines on ordinal values, and those that ask about a type. */
final class Ordinals {
  private Ordinals() {}

  static void define(Table table) {
    table.special("ord", Ordinals::ord);
    table.special(
        "chr",
        call ->
            inRange(
                call,
                call.require(call.takes(1).value(0), TypeRules::isInteger, "an integer"),
                OrdinalType.CHAR,
                call.checker.has(Dialect.Trait.STANDARD_ERRORS)));
    table.special(
        "odd",
        call ->
            call.result(
                Expressions.compare(Opcode.AND, call.takes(1).integer(0), Expressions.integer(1)),
                OrdinalType.BOOLEAN));
    table.special("succ pred", Ordinals::neighbour);
    table.special("inc dec", Ordinals::step);
    table.special("low high", Ordinals::bound);
    table.special("sizeof", call -> Typed.integer(typeOf(call).layout().bytes(), call.span));
    table.special("lo hi", Ordinals::half);
    table.special("swap", Ordinals::swap);
    table.special("include exclude", Ordinals::member);
  }

  private static Typed ord(CallSite call) {
    Typed value = call.takes(1).ordinal(0);
    OrdinalType type = (OrdinalType) value.type;
    return Conversions.retyped(
        value,
        type.isInteger()
            ? type
            : type.storage() == Type.Scalar.UINT8 ? OrdinalType.BYTE : OrdinalType.INTEGER,
        call.span);
  }

  /** A number as a value of an ordinal type. Free Pascal's chr cuts it down without a check. */
  private static Typed inRange(CallSite call, Typed number, OrdinalType type, boolean checked) {
    boolean fits = number.low() >= type.low() && number.high() <= type.high();
    Expression code =
        fits
            ? number.code
            : checked
                ? call.checker.conversions.narrow(number, type)
                : Expressions.wrap(number.code, type.storage());
    return call.result(Conversions.retyped(new Typed(code, type, call.span), type, call.span));
  }

  private static Typed neighbour(CallSite call) {
    Typed value = call.takes(1).ordinal(0);
    OrdinalType type = (OrdinalType) value.type;
    Typed next =
        call.checker.arithmetic.binary(
            call.name().equals("succ") ? "+" : "-",
            asInteger(value),
            Typed.integer(1, call.span),
            call.span);
    if (!type.isInteger()) {
      return inRange(call, next, type.host(), true);
    }
    return call.checker.has(Dialect.Trait.STANDARD_ARITHMETIC)
        ? inRange(call, next, OrdinalType.INTEGER, true)
        : next;
  }

  private static Typed asInteger(Typed ordinal) {
    return TypeRules.isInteger(ordinal.type)
        ? ordinal
        : Conversions.retyped(ordinal, OrdinalType.INTEGER, ordinal.span);
  }

  private static Typed step(CallSite call) {
    Typed variable = call.takes(1, 2).updated(0);
    Typed by = call.count() == 2 ? asInteger(call.ordinal(1)) : Typed.integer(1, call.span);
    String operator = call.name().equals("inc") ? "+" : "-";
    if (variable.type instanceof OrdinalType type) {
      Typed sum = call.checker.arithmetic.binary(operator, asInteger(variable), by, call.span);
      Expression value = call.checker.conversions.narrow(sum, type);
      call.effects.add(call.checker.assignments.store(variable, value, call.span));
    } else {
      call.assign(
          call.require(variable, PointerType.class::isInstance, "an ordinal variable"),
          call.checker.arithmetic.binary(operator, variable, by, call.span));
    }
    return call.done();
  }

  /** The type that the one argument names or has. A value is not evaluated. */
  static PascalType typeOf(CallSite call) {
    PascalType named = call.checker.expressions.typeNamedBy(call.takes(1).arguments().get(0));
    return named != null ? named : call.value(0).type;
  }

  private static Typed bound(CallSite call) {
    boolean high = call.name().equals("high");
    PascalType named = call.checker.expressions.typeNamedBy(call.takes(1).arguments().get(0));
    Typed value = named == null ? call.value(0) : new Typed(Expressions.NIL, named, call.span);
    PascalType type = value.type;
    OrdinalType range =
        type instanceof ArrayType array
            ? array.index()
            : type instanceof SetType set
                ? set.element()
                : type instanceof OrdinalType ordinal ? ordinal : null;
    if (range == OrdinalType.QWORD) {
      return Typed.ordinal(high ? -1 : 0, range, call.span);
    }
    if (range != null) {
      return range.isInteger()
          ? Typed.integer(high ? range.high() : range.low(), call.span)
          : Typed.ordinal(high ? range.high() : range.low(), range, call.span);
    }
    if (type instanceof StringType string) {
      boolean counted = string == StringType.LONG || string == StringType.LITERAL;
      return high && counted
          ? length(call, call.checker.strings.length(value), 0)
          : Typed.integer(high ? string.room() : counted ? 1 : 0, call.span);
    }
    Sequences.View view = call.checker.sequences.view(value, call.effects);
    if (view == null) {
      throw call.wrong(value, "an ordinal type, an array or a string");
    }
    return high ? length(call, view.high(), -1) : Typed.integer(0, call.span);
  }

  /** A length or a highest index, which no memory is large enough to take beyond 32 bits. */
  static Typed length(CallSite call, Expression code, long least) {
    return call.result(Arithmetic.integer(code, least, Integer.MAX_VALUE - 1, call.span));
  }

  private static int halfBits(Typed value) {
    return (int) value.type.layout().bytes() * Byte.SIZE / 2;
  }

  private static Typed half(CallSite call) {
    Typed value = call.require(call.takes(1).value(0), TypeRules::isInteger, "an integer");
    long mask = (1L << halfBits(value)) - 1;
    Expression shifted =
        call.name().equals("lo")
            ? value.code
            : Expressions.binary(
                Opcode.SHR, value.code, Expressions.integer(halfBits(value)), Type.Scalar.INT64);
    return Arithmetic.integer(
        Expressions.binary(Opcode.AND, shifted, Expressions.integer(mask), Type.Scalar.INT64),
        0,
        mask,
        call.span);
  }

  private static Typed swap(CallSite call) {
    Typed value =
        call.once(call.require(call.takes(1).value(0), TypeRules::isInteger, "an integer"));
    Type.Scalar size = ((OrdinalType) value.type).storage();
    Expression bits = Expressions.integer(halfBits(value));
    Expression lower =
        Expressions.binary(
            Opcode.AND,
            Expressions.binary(Opcode.SHR, value.code, bits, size),
            Expressions.integer((1L << halfBits(value)) - 1),
            size);
    return call.result(
        Expressions.wrap(
            Expressions.binary(
                Opcode.IOR, Expressions.binary(Opcode.SHL, value.code, bits, size), lower, size),
            size),
        value.type);
  }

  private static Typed member(CallSite call) {
    Typed set = call.takes(2).updated(0);
    if (!(set.type instanceof SetType type) || type.element() == null) {
      throw call.wrong(set, "a set variable");
    }
    Expression element = call.checker.once(call.as(1, type.element()), call.effects, call.span);
    call.run(
        call.name().equals("include")
            ? Expressions.call(DataRoutine.SET_INCLUDE, set.address(), element, element)
            : Expressions.call(DataRoutine.SET_EXCLUDE, set.address(), element));
    return call.done();
  }
}
