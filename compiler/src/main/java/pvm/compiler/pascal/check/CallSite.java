package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.routine.Routine;

/**
 * One call of a predeclared routine, as its {@link CallRule} sees it: the means to check the
 * arguments, and to say what the call does.
 */
public final class CallSite {
  public final Context context;
  public final Conversions conversions;
  public final Span span;

  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final ArrayChecker arrays;
  private final Operators operators;
  private final Expr.Name name;
  private final List<Expr> arguments;
  private final List<Step> steps = new ArrayList<>();

  CallSite(
      Context context,
      Resolver names,
      BlockState block,
      ExpressionChecker expressions,
      ArrayChecker arrays,
      Conversions conversions,
      Operators operators,
      Expr.Name name,
      List<Expr> arguments,
      Span span) {
    this.context = context;
    this.conversions = conversions;
    this.operators = operators;
    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.arrays = arrays;
    this.name = name;
    this.arguments = arguments;
    this.span = span;
  }

  Bound check(CallRule rule) {
    Bound value = rule.apply(this);
    return steps.isEmpty() && value.type() != PascalType.NOTHING && Folding.isConstant(value)
        ? Folding.asValue(value, span)
        : new Invocation.Predeclared(rule, List.copyOf(steps), value, span);
  }

  // What is written.

  /** The routine's name in lower case. */
  public String name() {
    return name.key();
  }

  public List<Expr> arguments() {
    return arguments;
  }

  public int count() {
    return arguments.size();
  }

  public CallSite takes(int count) {
    return takes(count, count);
  }

  public CallSite takes(int least, int most) {
    if (count() < least || count() > most) {
      throw context.error(
          span,
          PascalMessage.PREDECLARED_ARGUMENT_COUNT,
          name.text(),
          arguments(least, most),
          count());
    }
    return this;
  }

  static String arguments(int least, int most) {
    String number =
        least == most
            ? Integer.toString(most)
            : most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
    return number
        + (most == 1 || (most == Integer.MAX_VALUE && least == 1) ? " argument" : " arguments");
  }

  // Where it stands.

  public boolean isInLoop() {
    return block.loopDepth > 0;
  }

  /** The result of the function that the call stands in, if it does in one. */
  public @Nullable Bound functionResult() {
    return block.result == null ? null : new Designator.Whole(block.result, span);
  }

  /** Checks that a standard file may be used without being named. */
  public void useStandardFile(String file) {
    if (block.standardFiles.add(file)) {
      throw names.notInHeader(file, span);
    }
  }

  // Its arguments, checked.

  public Bound value(Expr expr) {
    return expressions.value(expr);
  }

  public Bound value(int index) {
    return value(arguments.get(index));
  }

  public Bound valueFor(int index, PascalType wanted) {
    return expressions.valueFor(arguments.get(index), wanted);
  }

  /** An argument that is not called even if it holds a function. */
  public Bound uncalled(int index) {
    return expressions.designator(arguments.get(index), Access.READ);
  }

  public Bound constant(Expr expr) {
    return expressions.constant(expr);
  }

  public Bound variable(Expr expr, Access access) {
    return expressions.variable(expr, access);
  }

  /** An argument that the routine sets. */
  public Bound variable(int index) {
    return variable(arguments.get(index), Access.WRITE);
  }

  /** An argument that the routine reads and then changes. */
  public Bound updated(int index) {
    return variable(arguments.get(index), Access.REFER);
  }

  public Elements elements(int index, PascalType element) {
    return arrays.elements(arguments.get(index), null, element, false);
  }

  /** The type that an argument names, if it is the name of one. */
  public @Nullable PascalType typeNamed(int index) {
    return names.typeNamedBy(arguments.get(index));
  }

  public boolean isUndeclared(int index) {
    return arguments.get(index) instanceof Expr.Name given && names.find(given) == null;
  }

  public Bound as(int index, PascalType type) {
    return conversions.convert(value(index), type);
  }

  public Bound integer(int index) {
    return require(value(index), TypeRules::isInteger, "an integer");
  }

