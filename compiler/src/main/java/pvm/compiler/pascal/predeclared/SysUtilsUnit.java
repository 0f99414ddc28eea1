package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Parameter.INTEGER;
import static pvm.compiler.pascal.predeclared.Parameter.ORDINAL;
import static pvm.compiler.pascal.predeclared.Parameter.REAL;
import static pvm.compiler.pascal.predeclared.Parameter.STRING;
import static pvm.compiler.pascal.predeclared.Parameter.fixed;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.check.RealArithmetic;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.pcode.Opcode;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.routine.StringRoutine;

/** The everyday routines of the unit sysutils. */
final class SysUtilsUnit {
  private static final StringType LONG = StringType.LONG;
  private static final OrdinalType INT64 = OrdinalType.INT64;
  private static final int DEFAULT_PRECISION = 15;
  private static final int SINGLE_PRECISION = 10;

  private SysUtilsUnit() {}

  static void define(RoutineTable table) {
    table.type("tsyscharset", new SetType(OrdinalType.CHAR, SetType.Packing.UNPACKED));
    table.type("tstringarray", new SequenceType(LONG, false));
    table.text("emptystr", "");
    table.enumeration(
        "TFloatFormat", "ffGeneral", "ffExponent", "ffFixed", "ffNumber", "ffCurrency");
    table.type(
        "treplaceflags",
        new SetType(
            table.enumeration("TReplaceFlag", "rfReplaceAll", "rfIgnoreCase"),
            SetType.Packing.UNPACKED));
    strings(table);
    conversions(table);
    Clock.defineSysUtils(table);
    table.function("fileexists", OrdinalType.BOOLEAN, FileRoutine.FILE_EXISTS, STRING);
    table.function("deletefile", OrdinalType.BOOLEAN, FileRoutine.DELETE_FILE, STRING);
    table.procedure("beep", call -> call.takes(0));
  }

  private static void strings(RoutineTable table) {
    table.function("uppercase ansiuppercase", LONG, StringRoutine.UPPER_CASE, STRING);
    table.function("ansilowercase", LONG, StringRoutine.LOWER_CASE, STRING);
    table.function("lowercase", call -> StringsAndArrays.changeCase(call, true));
    table.function("trim", LONG, StringRoutine.TRIM, STRING, fixed(3));
    table.function("trimleft", LONG, StringRoutine.TRIM, STRING, fixed(1));
    table.function("trimright", LONG, StringRoutine.TRIM, STRING, fixed(2));
    table.function(
        "comparestr", OrdinalType.INTEGER, StringRoutine.COMPARE_STRINGS, STRING, STRING);
    table.function("comparetext", OrdinalType.INTEGER, StringRoutine.COMPARE_TEXT, STRING, STRING);
    table.function("ansicomparestr ansicomparetext", SysUtilsUnit::order);
    table.function("ansipos", OrdinalType.SIZE, StringRoutine.POSITION, STRING, STRING, fixed(1));
    table.function("sametext ansisametext", SysUtilsUnit::sameText);
    table.function("leftstr rightstr", StrUtilsUnit::end);
    table.function("stringreplace", SysUtilsUnit::replaceWithFlags);
    table.function("charinset", SysUtilsUnit::isInSet);
    table.function("quotedstr", SysUtilsUnit::quoted);
  }

  private static void conversions(RoutineTable table) {
    table.function("inttostr", SysUtilsUnit::decimal);
    table.function("inttohex", SysUtilsUnit::hexadecimal);
    table.function("booltostr", SysUtilsUnit::booleanText);
    table.function("strtoint", SysUtilsUnit::toInteger);
    table.function("strtoint64", OrdinalType.INT64, ConversionRoutine.STRING_TO_INTEGER, STRING);
    table.function("strtofloat", RealType.EXTENDED, ConversionRoutine.STRING_TO_REAL, STRING);
    table.function("strtointdef", call -> orDefault(call, OrdinalType.INTEGER));
    table.function("strtoint64def", call -> orDefault(call, OrdinalType.INT64));
    table.function("strtofloatdef", call -> orDefault(call, RealType.EXTENDED));
    table.function("trystrtoint trystrtoint64 trystrtofloat", SysUtilsUnit::attempt);
    table.function("floattostr", SysUtilsUnit::general);
    table.function(
        "floattostrf", LONG, ConversionRoutine.FLOAT_TEXT, REAL, ORDINAL, INTEGER, INTEGER);
    table.function("formatfloat", LONG, ConversionRoutine.FORMAT_FLOAT, STRING, REAL);
    table.function("format", SysUtilsUnit::format);
    table.function("sscanf", SysUtilsUnit::scan);
  }

