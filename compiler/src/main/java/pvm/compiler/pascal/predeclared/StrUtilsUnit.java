package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Argument.CHAR;
import static pvm.compiler.pascal.predeclared.Argument.CHAR_SET;
import static pvm.compiler.pascal.predeclared.Argument.INTEGER;
import static pvm.compiler.pascal.predeclared.Argument.STRING;
import static pvm.compiler.pascal.predeclared.Argument.fixed;
import static pvm.compiler.pascal.predeclared.Argument.optional;
import static pvm.compiler.pascal.predeclared.SysUtilsUnit.produce;
import static pvm.compiler.pascal.predeclared.SysUtilsUnit.string;

import java.util.BitSet;
import java.util.List;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.SetOperations;
import pvm.compiler.pascal.check.Symbol;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** The everyday routines of the unit strutils. */
final class StrUtilsUnit {
  private static final StringType LONG = StringType.LONG;
  private static final Type INT64 = Type.Scalar.INT64;

  private StrUtilsUnit() {}

  static void define(Table table) {
    BitSet delimiters = new BitSet();
    delimiters.set(0, ' ' + 1);
    ",.;/\\:'\"`()[]{}".chars().forEach(delimiters::set);
    table.define(
        "stdworddelims",
        new Symbol.Constant(
            SetOperations.constant(
                delimiters,
                new SetType(OrdinalType.CHAR, SetType.Packing.EITHER),
                new Span(0, 0))));
    table.special("leftstr rightstr ansileftstr ansirightstr", StrUtilsUnit::end);
    table.function("midstr ansimidstr", LONG, StringRoutine.SUBSTRING, STRING, INTEGER, INTEGER);
    table.function("reversestring ansireversestring", LONG, StringRoutine.REVERSE_STRING, STRING);
    table.function("dupestring", LONG, StringRoutine.REPEAT_STRING, STRING, INTEGER);
    table.function(
        "posex", OrdinalType.INTEGER, StringRoutine.POSITION, STRING, STRING, optional(1));
    table.function("rpos", OrdinalType.INTEGER, StringRoutine.LAST_POSITION, STRING, STRING);
    table.function("addchar", LONG, StringRoutine.PAD, CHAR, STRING, INTEGER, fixed(1));
    table.function("addcharr", LONG, StringRoutine.PAD, CHAR, STRING, INTEGER, fixed(2));
    table.function("padleft", LONG, StringRoutine.PAD, fixed(' '), STRING, INTEGER, fixed(1));
    table.function("padright", LONG, StringRoutine.PAD, fixed(' '), STRING, INTEGER, fixed(2));
    table.function("wordcount", OrdinalType.INTEGER, StringRoutine.WORD_COUNT, STRING, CHAR_SET);
    table.function("extractword", LONG, StringRoutine.WORD, INTEGER, STRING, CHAR_SET);
    table.function("inttobin", LONG, ConversionRoutine.RADIX_TEXT, INTEGER, INTEGER, fixed(1));
    table.special(
        "replacestr ansireplacestr",
        call -> SysUtilsUnit.replace(call.takes(3), Expressions.integer(1)));
    table.special(
        "replacetext ansireplacetext",
        call -> SysUtilsUnit.replace(call.takes(3), Expressions.integer(3)));
    table.special("delspace", call -> without(call.takes(1), Expressions.text(" ")));
    table.special("delchars", call -> without(call, string(call.takes(2), 1)));
    table.special(
        "containsstr ansicontainsstr containstext ansicontainstext",
        call -> {
          Expression position =
              Expressions.call(
                  StringRoutine.POSITION,
                  compared(call.takes(2), 1),
                  compared(call, 0),
                  Expressions.integer(1));
          return call.result(Expressions.not(SysUtilsUnit.isZero(position)), OrdinalType.BOOLEAN);
        });
    table.special(
        "startsstr ansistartsstr startstext ansistartstext endsstr ansiendsstr endstext"
            + " ansiendstext",
        StrUtilsUnit::hasEnd);
    table.special(
        "splitstring",
        call -> {
          SequenceType pieces = new SequenceType(LONG, false);
          Expression to = Expressions.addressOf(call.checker.body().temporary(pieces.layout()));
          return call.result(
              Expressions.call(
                  StringRoutine.SPLIT,
                  pieces.layout(),
                  to,
                  string(call.takes(2), 0),
                  string(call, 1)),
              pieces);
        });
    table.special("ifthen", MathUnit::ifThen);
  }

  /** LeftStr and RightStr. */
  static Typed end(CallSite call) {
    Expression text = call.checker.once(string(call.takes(2), 0), call.effects, call.span);
    return call.result(
        end(
            call,
            text,
            call.checker.once(call.integer(1), call.effects, call.span),
            call.name().contains("left")));
  }

  private static Typed end(CallSite call, Expression text, Expression count, boolean left) {
    Expression rest =
        Expressions.binary(Opcode.SBI, Expressions.unary(Opcode.LEN, text, INT64), count, INT64);
    Expression from =
        Expressions.binary(
            Opcode.ADI, left ? Expressions.integer(0) : rest, Expressions.integer(1), INT64);
    return call.checker.strings.produce(
        StringRoutine.SUBSTRING, true, List.of(text, from, count), call.span);
  }

  private static Typed hasEnd(CallSite call) {
    Expression part = call.checker.once(compared(call.takes(2), 0), call.effects, call.span);
    Expression text = call.checker.once(compared(call, 1), call.effects, call.span);
    Typed end =
        end(call, text, Expressions.unary(Opcode.LEN, part, INT64), call.name().contains("starts"));
    return call.result(
        SysUtilsUnit.isZero(Expressions.call(StringRoutine.COMPARE_STRINGS, part, end.code)),
        OrdinalType.BOOLEAN);
  }

  /** A routine whose name ends in Text does not mind the case of letters. */
  private static Expression compared(CallSite call, int index) {
    Expression text = string(call, index);
    return call.name().endsWith("text")
        ? call.checker.strings.produce(StringRoutine.UPPER_CASE, true, List.of(text), call.span)
            .code
        : text;
  }

  private static Typed without(CallSite call, Expression part) {
    return produce(
        call,
        StringRoutine.REPLACE,
        string(call, 0),
        part,
        Expressions.text(""),
        Expressions.integer(1));
  }
}
