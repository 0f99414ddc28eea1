package pvm.compiler.pascal.predeclared;

import static java.util.Objects.requireNonNull;
import static pvm.compiler.pascal.predeclared.Argument.INTEGER;
import static pvm.compiler.pascal.predeclared.Argument.STRING;
import static pvm.compiler.pascal.predeclared.Argument.fixed;
import static pvm.compiler.pascal.predeclared.Argument.optional;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Checker;
import pvm.compiler.pascal.check.Sequences;
import pvm.compiler.pascal.check.StringOperations;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** The system unit's routines on strings. Several of them take dynamic arrays too. */
final class StringsAndArrays {
  private static final int CASE_DISTANCE = 'a' - 'A';

  private StringsAndArrays() {}

  static void define(Table table) {
    table.special("length", StringsAndArrays::length);
    table.special("setlength", StringsAndArrays::setLength);
    table.special("copy", StringsAndArrays::copy);
    table.special("concat", StringsAndArrays::concatenate);
    table.special("insert", StringsAndArrays::insert);
    table.special("delete", StringsAndArrays::delete);
    table.special("upcase lowercase", StringsAndArrays::changeCase);
    table.special("str", StringsAndArrays::str);
    table.special("val", StringsAndArrays::val);
    table.function("pos", OrdinalType.INTEGER, StringRoutine.POSITION, STRING, STRING, optional(1));
    table.function("stringofchar", StringType.LONG, StringRoutine.REPEAT_STRING, STRING, INTEGER);
    table.special(
        "space",
        call ->
            call.checker.strings.produce(
                StringRoutine.REPEAT_STRING,
                false,
                List.of(Expressions.text(" "), call.takes(1).integer(0)),
                call.span));
    table.function(
        "hexstr", StringType.SHORT, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(4));
    table.function(
        "octstr", StringType.SHORT, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(3));
    table.function(
        "binstr", StringType.SHORT, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(1));
  }

  private static Typed length(CallSite call) {
    PascalType named = call.checker.expressions.typeNamedBy(call.takes(1).arguments().get(0));
    Typed value =
        named instanceof ArrayType ? new Typed(Expressions.NIL, named, call.span) : call.value(0);
    if (value.type instanceof ArrayType array) {
      return Typed.integer(array.length(), call.span);
    }
    if (value.type instanceof SequenceType sequence) {
      return Ordinals.length(
          call,
          sequence.isOpen()
              ? requireNonNull(call.checker.sequences.view(value, call.effects)).count()
              : Expressions.unary(Opcode.LEN, value.code, Type.Scalar.INT64),
          0);
    }
    Expression length =
        call.checker.strings.length(
            call.require(value, call.checker.rules::isText, "a string or an array"));
    return value.type == StringType.LONG || length instanceof Expression.Constant
        ? Ordinals.length(call, length, 0)
        : call.result(length, OrdinalType.BYTE);
  }

  private static Typed setLength(CallSite call) {
    Typed variable = call.takes(2, Integer.MAX_VALUE).variable(0);
    if (variable.type instanceof StringType string) {
      call.takes(2)
          .run(
              StringRoutine.RESIZE_STRING,
              variable.address(),
              Expressions.integer(string.room()),
              call.integer(1));
      return call.done();
    }
    List<Expression> lengths = new ArrayList<>();
    for (int i = 1; i < call.count(); i++) {
      lengths.add(
          call.count() == 2
              ? call.integer(i)
              : call.checker.saved(call.integer(i), call.effects, call.span));
    }
    call.effects.add(
        resize(
            call,
            call.count() == 2 ? variable : call.checker.located(variable, call.effects),
            lengths));
    return call.done();
  }

