package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Parameter.INTEGER;
import static pvm.compiler.pascal.predeclared.Parameter.STRING;
import static pvm.compiler.pascal.predeclared.Parameter.fixed;
import static pvm.compiler.pascal.predeclared.Parameter.optional;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.TokenStream;
import pvm.pcode.Opcode;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.StringRoutine;

/** The system unit's routines on strings. Several of them take dynamic arrays too. */
final class StringsAndArrays {
  private static final int CASE_DISTANCE = 'a' - 'A';
  private static final String EITHER = "a string or a dynamic array";

  private StringsAndArrays() {}

  static void define(RoutineTable table) {
    table.function("length", StringsAndArrays::length);
    table.procedure("setlength", StringsAndArrays::setLength);
    table.function("copy", StringsAndArrays::copy);
    table.function("concat", StringsAndArrays::concatenate);
    table.procedure("insert", StringsAndArrays::insert);
    table.procedure("delete", StringsAndArrays::delete);
    table.function("upcase lowercase", StringsAndArrays::changeCase);
    table.procedure("str", StringsAndArrays::str);
    table.procedure("val", StringsAndArrays::val);
    table.function("pos", OrdinalType.INTEGER, StringRoutine.POSITION, STRING, STRING, optional(1));
    table.function("stringofchar", StringType.LONG, StringRoutine.REPEAT_STRING, STRING, INTEGER);
    table.function(
        "space",
        call ->
            call.library(
                StringRoutine.REPEAT_STRING,
                StringType.SHORT,
                call.literal(" "),
                call.takes(1).integer(0)));
    table.function(
        "hexstr", StringType.SHORT, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(4));
    table.function(
        "octstr", StringType.SHORT, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(3));
    table.function(
        "binstr", StringType.SHORT, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(1));
  }

  /** Of the two arguments that name a string variable to the library, the second. */
  static Bound roomOf(CallSite call, Bound variable) {
    return call.whole(variable.type() instanceof StringType string ? string.room() : 0);
  }

  private static Bound length(CallSite call) {
    if (call.takes(1).typeNamed(0) instanceof ArrayType array) {
      return call.whole(array.length());
    }
    Bound value = call.value(0);
    if (value.type() instanceof ArrayType array) {
      return call.whole(array.length());
    }
    return value.type() instanceof SequenceType
        ? Ordinals.length(call, new ArrayOperation.Extent(value, true, call.span), 0)
        : textLength(call, call.require(value, call.context.rules::isText, "a string or an array"));
  }

  static Bound textLength(CallSite call, Bound value) {
    String text = value.text();
    if (text != null) {
      return call.whole(text.length());
    }
    Bound length = new TextOperation.Length(value, call.span);
    return value.type() == StringType.LONG
        ? Ordinals.length(call, length, 0)
        : call.typed(length, OrdinalType.BYTE);
  }

  private static void setLength(CallSite call) {
    Bound variable = call.takes(2, Integer.MAX_VALUE).variable(0);
    if (variable.type() instanceof StringType) {
      call.takes(2)
          .run(
              StringRoutine.RESIZE_STRING,
              call.address(variable, Access.WRITE),
              roomOf(call, variable),
              call.integer(1));
      return;
    }
    List<Bound> lengths = new ArrayList<>();
    for (int i = 1; i < call.count(); i++) {
      lengths.add(call.integer(i));
    }
    PascalType type = variable.type();
    for (int i = 0; i < lengths.size(); i++) {
      type = dynamic(call, call.typedAt(variable, type)).element();
    }
    call.add(new Step.Resize(variable, List.copyOf(lengths), call.span));
  }

  private static SequenceType dynamic(CallSite call, Bound array) {
    return (SequenceType) call.require(array, TypeRules::isDynamic, EITHER).type();
  }

  private static Bound copy(CallSite call) {
    Bound source = call.takes(1, 3).value(0);
    Bound count = call.count() > 2 ? call.integer(2) : call.whole(Integer.MAX_VALUE);
    if (TypeRules.isDynamic(source.type())) {
      Bound from = call.count() > 1 ? call.integer(1) : call.whole(0);
      return call.library(
          DataRoutine.SLICE_ARRAY,
          source.type(),
          source,
          from,
          count,
          new Bound.TypeValue(source.type(), call.span));
    }
    call.takes(2, 3).require(source, call.context.rules::isText, EITHER);
    return call.library(
        StringRoutine.SUBSTRING,
        call.stringFor(source),
        new TextOperation.Reference(source),
        call.integer(1),
        count);
  }