  /** A long string with the text of a reference. */
  static Bound copyOf(CallSite call, Bound reference) {
    return call.library(StringRoutine.REPEAT_STRING, LONG, reference, call.whole(1));
  }

  static Bound isZero(CallSite call, Bound value) {
    return call.compare(Opcode.EQU, value, call.whole(0));
  }

  private static Bound order(CallSite call) {
    StringRoutine routine =
        call.name().endsWith("text") ? StringRoutine.COMPARE_TEXT : StringRoutine.COMPARE_STRINGS;
    Bound difference = call.library(routine, INT64, call.takes(2).string(0), call.string(1));
    return call.typed(MathUnit.order(call, difference, call.whole(0)), OrdinalType.INTEGER);
  }

  private static Bound general(CallSite call) {
    Bound value = call.takes(1).number(0);
    Bound precision =
        call.whole(value.type() == RealType.SINGLE ? SINGLE_PRECISION : DEFAULT_PRECISION);
    return call.library(
        ConversionRoutine.FLOAT_TEXT,
        LONG,
        RealArithmetic.real(value),
        call.whole(0),
        precision,
        call.whole(0));
  }

  /** These routines cut a number that is too large for its type, and allow blanks after a real. */
  private static Bound parsed(CallSite call, PascalType type, Bound code) {
    Bound text = call.string(0);
    if (type instanceof OrdinalType integer) {
      return Folding.cut(StringsAndArrays.parsed(call, text, type, code), integer, call.span);
    }
    return StringsAndArrays.parsed(
        call, call.library(StringRoutine.TRIM, LONG, text, call.whole(3)), type, code);
  }

  private static Bound sameText(CallSite call) {
    return isZero(
        call,
        call.library(StringRoutine.COMPARE_TEXT, INT64, call.takes(2).string(0), call.string(1)));
  }

  private static Bound replaceWithFlags(CallSite call) {
    Bound flags = call.require(call.takes(4).value(3), SetType.class::isInstance, "a set of flags");
    return replace(call, new SetOperation.Flags(flags, call.span));
  }

  static Bound replace(CallSite call, Bound flags) {
    return call.library(
        StringRoutine.REPLACE, LONG, call.string(0), call.string(1), call.string(2), flags);
  }

  private static Bound isInSet(CallSite call) {
    Bound character = call.takes(2).as(0, OrdinalType.CHAR);
    return new SetOperation.Membership(
        character, call.require(call.value(1), SetType.class::isInstance, "a set"), call.span);
  }

  private static Bound quoted(CallSite call) {
    Bound quote = new TextOperation.Literal("'", call.span);
    Bound doubled =
        call.library(
            StringRoutine.REPLACE,
            LONG,
            call.takes(1).string(0),
            call.literal("'"),
            call.literal("''"),
            call.whole(1));
    return call.operate("+", call.operate("+", quote, doubled), quote);
  }

  private static Bound decimal(CallSite call) {
    Bound value = call.takes(1).integer(0);
    return call.library(StringsAndArrays.textRoutine(value.type()), LONG, value, call.whole(0));
  }

  private static Bound hexadecimal(CallSite call) {
    Bound value = call.takes(1, 2).integer(0);
    long bytes = value.type().layout().bytes();
    Bound least = call.count() == 2 ? call.integer(1, OrdinalType.INTEGER) : call.whole(2 * bytes);
    Bound digits = call.apply(Opcode.NGI, least, INT64);
    Bound bits = StringsAndArrays.bitsOf(call, value);
    return call.library(ConversionRoutine.RADIX_TEXT, LONG, bits, digits, call.whole(4));
  }

