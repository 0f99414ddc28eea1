package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** The relational operators. */
final class Comparisons {
  private static final List<String> RELATIONS = List.of("=", "<>", "<", "<=", ">", ">=");
  private static final List<Opcode> ON_INTEGERS =
      List.of(Opcode.EQU, Opcode.NEQ, Opcode.LES, Opcode.LEQ, Opcode.GRT, Opcode.GEQ);
  private static final List<Opcode> ON_REALS =
      List.of(Opcode.EQR, Opcode.NER, Opcode.LTR, Opcode.LER, Opcode.GTR, Opcode.GER);

  private final Checker checker;

  Comparisons(Checker checker) {
    this.checker = checker;
  }

  static boolean isRelation(String operator) {
    return RELATIONS.contains(operator);
  }

  Typed compare(String operator, Typed left, Typed right, Span span) {
    Expression code = lower(RELATIONS.indexOf(operator), left, right);
    if (code == null) {
      throw checker.expressions.mismatch(operator, left, right, span);
    }
    return Typed.condition(code, span);
  }

  private @Nullable Expression lower(int relation, Typed left, Typed right) {
    Opcode opcode = ON_INTEGERS.get(relation);
    if (left.type instanceof OrdinalType a && right.type instanceof OrdinalType b) {
      boolean unsigned = Arithmetic.isUnsigned(left, right);
      return a.host() != b.host()
          ? null
          : Expressions.compare(
              opcode,
              unsigned ? signFlipped(left) : left.code,
              unsigned ? signFlipped(right) : right.code);
    }
    if (TypeRules.isNumber(left.type) && TypeRules.isNumber(right.type)) {
      return Expressions.compare(
          ON_REALS.get(relation), checker.conversions.real(left), checker.conversions.real(right));
    }
    if (checker.rules.isText(left.type) && checker.rules.isText(right.type)) {
      Expression order = checker.strings.order(left, right);
      return order == null ? null : Expressions.compare(opcode, order, Expressions.integer(0));
    }
    if (left.type instanceof SetType a && right.type instanceof SetType b) {
      return checker.rules.compatible(a, b) ? sets(opcode, left.address(), right.address()) : null;
    }
    boolean references =
        (isReference(left.type)
                && checker.conversions.cost(right, left.type) != Conversions.IMPOSSIBLE)
            || (isReference(right.type)
                && checker.conversions.cost(left, right.type) != Conversions.IMPOSSIBLE);
    return references && (opcode == Opcode.EQU || opcode == Opcode.NEQ)
        ? Expressions.compare(opcode, left.code, right.code)
        : null;
  }

  private boolean isReference(PascalType type) {
    return type instanceof PointerType
        || TypeRules.isDynamic(type)
        || (type instanceof RoutineType && checker.has(Dialect.Trait.EXTENSIONS));
  }

  /** Unsigned numbers are in the order that signed ones are when the top bit is inverted. */
  private static Expression signFlipped(Typed value) {
    return Expressions.binary(
        Opcode.XOR, value.code, Expressions.integer(Long.MIN_VALUE), Type.Scalar.INT64);
  }

  private static @Nullable Expression sets(Opcode opcode, Expression left, Expression right) {
    return switch (opcode) {
      case EQU, NEQ ->
          Expressions.compare(
              opcode,
              Expressions.call(
                  StringRoutine.COMPARE_CELLS, left, right, Expressions.integer(Type.SetOf.CELLS)),
              Expressions.integer(0));
      case LEQ -> Expressions.call(DataRoutine.SET_SUBSET, Type.Scalar.BOOLEAN, left, right);
      case GEQ -> Expressions.call(DataRoutine.SET_SUBSET, Type.Scalar.BOOLEAN, right, left);
      default -> null;
    };
  }
}
