package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Parameter.CHAR;
import static pvm.compiler.pascal.predeclared.Parameter.CHAR_SET;
import static pvm.compiler.pascal.predeclared.Parameter.INTEGER;
import static pvm.compiler.pascal.predeclared.Parameter.SIZE;
import static pvm.compiler.pascal.predeclared.Parameter.STRING;
import static pvm.compiler.pascal.predeclared.Parameter.fixed;
import static pvm.compiler.pascal.predeclared.Parameter.optional;

import java.util.BitSet;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.routine.StringRoutine;

/** The everyday routines of the unit strutils. */
final class StrUtilsUnit {
  private static final StringType LONG = StringType.LONG;
  private static final OrdinalType INT64 = OrdinalType.INT64;

  private StrUtilsUnit() {}

  static void define(RoutineTable table) {
    BitSet delimiters = new BitSet();
    delimiters.set(0, ' ' + 1);
    ",.;/\\:'\"`()[]{}".chars().forEach(delimiters::set);
    SetType characters = new SetType(OrdinalType.CHAR, SetType.Packing.EITHER);
    table.define(
        "stdworddelims",
        new Symbol.Constant(new SetOperation.Literal(delimiters, characters, Span.NOWHERE)));
    table.function("leftstr rightstr ansileftstr ansirightstr", StrUtilsUnit::end);
    table.function("midstr ansimidstr", LONG, StringRoutine.SUBSTRING, STRING, SIZE, SIZE);
    table.function("reversestring ansireversestring", LONG, StringRoutine.REVERSE_STRING, STRING);
    table.function("dupestring", LONG, StringRoutine.REPEAT_STRING, STRING, INTEGER);
    table.function("posex", OrdinalType.SIZE, StringRoutine.POSITION, STRING, STRING, optional(1));
    table.function("rpos", OrdinalType.SIZE, StringRoutine.LAST_POSITION, STRING, STRING);
    table.function("addchar", LONG, StringRoutine.PAD, CHAR, STRING, INTEGER, fixed(1));
    table.function("addcharr", LONG, StringRoutine.PAD, CHAR, STRING, INTEGER, fixed(2));
    table.function("padleft", LONG, StringRoutine.PAD, fixed(' '), STRING, INTEGER, fixed(1));
    table.function("padright", LONG, StringRoutine.PAD, fixed(' '), STRING, INTEGER, fixed(2));
    table.function("wordcount", OrdinalType.SIZE, StringRoutine.WORD_COUNT, STRING, CHAR_SET);
    table.function("extractword", LONG, StringRoutine.WORD, INTEGER, STRING, CHAR_SET);
    table.function(
        "inttobin",
        call ->
            StringsAndArrays.digits(
                call, call.takes(2).integer(0), call.integer(1, OrdinalType.BYTE), 1, LONG));
    table.function(
        "replacestr ansireplacestr", call -> SysUtilsUnit.replace(call.takes(3), call.whole(1)));
    table.function(
        "replacetext ansireplacetext", call -> SysUtilsUnit.replace(call.takes(3), call.whole(3)));
    table.function("delspace", call -> without(call.takes(1), call.literal(" ")));
    table.function("delchars", call -> without(call, call.takes(2).string(1)));
    table.function(
        "containsstr ansicontainsstr containstext ansicontainstext", StrUtilsUnit::contains);
    table.function("startsstr ansistartsstr startstext ansistartstext", StrUtilsUnit::hasEnd);
    table.function("endsstr ansiendsstr endstext ansiendstext", StrUtilsUnit::hasEnd);
    table.function("splitstring", StrUtilsUnit::split);
    table.function("ifthen", MathUnit::ifThen);
  }

  /** LeftStr and RightStr. */
  static Bound end(CallSite call) {
    Bound text = call.once(call.takes(2).string(0));
    return end(call, text, call.once(call.size(1)), call.name().contains("left"));
  }

  private static Bound end(CallSite call, Bound text, Bound count, boolean left) {
    Bound before =
        left ? call.whole(0) : call.apply(Opcode.SBI, lengthOf(call, text), count, INT64);
    return call.library(
        StringRoutine.SUBSTRING,
        LONG,
        text,
        call.apply(Opcode.ADI, before, call.whole(1), INT64),
        count);
  }

  private static Bound lengthOf(CallSite call, Bound reference) {
    return new Bound.Unary(Opcode.LEN, reference, INT64, call.span);
  }

  private static Bound hasEnd(CallSite call) {
    Bound part = call.once(compared(call.takes(2), 0));
    Bound text = call.once(compared(call, 1));
    Bound end = end(call, text, lengthOf(call, part), call.name().contains("starts"));
    return SysUtilsUnit.isZero(call, call.library(StringRoutine.COMPARE_STRINGS, INT64, part, end));
  }

  private static Bound contains(CallSite call) {
    Bound position =
        call.library(
            StringRoutine.POSITION,
            INT64,
            compared(call.takes(2), 1),
            compared(call, 0),
            call.whole(1));
    return Folding.not(SysUtilsUnit.isZero(call, position), call.span);
  }

  /** A routine whose name ends in Text does not mind the case of letters. */
  private static Bound compared(CallSite call, int index) {
    Bound text = call.string(index);
    return call.name().endsWith("text") ? call.library(StringRoutine.UPPER_CASE, LONG, text) : text;
  }

  private static Bound split(CallSite call) {
    return call.library(
        StringRoutine.SPLIT_AT,
        new SequenceType(LONG, false),
        call.takes(2).string(0),
        call.string(1));
  }

  private static Bound without(CallSite call, Bound part) {
    return call.library(
        StringRoutine.REPLACE, LONG, call.string(0), part, call.literal(""), call.whole(1));
  }
}
