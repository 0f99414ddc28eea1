package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.Type;

/** One call of a library function. */
final class LibraryCall {
  /** What the square root of a negative number is on x86-64. */
  private static final Expression NEGATIVE_NAN =
      new Expression.Constant(Type.Scalar.REAL, 0xFFF8L << 48);

  private final Unit unit;
  private final LibraryFunction function;
  private final Expr.Call call;
  private final String name;
  private final List<Expression> arguments = new ArrayList<>();
  private @Nullable CType counted;

  LibraryCall(Unit unit, LibraryFunction function, Expr.Call call, String name) {
    this.unit = unit;
    this.function = function;
    this.call = call;
    this.name = name;
  }

  static boolean allocates(Routine routine) {
    return routine == CRoutine.MALLOC || routine == CRoutine.CALLOC || routine == CRoutine.REALLOC;
  }

  /** The bytes that may be written at an argument. They are known if it is a declared array. */
  static Expression roomAt(Value argument) {
    return argument.type() instanceof CType.Array && argument.type().isComplete()
        ? Sizes.bytes(argument.type())
        : Expressions.integer(CRoutine.UNKNOWN_ROOM);
  }

  Value check() {
    List<Slot> slots = function.parameters();
    unit.calls.checkCount(
        call, name, slots.size(), !slots.isEmpty() && slots.get(slots.size() - 1).isFormat());
    unit.frame.mayHalt |= name.equals("exit") || name.equals("abort") || name.equals("assert");
    CType type = function.result().type();
    if (name.equals("assert")) {
      return Value.of(assertion(call.arguments().get(0)), type, call.span());
    }
    for (int i = 0; i < slots.size(); i++) {
      pass(slots.get(i), i);
    }
    Routine routine = function.routine();
    if (routine != null && allocates(routine)) {
      arguments.add(new Expression.Layout(Type.Scalar.CHAR));
    }
    return Value.of(
            routine == null
                ? inline()
                : new Expression.RoutineCall(routine, arguments, type.layout()),
            type,
            call.span())
        .counting(function.result() == Slot.ALLOCATED ? counted : null);
  }

  private void pass(Slot slot, int index) {
    Value given = unit.expressions.check(call.arguments().get(index));
    Expression code =
        unit.conversions.assigned(given, slot.type(), CallChecker.describeArgument(index, name));
    boolean untyped = slot == Slot.ALLOCATED && given.type() instanceof CType.Pointer;
    arguments.add(untyped ? given.code() : code);
    counted = slot == Slot.SIZE && given.unit() != null ? given.unit() : counted;
    if (slot == Slot.BUFFER || slot == Slot.TARGET) {
      // Programs clear or copy a whole matrix through its first row.
      boolean row = slot == Slot.TARGET && !(call.arguments().get(index) instanceof Expr.Name);
      arguments.add(row ? Expressions.integer(CRoutine.UNKNOWN_ROOM) : roomAt(given));
    } else if (slot.isFormat()) {
      arguments.addAll(new FormatCall(unit, call, index, slot == Slot.SCAN_FORMAT).arguments());
    }
  }

  private Expression inline() {
    return switch (function.name()) {
      case "input" -> unit.conversions.checkInt(Expressions.call(SystemRoutine.READ_NUMBER));
      case "abort" -> failure("the program has called abort");
      case "abs" ->
          unit.conversions.checkInt(
              Expressions.unary(Opcode.ABI, arguments.get(0), Type.Scalar.INT32));
      case "labs", "llabs" -> Expressions.unary(Opcode.ABI, arguments.get(0), Type.Scalar.INT64);
      case "fabs" -> Expressions.unary(Opcode.ABR, arguments.get(0), Type.Scalar.REAL);
      case "sqrt" -> squareRoot(arguments.get(0));
      default ->
          Expressions.unary(
              Opcode.TRC,
              Expressions.call(MathRoutine.ROUND_AWAY, Type.Scalar.REAL, arguments.get(0)),
              Type.Scalar.INT64);
    };
  }

  /** The instruction traps on a negative number, where C gives a NaN. */
  private Expression squareRoot(Expression x) {
    if (x instanceof Expression.Constant constant) {
      return Double.longBitsToDouble(constant.bits()) < 0
          ? NEGATIVE_NAN
          : Expressions.unary(Opcode.SQT, x, Type.Scalar.REAL);
    }
    List<Statement> effects = new ArrayList<>();
    Expression operand =
        x instanceof Expression.Name
            ? x
            : unit.assignments.saved(Value.of(x, Basic.DOUBLE, call.span()), effects).code();
    Expression root =
        new Expression.Conditional(
            Expressions.compare(Opcode.LTR, operand, Expressions.real(0)),
            NEGATIVE_NAN,
            Expressions.unary(Opcode.SQT, operand, Type.Scalar.REAL));
    return Value.of(root, Basic.DOUBLE, call.span()).after(effects).code();
  }

  private Expression assertion(Expr claim) {
    Expression holds = unit.expressions.condition(claim);
    if (!unit.asserting) {
      return Expressions.FALSE;
    }
    // An expression's span leaves out parentheses at its ends, so the text is taken from the call.
    String text = unit.diagnostics.source().textOf(call.span()).replace('\n', ' ');
    Statement fail = unit.evaluate(failure("assertion failed: " + text), call.span());
    return new Expression.Sequence(
        List.of(
            new Statement.If(
                Expressions.not(holds), fail, Statement.Block.EMPTY, unit.lineOf(call.span()))),
        Expressions.FALSE);
  }

  private static Expression failure(String message) {
    return Expressions.call(SystemRoutine.FAIL, Expressions.text(Quoting.toBytes(message)));
  }
}