  private static Bound booleanText(CallSite call) {
    Bound value = call.snapshot(call.takes(1, 3).as(0, OrdinalType.BOOLEAN));
    if (call.count() == 3) {
      return copyOf(call, call.choose(value, call.string(1), call.string(2)));
    }
    Bound number = call.choose(value, call.literal("-1"), call.literal("0"));
    Bound word = call.choose(value, call.literal("True"), call.literal("False"));
    return copyOf(
        call,
        call.count() == 2 ? call.choose(call.as(1, OrdinalType.BOOLEAN), word, number) : number);
  }

  private static Bound toInteger(CallSite call) {
    Bound value = call.library(ConversionRoutine.STRING_TO_INTEGER, INT64, call.takes(1).string(0));
    return Folding.cut(value, OrdinalType.INTEGER, call.span);
  }

  private static Bound orDefault(CallSite call, PascalType type) {
    Bound code = StringsAndArrays.errorCode(call);
    Bound value = call.snapshot(parsed(call.takes(2), type, code));
    return call.typed(call.choose(isZero(call, code), value, call.as(1, type)), type);
  }

  private static Bound attempt(CallSite call) {
    boolean real = call.name().endsWith("float");
    Bound target =
        call.require(
            call.takes(2).variable(1),
            real ? RealType.class::isInstance : TypeRules::isInteger,
            real ? "a real variable" : "an integer variable");
    Bound code = StringsAndArrays.errorCode(call);
    call.assign(target, parsed(call, target.type(), code));
    return isZero(call, code);
  }

  /** Each value goes to the library after a letter for its kind. */
  private static Bound format(CallSite call) {
    List<Bound> cells = new ArrayList<>();
    for (Expr part : listed(call.takes(2), 1)) {
      Bound value = call.value(part);
      char kind =
          value.type() instanceof RealType
              ? 'r'
              : call.context.rules.isText(value.type()) ? 's' : 'i';
      if (kind == 'i' && !(value.type() instanceof OrdinalType)) {
        throw call.wrong(value, "a number or a string");
      }
      cells.add(
          call.whole(kind == 'i' && value.type().layout().bytes() == Long.BYTES ? 'l' : kind));
      cells.add(
          kind == 's'
              ? new TextOperation.Reference(value)
              : kind == 'r' ? RealArithmetic.real(value) : value);
    }
    return call.library(
        ConversionRoutine.FORMAT,
        LONG,
        call.string(0),
        gathered(call, cells),
        call.whole(cells.size() / 2));
  }

  private static Bound scan(CallSite call) {
    List<Bound> cells = new ArrayList<>();
    for (Expr part : listed(call.takes(3), 2)) {
      if (!(part instanceof Expr.Unary address && address.operator().equals("@"))) {
        throw call.context.error(part.span(), PascalMessage.ADDRESS_NEEDED);
      }
      Bound variable = call.variable(address.operand(), Access.WRITE);
      cells.add(call.address(variable, Access.WRITE));
      cells.add(StringsAndArrays.roomOf(call, variable));
    }
    Bound found =
        call.library(
            ConversionRoutine.SCAN,
            INT64,
            call.string(0),
            call.string(1),
            gathered(call, cells),
            call.whole(cells.size() / 2));
    return call.typed(found, OrdinalType.INTEGER);
  }

  private static List<Expr> listed(CallSite call, int index) {
    if (call.arguments().get(index) instanceof Expr.Brackets list) {
      return list.parts();
    }
    throw call.context.error(call.arguments().get(index).span(), PascalMessage.BRACKETS_NEEDED);
  }

  private static Bound gathered(CallSite call, List<Bound> cells) {
    Designator.Placeholder address = new Designator.Placeholder(PointerType.ANY, call.span);
    call.add(new Step.Gather(address, List.copyOf(cells), call.span));
    return address;
  }
}
