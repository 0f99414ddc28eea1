package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.Type;

/**
 * Stores values in variables, each kind of type in its own way, with the checks of their ranges.
 */
final class Assignments {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final StringLowering strings;
  private final BitFields bitFields;
  private final Variants variants;
  final ConformantArrays conformants;

  Assignments(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      StringLowering strings,
      BitFields bitFields,
      Variants variants,
      ConformantArrays conformants) {
    this.procedure = procedure;
    this.checks = checks;
    this.strings = strings;
    this.bitFields = bitFields;
    this.variants = variants;
    this.conformants = conformants;
  }

  Statement assign(Lowered target, Lowered value) {
    return assign(target, value, value.span);
  }

  Statement assign(Lowered target, Lowered value, Span span) {
    Type layout = target.type.layout();
    if (target.type instanceof StringType) {
      return procedure.evaluate(strings.store(target, value), span);
    }
    if (target.type instanceof ConformantType) {
      return conformants.assign(target, value, span);
    }
    if (layout.isManaged()) {
      Expression type = new Expression.Layout(layout);
      return layout.isAggregate()
          ? procedure.call(span, DataRoutine.COPY_MANAGED, target.address(), value.address(), type)
          : procedure.call(span, DataRoutine.SHARE, target.address(), value.code, type);
    }
    if (layout.isAggregate()) {
      return aggregate(target, value, span);
    }
    Expression converted = scalar(value, target.type);
    if (target.tag != null && checks.auditing()) {
      return variants.assignTag(target.tag, converted, span);
    }
    return target.slice != null
        ? bitFields.store(target.slice, layout, converted, span)
        : procedure.store(target.place(), converted, span);
  }

  private Statement aggregate(Lowered target, Lowered value, Span span) {
    if (needsFitting(value, target.type)) {
      if (target.slice == null) {
        return procedure.evaluate(strings.storeCharacters(target, value), span);
      }
      List<Statement> effects = new ArrayList<>();
      Lowered characters = copyOf(value, target.type, effects);
      effects.add(bitFields.copy(target, characters, span));
      return new Statement.Block(effects);
    }
    if (target.slice != null || value.slice != null) {
      return bitFields.copy(target, value, span);
    }
    return procedure.store(
        target.place(), target.type instanceof SetType set ? set(value, set) : value.place(), span);
  }

  /** Whether the value is a text for an array of characters, and not an array of that length. */
  static boolean needsFitting(Lowered value, PascalType to) {
    return to instanceof ArrayType array
        && !(value.type instanceof ArrayType given && given.length() == array.length());
  }

  /** A temporary that holds a value as the given type, once {@code effects} have run. */
  Lowered copyOf(Lowered value, PascalType type, List<Statement> effects) {
    Lowered copy = new Lowered(procedure.temporary(type.layout()), type, value.span);
    effects.add(assign(copy, value));
    return copy;
  }

  /** A value of one cell as a variable of a type would hold it. */
  Expression scalar(Lowered value, PascalType to) {
    if (to instanceof OrdinalType ordinal) {
      return narrow(value, ordinal);
    }
    return to instanceof RealType real && value.type != to ? real(value, real) : value.code;
  }

  /**
   * For what the checker cannot convert, because it has no expression: a number that is read, or an
   * element.
   */
  private static Expression real(Lowered number, RealType to) {
    Expression units =
        new Expression.Constant(
            Type.Scalar.REAL, Double.doubleToRawLongBits(RealType.CURRENCY_UNITS));
    Expression real = number.code;
    if (number.type == OrdinalType.QWORD) {
      real = Expressions.call(MathRoutine.UNSIGNED_TO_REAL, Type.Scalar.REAL, real);
    } else if (number.type instanceof OrdinalType || RealType.isFixed(number.type)) {
      real = Expressions.unary(Opcode.FLT, real, Type.Scalar.REAL);
    }
    if (number.type == RealType.CURRENCY) {
      real = Expressions.binary(Opcode.DVR, real, units, Type.Scalar.REAL);
    }
    if (to == RealType.CURRENCY) {
      real = Expressions.binary(Opcode.MPR, real, units, Type.Scalar.REAL);
    }
    if (RealType.isFixed(to)) {
      return Expressions.unary(Opcode.RND, real, to.layout());
    }
    return to == RealType.SINGLE ? Expressions.unary(Opcode.SNG, real, Type.Scalar.REAL) : real;
  }

  /** Checked, or where checks are off cut to the type's bits; or neither, if it is sure to fit. */
  private Expression narrow(Lowered value, OrdinalType to) {
    long low = to.lowFor(value.type);
    if (value.low >= low && value.high <= to.high()) {
      return value.code;
    }
    if (value.type == OrdinalType.QWORD && value.low < 0 && checks.ranges(value.span)) {
      return Expressions.call(
          MathRoutine.UNSIGNED_IN_RANGE,
          to.layout(),
          value.code,
          Expressions.integer(to.low()),
          Expressions.integer(to.high()));
    }
    return checks.ranges(value.span)
        ? Expressions.checkRange(value.code, low, to.high(), to.layout())
        : Expressions.wrap(value.code, to.storage());
  }

  /** A set as a value of a type. Only the standard asks that its elements be checked. */
  Expression.Place set(Lowered set, SetType to) {
    OrdinalType wanted = to.element();
    OrdinalType given = ((SetType) set.type).element();
    if (wanted == null
        || given == null
        || (given.low() >= wanted.low() && given.high() <= wanted.high())
        || !checks.has(Dialect.Trait.STANDARD_ERRORS)
        || !checks.ranges(set.span)) {
      return set.place();
    }
    return new Expression.Dereference(
        Expressions.call(
            DataRoutine.SET_CHECK,
            Type.Scalar.ADDRESS,
            set.address(),
            Expressions.integer(wanted.low()),
            Expressions.integer(wanted.high())),
        to.layout());
  }
}