  /** An integer for a parameter of some type, which must hold it. */
  public Bound integer(int index, OrdinalType type) {
    Bound value = integer(index);
    return value.type() == OrdinalType.QWORD && type.high() == Long.MAX_VALUE
        ? Signedness.converted(context, value, type)
        : conversions.narrow(value, type);
  }

  /** An integer for a length, a position or a count. */
  public Bound size(int index) {
    return integer(index, OrdinalType.INT64);
  }

  public Bound number(int index) {
    return require(value(index), TypeRules::isNumber, "a number");
  }

  public Bound real(int index) {
    return RealArithmetic.real(number(index));
  }

  public Bound ordinal(int index) {
    return require(value(index), OrdinalType.class::isInstance, "an ordinal value");
  }

  public Bound text(int index) {
    return require(value(index), context.rules::isText, "a string");
  }

  /** A text, as the run-time library takes it. */
  public Bound string(int index) {
    return new TextOperation.Reference(text(index));
  }

  public Bound require(Bound argument, Predicate<PascalType> test, String wanted) {
    if (!test.test(argument.type())) {
      throw wrong(argument, wanted);
    }
    return argument;
  }

  public Mistake wrong(Bound argument, String wanted) {
    return context.error(
        argument.span(), PascalMessage.ARGUMENT_TYPE, name.text(), wanted, argument.type());
  }

  // Values for saying what it does.

  public Bound whole(long value) {
    return Bound.integer(value, span);
  }

  public Bound fraction(double value) {
    return Bound.real(value, RealType.REAL, span);
  }

  public Bound literal(String text) {
    return new TextOperation.Reference(new TextOperation.Literal(text, span));
  }

  public Bound nil() {
    return new Bound.Constant(0, PointerType.ANY, span);
  }

  public Bound operate(String operator, Bound left, Bound right) {
    return operators.binary(operator, left, right, span);
  }

  public Bound apply(Opcode opcode, Bound operand, PascalType type) {
    return Folding.unary(opcode, operand, type, span);
  }

  public Bound apply(Opcode opcode, Bound left, Bound right, PascalType type) {
    return Folding.binary(opcode, left, right, type, span);
  }

  public Bound compare(Opcode opcode, Bound left, Bound right) {
    return Folding.compare(opcode, left, right, span);
  }

  public Bound choose(Bound condition, Bound then, Bound otherwise) {
    if (condition instanceof Bound.Constant known) {
      return known.bits() != 0 ? then : otherwise;
    }
    return new Bound.Conditional(condition, then, otherwise, then.type(), span);
  }

  /** What a procedure yields. */
  public Bound nothing() {
    return new Bound.Constant(0, PascalType.NOTHING, span);
  }

  public Bound address(Bound variable, Access access) {
    return new Bound.AddressOf(variable, access, span);
  }

  /** Any value of a type, at the place of an argument, for a message about that. */
  public Bound typedAt(Bound argument, PascalType type) {
    return new Designator.Placeholder(type, argument.span());
  }

  /** The same bits as any value of a type. */
  public Bound typed(Bound value, PascalType type) {
    return Folding.as(value, type, span);
  }

  public Bound library(Routine routine, PascalType type, Bound... values) {
    return new Invocation.Library(routine, List.of(values), type, span);
  }

  /** The type of a string that is made of this text. */
  public StringType stringFor(Bound text) {
    return operators.isLong(text) ? StringType.LONG : StringType.SHORT;
  }

  // Its steps.

  public void add(Step step) {
    steps.add(step);
  }

  public void run(Routine routine, Bound... values) {
    add(new Step.Evaluate(library(routine, PascalType.NOTHING, values), span));
  }

  public void assign(Bound target, Bound value) {
    Bound stored = conversions.requireAssignable(value, target.type(), value.span());
    add(new Step.Store(target, stored, value.span()));
  }

  /** A value that can be used more than once. */
  public Bound once(Bound value) {
    return let(value, false);
  }

  /** The same, and later steps do not change it. */
  public Bound snapshot(Bound value) {
    return let(value, true);
  }

  private Bound let(Bound value, boolean isSnapshot) {
    if (value instanceof Bound.Constant) {
      return value;
    }
    Designator.Placeholder kept = new Designator.Placeholder(value);
    add(new Step.Let(kept, value, isSnapshot, span));
    return kept;
  }
}
