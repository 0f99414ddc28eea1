package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;

/** Chooses what an operator means between operands of given types. */
public final class Operators {
  private static final List<String> RELATIONS = List.of("=", "<>", "<", "<=", ">", ">=");
  private static final List<Opcode> ON_INTEGERS =
      List.of(Opcode.EQU, Opcode.NEQ, Opcode.LES, Opcode.LEQ, Opcode.GRT, Opcode.GEQ);
  private static final List<Opcode> ON_REALS =
      List.of(Opcode.EQR, Opcode.NER, Opcode.LTR, Opcode.LER, Opcode.GTR, Opcode.GER);

  /** A longer constant is put together at run time, so that folding cannot exhaust the compiler. */
  private static final int LONGEST_FOLDED = 4096;

  private final Context context;
  private final TypeRules rules;
  private final Conversions conversions;
  private final Arithmetic arithmetic;

  Operators(Context context, Conversions conversions) {
    this.context = context;
    this.rules = context.rules;
    this.conversions = conversions;
    this.arithmetic = new Arithmetic(context);
  }

  static boolean isRelation(String operator) {
    return RELATIONS.contains(operator);
  }

  Bound unary(String operator, Bound operand, Span span) {
    return arithmetic.unary(operator, operand, span);
  }

  public Bound binary(String operator, Bound left, Bound right, Span span) {
    Bound result;
    if (isRelation(operator)) {
      result = compare(RELATIONS.indexOf(operator), left, right, span);
    } else if (left.type() instanceof SetType a && right.type() instanceof SetType b) {
      result = rules.compatible(a, b) ? SetChecker.combine(operator, left, right, span) : null;
    } else if (operator.equals("+")
        && context.has(Dialect.Trait.EXTENSIONS)
        && rules.isText(left.type())
        && rules.isText(right.type())) {
      result = concatenate(left, right, false, span);
    } else {
      result = arithmetic.binary(operator, left, right, span);
    }
    if (result == null) {
      throw context.mismatch(operator, left, right, span);
    }
    return result;
  }

  Bound concatenate(Bound left, Bound right, boolean wantLong, Span span) {
    String first = left.text();
    String second = right.text();
    if (first != null && second != null && first.length() + second.length() <= LONGEST_FOLDED) {
      return new TextOperation.Literal(first + second, span);
    }
    return new TextOperation.Concatenation(
        left,
        right,
        wantLong || isLong(left) || isLong(right) ? StringType.LONG : StringType.SHORT,
        span);
  }

  /** Whether what is made of this text is a long string. */
  public boolean isLong(Bound value) {
    PascalType type = value.type();
    String text = value.text();
    return type == StringType.LONG
        || (text != null && text.length() > StringType.MAX_CAPACITY)
        || (!(type instanceof StringType && type != StringType.LITERAL)
            && context.isOn(Directives.Switch.LONG_STRINGS, value.span()));
  }

  private @Nullable Bound compare(int relation, Bound left, Bound right, Span span) {
    Opcode opcode = ON_INTEGERS.get(relation);
    boolean isEquality = opcode == Opcode.EQU || opcode == Opcode.NEQ;
    if (left.type() instanceof OrdinalType a && right.type() instanceof OrdinalType b) {
      if (a.host() != b.host()) {
        return null;
      }
      return Arithmetic.isUnsigned(left, right)
          ? Folding.compare(opcode, signFlipped(left), signFlipped(right), span)
          : Folding.compare(opcode, left, right, span);
    }
    if (TypeRules.isNumber(left.type()) && TypeRules.isNumber(right.type())) {
      return Folding.compare(
          ON_REALS.get(relation), Conversions.real(left), Conversions.real(right), span);
    }
    if (rules.isText(left.type()) && rules.isText(right.type())) {
      Bound order = order(left, right, span);
      return order == null ? null : Folding.compare(opcode, order, Bound.integer(0, span), span);
    }
    if (left.type() instanceof SetType a && right.type() instanceof SetType b) {
      return rules.compatible(a, b) && opcode != Opcode.LES && opcode != Opcode.GRT
          ? new SetOperation.Comparison(opcode, left, right, span)
          : null;
    }
    return isEquality && (canRefer(left.type(), right) || canRefer(right.type(), left))
        ? Folding.compare(opcode, left, right, span)
        : null;
  }

  /** Whether a type is one of references, and could hold this value. */
  private boolean canRefer(PascalType type, Bound value) {
    boolean isReference =
        type instanceof PointerType
            || TypeRules.isDynamic(type)
            || (type instanceof RoutineType && context.has(Dialect.Trait.EXTENSIONS));
    return isReference && conversions.cost(value, type) != Conversions.IMPOSSIBLE;
  }

  /** Unsigned numbers are in the order that signed ones are when the top bit is inverted. */
  private static Bound signFlipped(Bound value) {
    Span span = value.span();
    return Folding.binary(
        Opcode.XOR, value, Bound.integer(Long.MIN_VALUE, span), OrdinalType.INT64, span);
  }

  /** The standard compares only strings of one length. */
  private @Nullable Bound order(Bound left, Bound right, Span span) {
    if (!context.has(Dialect.Trait.EXTENSIONS)) {
      long length = fixedLength(left);
      return length == fixedLength(right) && length > 1
          ? new TextOperation.Order(left, right, length, span)
          : null;
    }
    String first = left.text();
    String second = right.text();
    return first != null && second != null
        ? Bound.integer(first.compareTo(second), span)
        : new TextOperation.Order(left, right, 0, span);
  }

  private static long fixedLength(Bound value) {
    String text = value.text();
    return value.type() instanceof ArrayType array
        ? array.length()
        : text != null ? text.length() : 1;
  }
}