  /** With more than one length, each element of the array is resized in turn. */
  private static Statement resize(CallSite call, Typed array, List<Expression> lengths) {
    Checker checker = call.checker;
    SequenceType type =
        (SequenceType)
            call.require(array, TypeRules::isDynamic, "a string or a dynamic array").type;
    Statement outer =
        checker.evaluate(
            Expressions.call(
                DataRoutine.RESIZE_ARRAY,
                array.address(),
                lengths.get(0),
                new Expression.Layout(type.layout())),
            call.span);
    if (lengths.size() == 1) {
      return outer;
    }
    Expression.Place index = checker.body().temporary(Type.Scalar.INT64);
    Typed element =
        Typed.variable(
            new Expression.Element(array.code, index, 1, type.element().layout()),
            type.element(),
            array.span);
    Statement each =
        new Statement.Count(
            index,
            lengths.get(0),
            true,
            resize(call, element, lengths.subList(1, lengths.size())),
            new Statement.Exits(checker.body().exit().owner()),
            checker.line(call.span));
    return new Statement.Block(
        List.of(
            outer,
            checker.store(index, Expressions.integer(1), call.span),
            checker.when(Expressions.compare(Opcode.LEQ, index, lengths.get(0)), each, call.span)));
  }

  private static Typed copy(CallSite call) {
    Typed source = call.takes(1, 3).value(0);
    Expression count = call.count() > 2 ? call.integer(2) : Expressions.integer(Integer.MAX_VALUE);
    if (TypeRules.isDynamic(source.type)) {
      Type layout = source.type.layout();
      Expression to = Expressions.addressOf(call.checker.body().temporary(layout));
      return call.result(
          Expressions.call(
              DataRoutine.SLICE_ARRAY,
              layout,
              to,
              source.code,
              call.count() > 1 ? call.integer(1) : Expressions.integer(0),
              count,
              new Expression.Layout(layout)),
          source.type);
    }
    StringOperations strings = call.checker.strings;
    call.takes(2, 3).require(source, call.checker.rules::isText, "a string or a dynamic array");
    return strings.produce(
        StringRoutine.SUBSTRING,
        strings.isLong(source),
        List.of(strings.reference(source), call.integer(1), count),
        call.span);
  }

  private static Typed concatenate(CallSite call) {
    Typed result = call.takes(1, TokenStream.MAX_NESTING).value(0);
    if (result.type instanceof SequenceType type && !type.isOpen()) {
      return joinArrays(call, result, type);
    }
    call.require(result, call.checker.rules::isText, "a string or a dynamic array");
    for (int i = 1; i < call.count(); i++) {
      result = call.checker.expressions.operate("+", result, call.text(i), call.span);
    }
    return call.result(result);
  }

  private static Typed joinArrays(CallSite call, Typed first, SequenceType type) {
    Typed joined = call.checker.assignments.copyOf(first, type, call.effects);
    for (Expr argument : call.arguments().subList(1, call.count())) {
      Sequences.View added =
          call.checker.sequences.argument(argument, null, type.element(), call.effects);
      call.run(
          DataRoutine.SPLICE_ARRAY,
          joined.address(),
          Expressions.integer(Long.MAX_VALUE),
          Expressions.integer(0),
          added.elements(),
          added.count(),
          new Expression.Layout(type.layout()));
    }
    return call.result(joined);
  }

  private static Typed insert(CallSite call) {
    Typed target = call.takes(3).variable(1);
    if (target.type instanceof StringType string) {
      call.run(
          StringRoutine.INSERT_STRING,
          call.checker.strings.reference(call.text(0)),
          target.address(),
          Expressions.integer(string.room()),
          call.integer(2));
      return call.done();
    }
    SequenceType type =
        (SequenceType)
            call.require(target, TypeRules::isDynamic, "a string or a dynamic array").type;
    Sequences.View added =
        call.checker.sequences.argument(
            call.arguments().get(0), null, type.element(), call.effects);
    call.run(
        DataRoutine.SPLICE_ARRAY,
        target.address(),
        call.integer(2),
        Expressions.integer(0),
        added.elements(),
        added.count(),
        new Expression.Layout(type.layout()));
    return call.done();
  }

