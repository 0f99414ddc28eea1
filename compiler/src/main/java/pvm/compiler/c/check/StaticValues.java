package pvm.compiler.c.check;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.InitialValue;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;

/**
 * Tells which values are known before a program runs: constants, and addresses of what is static.
 */
final class StaticValues {
  private final Context context;

  StaticValues(Context context) {
    this.context = context;
  }

  /** Refuses an initializer with any other value. */
  void require(InitialValue initial) {
    for (InitialValue.Part part : initial.parts()) {
      if (!isStatic(part.value())) {
        throw context.notConstant(part.value(), "the first value of a static or global variable");
      }
    }
  }

  private boolean isStatic(Bound value) {
    CType type = value.type();
    if (value instanceof Bound.Conditional choice) {
      Boolean holds = context.folding.truthOf(choice.condition());
      return holds != null && isStatic(holds ? choice.then() : choice.otherwise());
    } else if (value instanceof Bound.Conversion conversion && keepsEveryValue(conversion)) {
      return isStatic(conversion.operand());
    } else if (value instanceof Bound.Decay decay) {
      return isStaticPlace(decay.array());
    } else if (value instanceof Bound.AddressOf address) {
      return isStaticPlace(address.variable());
    } else if (value instanceof Bound.Binary sum && type instanceof CType.Pointer) {
      return isStatic(sum.left()) && isStatic(sum.right());
    } else if (value instanceof Bound.LibraryCall call && isPure(call.function().routine())) {
      return call.arguments().stream().allMatch(this::isStatic);
    }
    return type.isAggregate() ? isStaticPlace(value) : context.folding.valueOf(value) != null;
  }

  private static boolean keepsEveryValue(Bound.Conversion conversion) {
    CType to = conversion.type();
    return !to.isInteger()
        || ((to == Basic.LONG || to == Basic.SIZE) && conversion.operand().type().isInteger());
  }

  /** gcc computes the functions of math.h while it compiles. */
  private static boolean isPure(@Nullable Routine routine) {
    return routine instanceof MathRoutine || routine == CRoutine.STRLEN;
  }

  private boolean isStaticPlace(Bound place) {
    if (place instanceof Bound.Variable name) {
      Symbol.Variable variable = name.symbol();
      return variable.isStatic && !variable.isForward && !variable.type.isVariable();
    } else if (place instanceof Bound.Member member) {
      return isStaticPlace(member.struct());
    } else if (place instanceof Bound.Element element) {
      return isStatic(element.pointer()) && isStatic(element.index());
    } else if (place instanceof Bound.Dereference target) {
      return isStatic(target.pointer());
    }
    return place instanceof Bound.Text
        || (place instanceof Bound.CompoundLiteral literal && literal.atStart());
  }
}
