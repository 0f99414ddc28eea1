package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Argument.INTEGER;
import static pvm.compiler.pascal.predeclared.Argument.ORDINAL;
import static pvm.compiler.pascal.predeclared.Argument.REAL;
import static pvm.compiler.pascal.predeclared.Argument.STRING;
import static pvm.compiler.pascal.predeclared.Argument.fixed;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Designators;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** The everyday routines of the unit sysutils. */
final class SysUtilsUnit {
  private static final StringType LONG = StringType.LONG;
  private static final int DEFAULT_PRECISION = 15;

  private SysUtilsUnit() {}

  static void define(Table table) {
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
    table.special("beep", call -> call.takes(0).done());
  }

  private static void strings(Table table) {
    table.function("uppercase ansiuppercase", LONG, StringRoutine.UPPER_CASE, STRING);
    table.function("lowercase ansilowercase", LONG, StringRoutine.LOWER_CASE, STRING);
    table.function("trim", LONG, StringRoutine.TRIM, STRING, fixed(3));
    table.function("trimleft", LONG, StringRoutine.TRIM, STRING, fixed(1));
    table.function("trimright", LONG, StringRoutine.TRIM, STRING, fixed(2));
    table.function(
        "comparestr ansicomparestr",
        OrdinalType.INTEGER,
        StringRoutine.COMPARE_STRINGS,
        STRING,
        STRING);
    table.function(
        "comparetext ansicomparetext",
        OrdinalType.INTEGER,
        StringRoutine.COMPARE_TEXT,
        STRING,
        STRING);
    table.function(
        "ansipos", OrdinalType.INTEGER, StringRoutine.POSITION, STRING, STRING, fixed(1));
    table.special(
        "sametext ansisametext",
        call ->
            call.result(
                isZero(
                    Expressions.call(
                        StringRoutine.COMPARE_TEXT, string(call.takes(2), 0), string(call, 1))),
                OrdinalType.BOOLEAN));
    table.special("leftstr rightstr", StrUtilsUnit::end);
    table.special(
        "stringreplace",
        call ->
            replace(
                call.takes(4),
                new Expression.Dereference(
                    call.require(call.value(3), SetType.class::isInstance, "a set of flags")
                        .address(),
                    Type.Scalar.INT64)));
    table.special(
        "charinset",
        call ->
            call.result(
                Expressions.compare(
                    Opcode.INN,
                    call.takes(2).as(0, OrdinalType.CHAR),
                    call.require(call.value(1), SetType.class::isInstance, "a set").address()),
                OrdinalType.BOOLEAN));
    table.special("quotedstr", SysUtilsUnit::quoted);
  }

  private static void conversions(Table table) {
    table.special(
        "inttostr",
        call -> {
          Typed value = call.require(call.takes(1).value(0), TypeRules::isInteger, "an integer");
          return produce(
              call,
              value.type == OrdinalType.QWORD
                  ? ConversionRoutine.UNSIGNED_TEXT
                  : ConversionRoutine.INTEGER_TEXT,
              value.code,
              Expressions.integer(0));
        });
    table.special("inttohex", SysUtilsUnit::hexadecimal);
    table.special("booltostr", SysUtilsUnit::booleanText);
    table.special(
        "strtoint",
        call ->
            call.result(
                Expressions.wrap(
                    Expressions.call(ConversionRoutine.STRING_TO_INTEGER, string(call.takes(1), 0)),
                    Type.Scalar.INT32),
                OrdinalType.INTEGER));
    table.function("strtoint64", OrdinalType.INT64, ConversionRoutine.STRING_TO_INTEGER, STRING);
    table.function("strtofloat", RealType.EXTENDED, ConversionRoutine.STRING_TO_REAL, STRING);
    table.special("strtointdef", call -> orDefault(call, OrdinalType.INTEGER));
    table.special("strtoint64def", call -> orDefault(call, OrdinalType.INT64));
    table.special("strtofloatdef", call -> orDefault(call, RealType.EXTENDED));
    table.special("trystrtoint trystrtoint64 trystrtofloat", SysUtilsUnit::attempt);
    table.function(
        "floattostr",
        LONG,
        ConversionRoutine.FLOAT_TEXT,
        REAL,
        fixed(0),
        fixed(DEFAULT_PRECISION),
        fixed(0));
    table.function(
        "floattostrf", LONG, ConversionRoutine.FLOAT_TEXT, REAL, ORDINAL, INTEGER, INTEGER);
    table.function("formatfloat", LONG, ConversionRoutine.FORMAT_FLOAT, STRING, REAL);
    table.special("format", SysUtilsUnit::format);
    table.special("sscanf", SysUtilsUnit::scan);
  }

  static Expression string(CallSite call, int index) {
    return call.checker.strings.reference(call.text(index));
  }

  static Typed produce(CallSite call, Routine routine, Expression... arguments) {
    return call.result(call.checker.strings.produce(routine, true, List.of(arguments), call.span));
  }

  static Expression isZero(Expression value) {
    return Expressions.compare(Opcode.EQU, value, Expressions.integer(0));
  }

  static Typed replace(CallSite call, Expression flags) {
    return produce(
        call, StringRoutine.REPLACE, string(call, 0), string(call, 1), string(call, 2), flags);
  }

