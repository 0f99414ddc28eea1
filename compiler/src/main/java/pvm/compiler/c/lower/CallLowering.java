package pvm.compiler.c.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.Type;

/**
 * Lowers calls. A struct travels as its address: the callee copies an argument, and fills in a
 * result.
 */
final class CallLowering {
  private static final Expression NEGATIVE_NAN =
      new Expression.Constant(Type.Scalar.REAL, LibraryFunction.ROOT_OF_NEGATIVE);

  private final ProcedureBuilder code;
  private final ExpressionLowering expressions;
  private final Storage storage;
  private final Sizes sizes;
  private final ArithmeticLowering arithmetic;

  CallLowering(
      ProcedureBuilder code,
      ExpressionLowering expressions,
      Storage storage,
      Sizes sizes,
      ArithmeticLowering arithmetic) {
    this.code = code;
    this.expressions = expressions;
    this.storage = storage;
    this.sizes = sizes;
    this.arithmetic = arithmetic;
  }

  Expression call(Bound.Call call) {
    CType result = call.type();
    List<Expression> arguments = new ArrayList<>();
    if (result.isAggregate()) {
      arguments.add(Expressions.addressOf(code.temporary(result.layout())));
    }
    for (Bound argument : call.arguments()) {
      arguments.add(ExpressionLowering.inOneCell(expressions.value(argument), argument.type()));
    }
    Expression made = new Expression.Call(storage.of(call.function()), arguments);
    return result.isAggregate() ? new Expression.Dereference(made, result.layout()) : made;
  }

  Expression library(Bound.LibraryCall call) {
    List<Expression> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Slot slot = call.function().parameters().get(i);
      Bound given = call.arguments().get(i);
      boolean untyped =
          slot == Slot.ALLOCATED
              && given.type() instanceof CType.Pointer
              && !(given instanceof Bound.Decay);
      arguments.add(untyped ? expressions.value(given) : expressions.converted(given, slot.type()));
      if (slot == Slot.BUFFER || slot == Slot.TARGET) {
        // Programs clear or copy a whole matrix through its first row.
        boolean row =
            slot == Slot.TARGET
                && !(given instanceof Bound.Decay decay && decay.array() instanceof Bound.Variable);
        arguments.add(row ? Expressions.integer(CRoutine.UNKNOWN_ROOM) : roomAt(given));
      } else if (slot.isFormat()) {
        formatted(call.formatted(), slot == Slot.SCAN_FORMAT, arguments);
      }
    }
    Routine routine = call.function().routine();
    if (routine == null) {
      return inline(call, arguments);
    }
    if (Pointers.allocates(routine)) {
      arguments.add(new Expression.Layout(Type.Scalar.CHAR));
    }
    return new Expression.RoutineCall(routine, arguments, call.type().layout());
  }

  /** The bytes that may be written at an argument. They are known if it is a declared array. */
  private Expression roomAt(Bound argument) {
    return argument instanceof Bound.Decay decay && decay.array().type().isComplete()
        ? sizes.bytes(decay.array().type())
        : Expressions.integer(CRoutine.UNKNOWN_ROOM);
  }

  /**
   * A routine takes a fixed number of arguments. So after a format it gets the kinds of the others,
   * and a hidden array that holds them.
   */
  private void formatted(
      List<Bound.Formatted> given, boolean scanning, List<Expression> arguments) {
    StringBuilder kinds = new StringBuilder();
    List<Expression> cells = new ArrayList<>();
    for (Bound.Formatted argument : given) {
      kinds.append(argument.kind().letter());
      cells.add(expressions.value(argument.value()));
      if (scanning) {
        cells.add(roomAt(argument.value()));
      }
    }
    arguments.add(Expressions.text(kinds.toString()));
    if (cells.isEmpty()) {
      arguments.add(Expressions.NIL);
      return;
    }
    Expression.Place array =
        code.temporary(new Type.Array(0, cells.size() - 1L, Type.Scalar.INT64));
    List<Statement> stores = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Expression cell = cells.get(i);
      Span span = given.get(scanning ? i / 2 : i).value().span();
      stores.add(
          code.store(
              new Expression.Index(array, Expressions.integer(i), 0, cell.type()), cell, span));
    }
    arguments.add(new Expression.Sequence(stores, Expressions.addressOf(array)));
  }

  /** A function that is a few instructions. */
  private Expression inline(Bound.LibraryCall call, List<Expression> arguments) {
    return switch (call.function().name()) {
      case "input" -> arithmetic.checkInt(Expressions.call(SystemRoutine.READ_NUMBER));
      case "abort" -> failure(SystemRoutine.FAIL, "the program has called abort");
      case "abs" ->
          arithmetic.checkInt(Expressions.unary(Opcode.ABI, arguments.get(0), Type.Scalar.INT32));
      case "labs", "llabs" -> Expressions.unary(Opcode.ABI, arguments.get(0), Type.Scalar.INT64);
      case "fabs" -> Expressions.unary(Opcode.ABR, arguments.get(0), Type.Scalar.REAL);
      case "sqrt" -> squareRoot(arguments.get(0), call.span());
      case "lround", "llround" ->
          Expressions.unary(
              Opcode.TRC,
              Expressions.call(MathRoutine.ROUND_AWAY, Type.Scalar.REAL, arguments.get(0)),
              Type.Scalar.INT64);
      default -> throw new IllegalArgumentException(call.function().name() + " has no code");
    };
  }

  /** The instruction traps on a negative number, where C gives a NaN. */
  private Expression squareRoot(Expression x, Span span) {
    if (x instanceof Expression.Constant constant) {
      return Double.longBitsToDouble(constant.bits()) < 0
          ? NEGATIVE_NAN
          : Expressions.unary(Opcode.SQT, x, Type.Scalar.REAL);
    }
    List<Statement> effects = new ArrayList<>();
    Expression operand =
        x instanceof Expression.Name ? x : expressions.saved(x, Basic.DOUBLE, effects, span);
    Expression root =
        new Expression.Conditional(
            Expressions.compare(Opcode.LTR, operand, Expressions.real(0)),
            NEGATIVE_NAN,
            Expressions.unary(Opcode.SQT, operand, Type.Scalar.REAL));
    return ExpressionLowering.after(effects, root, Basic.DOUBLE);
  }

  Expression assertion(Bound.Assertion assertion) {
    Span span = assertion.span();
    Expression fails = Expressions.not(expressions.condition(assertion.claim()));
    Statement fail =
        code.evaluate(
            failure(SystemRoutine.FAIL_ASSERTION, "assertion failed: " + assertion.text()), span);
    return new Expression.Sequence(List.of(code.when(fails, fail, span)), Expressions.FALSE);
  }

  private static Expression failure(SystemRoutine routine, String message) {
    return Expressions.call(routine, Expressions.text(Quoting.toBytes(message)));
  }
}