  private static Bound concatenate(CallSite call) {
    Bound result = call.takes(1, TokenStream.MAX_NESTING).value(0);
    if (result.type() instanceof SequenceType type && !type.isOpen()) {
      List<Elements> added = new ArrayList<>();
      for (int i = 1; i < call.count(); i++) {
        added.add(call.elements(i, type.element()));
      }
      return new ArrayOperation.Concatenation(result, List.copyOf(added), call.span);
    }
    call.require(result, call.context.rules::isText, EITHER);
    for (int i = 1; i < call.count(); i++) {
      result = call.operate("+", result, call.text(i));
    }
    return Folding.asValue(result, call.span);
  }

  private static void insert(CallSite call) {
    Bound target = call.takes(3).variable(1);
    if (target.type() instanceof StringType) {
      call.run(
          StringRoutine.INSERT_STRING,
          call.string(0),
          call.address(target, Access.WRITE),
          roomOf(call, target),
          call.integer(2));
    } else {
      Elements added = call.elements(0, dynamic(call, target).element());
      call.add(new Step.Splice(target, call.integer(2), call.whole(0), added, call.span));
    }
  }

  private static void delete(CallSite call) {
    Bound target = call.takes(3).variable(0);
    if (target.type() instanceof StringType) {
      call.run(
          StringRoutine.DELETE_STRING,
          call.address(target, Access.WRITE),
          roomOf(call, target),
          call.integer(1),
          call.integer(2));
    } else {
      dynamic(call, target);
      call.add(new Step.Splice(target, call.integer(1), call.integer(2), null, call.span));
    }
  }

  private static Bound changeCase(CallSite call) {
    boolean up = call.name().equals("upcase");
    Bound text = call.takes(1).text(0);
    if (!TypeRules.isChar(text.type())) {
      return call.library(
          up ? StringRoutine.UPPER_CASE : StringRoutine.LOWER_CASE,
          call.stringFor(text),
          new TextOperation.Reference(text));
    }
    Bound c = call.once(text);
    Bound isLetter =
        Folding.shortCircuit(
            true,
            call.compare(Opcode.GEQ, c, call.whole(up ? 'a' : 'A')),
            call.compare(Opcode.LEQ, c, call.whole(up ? 'z' : 'Z')),
            call.span);
    Bound changed = call.apply(Opcode.XOR, c, call.whole(CASE_DISTANCE), OrdinalType.CHAR);
    return call.typed(call.choose(isLetter, changed, c), OrdinalType.CHAR);
  }

  private static void str(CallSite call) {
    Step.Item item = ReadAndWrite.item(call, call.takes(2).arguments().get(0), null);
    Bound target =
        call.require(call.variable(1), StringType.class::isInstance, "a string variable");
    PascalType type = item.value().type();
    if (!(type instanceof RealType || type instanceof OrdinalType) || TypeRules.isChar(type)) {
      throw call.wrong(item.value(), "a number, a boolean or a value of an enumeration");
    }
    List<Bound> arguments =
        new ArrayList<>(List.of(call.address(target, Access.WRITE), roomOf(call, target)));
    arguments.addAll(item.arguments());
    call.add(
        new Step.Evaluate(
            new Invocation.Library(
                textRoutine(type), List.copyOf(arguments), PointerType.ANY, call.span),
            call.span));
  }

  /** What makes a string of a value of this type. */
  static Routine textRoutine(PascalType type) {
    if (type instanceof RealType) {
      return ConversionRoutine.REAL_TEXT;
    } else if (type == OrdinalType.QWORD) {
      return ConversionRoutine.UNSIGNED_TEXT;
    }
    return TypeRules.isInteger(type) ? ConversionRoutine.INTEGER_TEXT : ConversionRoutine.NAME_TEXT;
  }

  private static void val(CallSite call) {
    Bound text = call.takes(2, 3).string(0);
    Bound target = call.require(call.variable(1), TypeRules::isNumber, "a variable for a number");
    Bound code = errorCode(call);
    call.assign(target, parsed(call, text, target.type(), code));
    if (call.count() == 3) {
      call.assign(
          call.require(call.variable(2), TypeRules::isInteger, "an integer variable"),
          call.typed(code, OrdinalType.BYTE));
    }
  }

  /** A variable for the position of the first character that is no part of a number. */
  static Bound errorCode(CallSite call) {
    return new Designator.Placeholder(OrdinalType.INTEGER, call.span);
  }

  /**
   * The number in a string. As in Free Pascal, one that is too large for its type is cut to fit.
   */
  static Bound parsed(CallSite call, Bound text, PascalType type, Bound code) {
    Bound address = call.address(code, Access.WRITE);
    return type instanceof OrdinalType integer
        ? Folding.cut(
            call.library(ConversionRoutine.PARSE_INTEGER, OrdinalType.INT64, text, address),
            integer,
            call.span)
        : call.library(ConversionRoutine.PARSE_REAL, RealType.REAL, text, address);
  }
}
