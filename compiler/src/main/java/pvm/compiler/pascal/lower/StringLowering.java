package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** Strings of every kind as calls of routines. {@link StringRoutine} says how they are passed. */
final class StringLowering {
  private final ProcedureBuilder procedure;

  StringLowering(ProcedureBuilder procedure) {
    this.procedure = procedure;
  }

  /** Any text as the address of its length and characters. */
  Expression reference(Lowered value) {
    if (value.type instanceof StringType) {
      return value.type == StringType.LONG ? value.code : value.address();
    }
    if (value.type instanceof ArrayType array) {
      StringType type =
          array.length() > StringType.MAX_CAPACITY ? StringType.LONG : StringType.SHORT;
      return reference(produce(StringRoutine.FROM_CHARS, type, run(value), value.span));
    }
    if (value.highIndex != null) {
      Expression length =
          Expressions.call(
              StringRoutine.BEFORE_ZERO, value.code, new Run(value.code, value.highIndex).count());
      return produce(
              StringRoutine.FROM_CHARS, StringType.LONG, List.of(value.code, length), value.span)
          .code;
    }
    String text = value.text();
    return text != null
        ? Expressions.text(text)
        : Expressions.call(StringRoutine.CHAR_STRING, Type.Scalar.ADDRESS, value.code);
  }

  /** The address and length of an array's text. One whose indexes start at 0 ends at a zero. */
  List<Expression> run(Lowered characters) {
    ArrayType array = (ArrayType) characters.type;
    Expression length = Expressions.integer(array.length());
    if (array.index().low() != 0) {
      return List.of(characters.address(), length);
    }
    List<Statement> effects = new ArrayList<>();
    Expression address = procedure.once(characters.address(), effects, characters.span);
    return List.of(
        effects.isEmpty() ? address : new Expression.Sequence(effects, address),
        Expressions.call(StringRoutine.BEFORE_ZERO, address, length));
  }

  /** The address of the first character of an array or a literal. */
  Expression characters(Lowered text) {
    return text.type instanceof ArrayType ? text.address() : Run.elementsOf(reference(text));
  }

  /** Calls a routine that makes a string, with a temporary for it to fill. */
  Lowered produce(Routine routine, StringType type, List<Expression> arguments, Span span) {
    List<Expression> all = new ArrayList<>();
    all.add(Expressions.addressOf(procedure.temporary(type.layout())));
    all.add(Expressions.integer(type.room()));
    all.addAll(arguments);
    return type == StringType.LONG
        ? new Lowered(new Expression.RoutineCall(routine, all, Type.Scalar.LONGSTRING), type, span)
        : Lowered.at(new Expression.RoutineCall(routine, all, Type.Scalar.ADDRESS), type, span);
  }

  /** A long string shares what is a block already, and copies any other text. */
  Expression store(Lowered target, Lowered value) {
    if (target.type == StringType.LONG && (value.type == StringType.LONG || value.text() != null)) {
      return Expressions.call(
          DataRoutine.SHARE,
          target.address(),
          "".equals(value.text()) ? Expressions.NIL : reference(value),
          new Expression.Layout(Type.Scalar.LONGSTRING));
    }
    return copy(target, value);
  }

  Expression copy(Lowered target, Lowered value) {
    return into(StringRoutine.STORE_STRING, target, reference(value));
  }

  /** Stores a text in an array of characters. */
  Expression storeCharacters(Lowered target, Lowered value) {
    ArrayType array = (ArrayType) target.type;
    String text = value.text();
    if (text != null && text.length() == array.length()) {
      return new Expression.Assign(
          target.place(), new Expression.Dereference(characters(value), array.layout()));
    }
    return Expressions.call(
        StringRoutine.TO_CHARS,
        target.address(),
        Expressions.integer(array.length()),
        reference(value));
  }

  /** Appends to a variable without copying what it holds. */
  Expression append(Lowered target, Lowered tail) {
    return TypeRules.isChar(tail.type)
        ? into(StringRoutine.APPEND_CHAR, target, tail.code)
        : into(StringRoutine.APPEND_STRING, target, reference(tail));
  }

  private static Expression into(Routine routine, Lowered target, Expression argument) {
    return Expressions.call(
        routine,
        target.address(),
        Expressions.integer(((StringType) target.type).room()),
        argument);
  }

  Expression length(Lowered text) {
    boolean mayBeNil = text.type == StringType.LONG || !(text.type instanceof StringType);
    return mayBeNil
        ? Expressions.unary(Opcode.LEN, reference(text), Type.Scalar.INT64)
        : new Expression.Index(text.place(), Expressions.integer(0), 0, Type.Scalar.UINT8);
  }
}