  private static Typed quoted(CallSite call) {
    Typed quote = Typed.literal("'", call.span);
    Typed doubled =
        produce(
            call,
            StringRoutine.REPLACE,
            string(call.takes(1), 0),
            Expressions.text("'"),
            Expressions.text("''"),
            Expressions.integer(1));
    return call.checker.expressions.operate(
        "+", call.checker.expressions.operate("+", quote, doubled, call.span), quote, call.span);
  }

  private static Typed hexadecimal(CallSite call) {
    Typed value = call.require(call.takes(1, 2).value(0), TypeRules::isInteger, "an integer");
    long bytes = value.type.layout().bytes();
    Expression digits =
        call.count() == 2
            ? Expressions.unary(Opcode.NGI, call.integer(1), Type.Scalar.INT64)
            : Expressions.integer(2 * bytes);
    return produce(
        call,
        ConversionRoutine.RADIX_TEXT,
        bytes < Long.BYTES ? Expressions.wrap(value.code, Type.Scalar.UINT32) : value.code,
        digits,
        Expressions.integer(4));
  }

  private static Typed booleanText(CallSite call) {
    Expression value =
        call.checker.saved(call.takes(1, 3).as(0, OrdinalType.BOOLEAN), call.effects, call.span);
    Expression chosen =
        new Expression.Conditional(
            value,
            call.count() == 3 ? string(call, 1) : Expressions.text("-1"),
            call.count() == 3 ? string(call, 2) : Expressions.text("0"));
    if (call.count() == 2) {
      chosen =
          new Expression.Conditional(
              call.as(1, OrdinalType.BOOLEAN),
              new Expression.Conditional(
                  value, Expressions.text("True"), Expressions.text("False")),
              chosen);
    }
    return produce(call, StringRoutine.REPEAT_STRING, chosen, Expressions.integer(1));
  }

  private static Typed orDefault(CallSite call, PascalType type) {
    Expression.Place code = call.checker.body().temporary(Type.Scalar.INT32);
    Expression value =
        call.checker.saved(
            StringsAndArrays.parsed(string(call.takes(2), 0), type, code), call.effects, call.span);
    return call.result(new Expression.Conditional(isZero(code), value, call.as(1, type)), type);
  }

  private static Typed attempt(CallSite call) {
    boolean real = call.name().endsWith("float");
    Typed target =
        call.require(
            call.takes(2).variable(1),
            real ? RealType.class::isInstance : TypeRules::isInteger,
            real ? "a real variable" : "an integer variable");
    Expression.Place code = call.checker.body().temporary(Type.Scalar.INT32);
    call.run(
        new Expression.Assign(
            target.place(), StringsAndArrays.parsed(string(call, 0), target.type, code)));
    return call.result(isZero(code), OrdinalType.BOOLEAN);
  }

  private static Typed format(CallSite call) {
    List<Expression> cells = new ArrayList<>();
    for (Expr part : listed(call.takes(2), 1)) {
      Typed value = call.checker.expressions.value(part);
      char kind =
          value.type instanceof RealType ? 'r' : call.checker.rules.isText(value.type) ? 's' : 'i';
      if (kind == 'i' && !(value.type instanceof OrdinalType)) {
        throw call.wrong(value, "a number or a string");
      }
      cells.add(Expressions.integer(kind));
      cells.add(kind == 's' ? call.checker.strings.reference(value) : value.code);
    }
    return produce(
        call,
        ConversionRoutine.FORMAT,
        string(call, 0),
        stored(call, cells),
        Expressions.integer(cells.size() / 2));
  }

  private static Typed scan(CallSite call) {
    List<Expression> cells = new ArrayList<>();
    for (Expr part : listed(call.takes(3), 2)) {
      if (!(part instanceof Expr.Unary address && address.operator().equals("@"))) {
        throw call.checker.error(
            part.span(), "SScanf needs the address of a variable here, as in @x");
      }
      Typed variable =
          call.checker.expressions.variable(address.operand(), Designators.Intent.WRITE);
      cells.add(variable.address());
      cells.add(
          Expressions.integer(variable.type instanceof StringType string ? string.room() : 0));
    }
    return call.result(
        Expressions.call(
            ConversionRoutine.SCAN,
            string(call, 0),
            string(call, 1),
            stored(call, cells),
            Expressions.integer(cells.size() / 2)),
        OrdinalType.INTEGER);
  }

  private static List<Expr> listed(CallSite call, int index) {
    if (call.arguments().get(index) instanceof Expr.Brackets list) {
      return list.parts();
    }
    throw call.checker.error(
        call.arguments().get(index).span(), "these values must stand in square brackets");
  }

  /** The address of a temporary array that holds these cells. */
  private static Expression stored(CallSite call, List<Expression> cells) {
    Expression.Place array =
        call.checker.body().temporary(new Type.Array(0, cells.size() - 1L, Type.Scalar.INT64));
    for (int i = 0; i < cells.size(); i++) {
      call.run(
          new Expression.Assign(
              new Expression.Index(array, Expressions.integer(i), 0, Type.Scalar.INT64),
              cells.get(i)));
    }
    return Expressions.addressOf(array);
  }
}