  private static Typed delete(CallSite call) {
    Typed target = call.takes(3).variable(0);
    if (target.type instanceof StringType string) {
      call.run(
          StringRoutine.DELETE_STRING,
          target.address(),
          Expressions.integer(string.room()),
          call.integer(1),
          call.integer(2));
    } else {
      call.require(target, TypeRules::isDynamic, "a string or a dynamic array");
      call.run(
          DataRoutine.SPLICE_ARRAY,
          target.address(),
          call.integer(1),
          call.integer(2),
          Expressions.NIL,
          Expressions.integer(0),
          new Expression.Layout(target.type.layout()));
    }
    return call.done();
  }

  static Typed changeCase(CallSite call) {
    boolean up = call.name().equals("upcase");
    Typed text = call.takes(1).text(0);
    StringOperations strings = call.checker.strings;
    if (!TypeRules.isChar(text.type)) {
      return strings.produce(
          up ? StringRoutine.UPPER_CASE : StringRoutine.LOWER_CASE,
          strings.isLong(text),
          List.of(strings.reference(text)),
          call.span);
    }
    if (text.isConstant()) {
      return Typed.ordinal(
          text.bits() > '~'
              ? text.bits()
              : up
                  ? Character.toUpperCase((int) text.bits())
                  : Character.toLowerCase((int) text.bits()),
          OrdinalType.CHAR,
          call.span);
    }
    Expression c = call.once(text).code;
    Expression isLetter =
        Expressions.shortCircuit(
            true,
            Expressions.compare(Opcode.GEQ, c, Expressions.integer(up ? 'a' : 'A')),
            Expressions.compare(Opcode.LEQ, c, Expressions.integer(up ? 'z' : 'Z')));
    return call.result(
        new Expression.Conditional(
            isLetter,
            Expressions.binary(Opcode.XOR, c, Expressions.integer(CASE_DISTANCE), Type.Scalar.CHAR),
            c),
        OrdinalType.CHAR);
  }

  private static Typed str(CallSite call) {
    Field field = Field.of(call, call.takes(2).arguments().get(0), null);
    Typed value = field.value();
    List<Expression> arguments =
        new ArrayList<>(StringOperations.destination(LibraryCall.stringVariable(call, 1)));
    arguments.addAll(field.arguments());
    Routine routine =
        value.type instanceof RealType
            ? ConversionRoutine.REAL_TEXT
            : value.type == OrdinalType.QWORD
                ? ConversionRoutine.UNSIGNED_TEXT
                : TypeRules.isInteger(value.type)
                    ? ConversionRoutine.INTEGER_TEXT
                    : ConversionRoutine.NAME_TEXT;
    if (!(value.type instanceof RealType || value.type instanceof OrdinalType)
        || TypeRules.isChar(value.type)) {
      throw call.wrong(value, "a number, a boolean or a value of an enumeration");
    }
    call.run(new Expression.RoutineCall(routine, arguments, Type.Scalar.ADDRESS));
    return call.done();
  }

  private static Typed val(CallSite call) {
    Expression text = call.checker.strings.reference(call.takes(2, 3).text(0));
    Typed target = call.require(call.variable(1), TypeRules::isNumber, "a variable for a number");
    Expression.Place code = call.checker.body().temporary(Type.Scalar.INT32);
    call.run(new Expression.Assign(target.place(), parsed(text, target.type, code)));
    if (call.count() == 3) {
      call.assign(
          call.require(call.variable(2), TypeRules::isInteger, "an integer variable"),
          new Typed(code, OrdinalType.BYTE, call.span));
    }
    return call.done();
  }

  /**
   * The number in a string. As in Free Pascal, one that is too large for its type is cut to fit.
   */
  static Expression parsed(Expression text, PascalType type, Expression.Place code) {
    return type instanceof OrdinalType integer
        ? Expressions.wrap(
            Expressions.call(ConversionRoutine.PARSE_INTEGER, text, Expressions.addressOf(code)),
            integer.storage())
        : Expressions.call(
            ConversionRoutine.PARSE_REAL, Type.Scalar.REAL, text, Expressions.addressOf(code));
  }
}
