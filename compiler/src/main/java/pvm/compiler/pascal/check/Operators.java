package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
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
        && TypeRules.isDynamic(left.type())
        && rules.same(left.type(), right.type())) {
      Elements added =
          right instanceof ArrayOperation.Constructor listed
              ? listed.elements()
              : new Elements.All(right, Access.READ, ((SequenceType) left.type()).element());
      result = new ArrayOperation.Concatenation(left, List.of(added), span);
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
        || type instanceof SequenceType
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
      return compareOrdinals(opcode, left, right, span);
    }
    if (RealArithmetic.isExact(left) && RealArithmetic.isExact(right)) {
      boolean amounts = left.type() == RealType.CURRENCY || right.type() == RealType.CURRENCY;
      return amounts
          ? Folding.compare(
              opcode, RealArithmetic.currency(left), RealArithmetic.currency(right), span)
          : Folding.compare(opcode, left, right, span);
    }
    if (TypeRules.isNumber(left.type()) && TypeRules.isNumber(right.type())) {
      RealType type = (RealType) RealArithmetic.wider(left.type(), right.type());
      return Folding.compare(
          ON_REALS.get(relation),
          RealArithmetic.convert(left, type),
          RealArithmetic.convert(right, type),
          span);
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

  private Bound compareOrdinals(Opcode opcode, Bound left, Bound right, Span span) {
    boolean leftIsQword = left.type() == OrdinalType.QWORD;
    if (leftIsQword != (right.type() == OrdinalType.QWORD)) {
      Bound qword = leftIsQword ? left : right;
      Bound other = leftIsQword ? right : left;
      // A constant that the other's type cannot have decides the order.
      if (((qword instanceof Bound.Constant && qword.low() < 0)
              || (other instanceof Bound.Constant && other.low() < 0))
          && Folding.isPure(left)
          && Folding.isPure(right)) {
        return Folding.compare(
            opcode, Bound.integer(leftIsQword ? 1 : -1, span), Bound.integer(0, span), span);
      }
    }
    Signedness operands = Signedness.ofComparison(context, left, right);
    return operands.isUnsigned()
        ? Folding.compare(
            opcode, Signedness.flipped(operands.left()), Signedness.flipped(operands.right()), span)
        : Folding.compare(opcode, operands.left(), operands.right(), span);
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
