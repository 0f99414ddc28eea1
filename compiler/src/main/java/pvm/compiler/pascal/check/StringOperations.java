package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** Strings of every kind as calls of routines. {@link StringRoutine} says how they are passed. */
public final class StringOperations {
  /** A longer constant is put together at run time, so that folding cannot exhaust the compiler. */
  private static final int LONGEST_FOLDED = 4096;

  private final Checker checker;

  StringOperations(Checker checker) {
    this.checker = checker;
  }

  /** Any text as the address of its length and characters. */
  public Expression reference(Typed value) {
    if (value.type instanceof StringType) {
      return value.type == StringType.LONG ? value.code : value.address();
    }
    if (TypeRules.isChar(value.type)) {
      return value.text() != null
          ? Expressions.text(value.text())
          : Expressions.call(StringRoutine.CHAR_STRING, Type.Scalar.ADDRESS, value.code);
    }
    if (!checker.rules.isCharArray(value.type)) {
      throw checker.conversions.mismatch(value, StringType.SHORT);
    }
    return reference(
        produce(
            StringRoutine.FROM_CHARS,
            ((ArrayType) value.type).length() > StringType.MAX_CAPACITY,
            run(value),
            value.span));
  }

  /** The address and length of an array's text. One whose indexes start at 0 ends at a zero. */
  public List<Expression> run(Typed characters) {
    ArrayType array = (ArrayType) characters.type;
    Expression length = Expressions.integer(array.length());
    if (array.index().low() != 0) {
      return List.of(characters.address(), length);
    }
    List<Statement> effects = new ArrayList<>();
    Expression address = checker.once(characters.address(), effects, characters.span);
    return List.of(
        effects.isEmpty() ? address : new Expression.Sequence(effects, address),
        Expressions.call(StringRoutine.BEFORE_ZERO, address, length));
  }

  /** Calls a routine that makes a string, with a temporary for it to fill. */
  public Typed produce(Routine routine, boolean isLong, List<Expression> arguments, Span span) {
    StringType type = isLong ? StringType.LONG : StringType.SHORT;
    List<Expression> all =
        new ArrayList<>(
            destination(Typed.variable(checker.body.temporary(type.layout()), type, span)));
    all.addAll(arguments);
    Expression call =
        new Expression.RoutineCall(
            routine, all, isLong ? Type.Scalar.LONGSTRING : Type.Scalar.ADDRESS);
    return isLong ? new Typed(call, type, span) : Typed.at(call, type, span);
  }

  /** The two arguments that name a string variable. */
  public static List<Expression> destination(Typed variable) {
    return List.of(variable.address(), Expressions.integer(((StringType) variable.type).room()));
  }

  /** Whether what is made of this text is a long string. */
  public boolean isLong(Typed value) {
    return value.type == StringType.LONG
        || (value.text() != null && value.text().length() > StringType.MAX_CAPACITY)
        || (!(value.type instanceof StringType && value.type != StringType.LITERAL)
            && checker.isOn(Directives.Switch.LONG_STRINGS, value.span));
  }

  Expression store(Typed target, Typed value) {
    if (target.type == StringType.LONG && (value.type == StringType.LONG || value.text() != null)) {
      return Expressions.call(
          DataRoutine.SHARE,
          target.address(),
          "".equals(value.text()) ? Expressions.NIL : reference(value),
          new Expression.Layout(Type.Scalar.LONGSTRING));
    }
    return into(StringRoutine.STORE_STRING, target, reference(value));
  }

  /** Stores a text in an array of characters. */
  Expression storeCharacters(Typed target, Typed value) {
    ArrayType array = (ArrayType) target.type;
    if (value.text() != null && value.text().length() == array.length()) {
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
  Statement append(Typed target, List<Expr> operands, Span span) {
    Typed tail = text(operands.get(0));
    for (Expr operand : operands.subList(1, operands.size())) {
      tail = concatenate(tail, text(operand), target.type == StringType.LONG, span);
    }
    return checker.evaluate(appended(target, tail), span);
  }

  private Typed text(Expr operand) {
    Typed value = checker.expressions.value(operand);
    if (!checker.rules.isText(value.type)) {
      throw checker.conversions.mismatch(value, StringType.SHORT);
    }
    return value;
  }

  Typed concatenate(Typed left, Typed right, Span span) {
    return concatenate(left, right, false, span);
  }

  /** A chain of sums is collected in one temporary. */
  private Typed concatenate(Typed left, Typed right, boolean wantLong, Span span) {
    if (left.text() != null
        && right.text() != null
        && left.text().length() + right.text().length() <= LONGEST_FOLDED) {
      return Typed.literal(left.text() + right.text(), span);
    }
    StringType type =
        wantLong || isLong(left) || isLong(right) ? StringType.LONG : StringType.SHORT;
    boolean continues = left.builder != null && left.type == type;
    Typed builder =
        Typed.variable(
            left.builder != null && continues
                ? left.builder
                : checker.body.temporary(type.layout()),
            type,
            span);
    Expression start =
        continues ? reference(left) : into(StringRoutine.STORE_STRING, builder, reference(left));
    Typed result =
        Checker.after(
            List.of(
                checker.evaluate(start, span), checker.evaluate(appended(builder, right), span)),
            builder);
    result.builder = builder.place();
    return result;
  }

  private Expression appended(Typed target, Typed tail) {
    return TypeRules.isChar(tail.type)
        ? into(StringRoutine.APPEND_CHAR, target, tail.code)
        : into(StringRoutine.APPEND_STRING, target, reference(tail));
  }

  private static Expression into(Routine routine, Typed target, Expression argument) {
    List<Expression> destination = destination(target);
    return Expressions.call(routine, destination.get(0), destination.get(1), argument);
  }

  /**
   * A number that is below, at or above zero as one text is to another; null if they cannot be
   * compared.
   */
  @Nullable Expression order(Typed left, Typed right) {
    if (left.text() != null && right.text() != null && checker.has(Dialect.Trait.EXTENSIONS)) {
      return Expressions.integer(left.text().compareTo(right.text()));
    }
    if (checker.has(Dialect.Trait.EXTENSIONS)) {
      if ("".equals(right.text())) {
        return length(left);
      }
      return Expressions.call(StringRoutine.COMPARE_STRINGS, reference(left), reference(right));
    }
    long length = fixedLength(left);
    return length == fixedLength(right) && length > 1
        ? Expressions.call(
            StringRoutine.COMPARE_CELLS,
            characters(left),
            characters(right),
            Expressions.integer(length))
        : null;
  }

  public Expression length(Typed text) {
    if (text.text() != null) {
      return Expressions.integer(text.text().length());
    }
    boolean mayBeNil = text.type == StringType.LONG || !(text.type instanceof StringType);
    return mayBeNil
        ? Expressions.unary(Opcode.LEN, reference(text), Type.Scalar.INT64)
        : new Expression.Index(text.place(), Expressions.integer(0), 0, Type.Scalar.UINT8);
  }

  private static long fixedLength(Typed text) {
    return text.type instanceof ArrayType array
        ? array.length()
        : text.text() != null ? text.text().length() : 1;
  }

  /** The address of the first character of an array or a literal. */
  private Expression characters(Typed text) {
    return text.type instanceof ArrayType ? text.address() : Sequences.elementsOf(reference(text));
  }
}
