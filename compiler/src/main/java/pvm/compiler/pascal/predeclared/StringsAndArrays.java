package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Parameter.SIZE;
import static pvm.compiler.pascal.predeclared.Parameter.STRING;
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
    table.function("upcase lowercase", call -> changeCase(call, false));
    table.procedure("str", StringsAndArrays::str);
    table.procedure("val", StringsAndArrays::val);
    table.function("pos", OrdinalType.SIZE, StringRoutine.POSITION, STRING, STRING, optional(1));
    table.function("stringofchar", StringType.LONG, StringRoutine.REPEAT_STRING, STRING, SIZE);
    table.function(
        "space",
        call ->
            call.library(
                StringRoutine.REPEAT_STRING,
                StringType.SHORT,
                call.literal(" "),
                call.takes(1).integer(0, OrdinalType.BYTE)));
    table.function(
        "hexstr",
        call ->
            digits(
                call.takes(2),
                call.integer(0),
                call.integer(1, OrdinalType.BYTE),
                4,
                StringType.SHORT));
    table.function(
        "octstr",
        call ->
            digits(
                call.takes(2),
                call.integer(0),
                call.integer(1, OrdinalType.BYTE),
                3,
                StringType.SHORT));
    table.function(
        "binstr",
        call ->
            digits(
                call.takes(2),
                call.integer(0),
                call.integer(1, OrdinalType.BYTE),
                1,
                StringType.SHORT));
  }

  /** Exactly so many digits, of so many bits each, from the end of a number. */
  static Bound digits(CallSite call, Bound number, Bound wanted, int bits, StringType type) {
    Bound value = call.snapshot(number);
    Bound count = call.once(wanted);
    Bound atLeastOne =
        call.library(
            ConversionRoutine.RADIX_TEXT,
            StringType.SHORT,
            bitsOf(call, value),
            count,
            call.whole(bits));
    return call.library(
        StringRoutine.SUBSTRING,
        type,
        new TextOperation.Reference(atLeastOne),
        call.whole(1),
        count);
  }

  /** A negative number of up to 32 bits has just 32. */
  static Bound bitsOf(CallSite call, Bound number) {
    return number.type().layout().bytes() < Long.BYTES
        ? Folding.cut(number, OrdinalType.CARDINAL, call.span)
        : number;
  }

  /** Of the two arguments that name a string variable to the library, the second. */
  static Bound roomOf(CallSite call, Bound variable) {
    return call.whole(variable.type() instanceof StringType string ? string.room() : 0);
  }

  private static Bound length(CallSite call) {
    if (call.takes(1).typeNamed(0) instanceof ArrayType array) {
      return Ordinals.size(call, array.length());
    }
    Bound value = call.value(0);
    if (value.type() instanceof ArrayType array) {
      return Ordinals.size(call, array.length());
    }
    return value.type() instanceof SequenceType
        ? Ordinals.length(call, new ArrayOperation.Extent(value, true, call.span), 0)
        : textLength(call, call.require(value, call.context.rules::isText, "a string or an array"));
  }

  static Bound textLength(CallSite call, Bound value) {
    String text = value.text();
    if (text != null) {
      return Ordinals.size(call, text.length());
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
              call.size(1));
      return;
    }
    List<Bound> lengths = new ArrayList<>();
    for (int i = 1; i < call.count(); i++) {
      lengths.add(call.size(i));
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
    Bound count = call.count() > 2 ? call.size(2) : call.whole(Integer.MAX_VALUE);
    if (TypeRules.isDynamic(source.type())) {
      Bound from = call.count() > 1 ? call.size(1) : call.whole(0);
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
        call.size(1),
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
          call.size(2));
    } else {
      Elements added = call.elements(0, dynamic(call, target).element());
      call.add(new Step.Splice(target, call.size(2), call.whole(0), added, call.span));
    }
  }

  private static void delete(CallSite call) {
    Bound target = call.takes(3).variable(0);
    if (target.type() instanceof StringType) {
      call.run(
          StringRoutine.DELETE_STRING,
          call.address(target, Access.WRITE),
          roomOf(call, target),
          call.size(1),
          call.size(2));
    } else {
      dynamic(call, target);
      call.add(new Step.Splice(target, call.size(1), call.size(2), null, call.span));
    }
  }

  static Bound changeCase(CallSite call, boolean alwaysLong) {
    boolean up = call.name().equals("upcase");
    Bound text = call.takes(1).text(0);
    if (!TypeRules.isChar(text.type())) {
      return call.library(
          up ? StringRoutine.UPPER_CASE : StringRoutine.LOWER_CASE,
          alwaysLong ? StringType.LONG : call.stringFor(text),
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
      return RealType.isFixed(type) ? ConversionRoutine.FIXED_TEXT : ConversionRoutine.REAL_TEXT;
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

  /** The number in a string, for a variable of a type, which may yet be too small for it. */
  static Bound parsed(CallSite call, Bound text, PascalType type, Bound code) {
    Bound address = call.address(code, Access.WRITE);
    return type instanceof OrdinalType integer
        ? call.library(
            ConversionRoutine.PARSE_SIZED,
            integer.storage().isSigned() ? OrdinalType.INT64 : OrdinalType.QWORD,
            text,
            address,
            new Bound.TypeValue(type, call.span))
        : call.library(ConversionRoutine.PARSE_REAL, RealType.REAL, text, address);
  }
}
