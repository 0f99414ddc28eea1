package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/**
 * Lowers the expressions on sets to calls of routines. A constant set lies in the constant pool.
 */
final class SetLowering implements SetOperation.Visitor<Lowered> {
  private static final Type LAYOUT =
      new Type.SetOf(Type.Scalar.UINT8, Type.SetOf.CELLS * Long.BYTES);

  /** An element, or with {@code high} a range of them. */
  private record Member(Expression low, @Nullable Expression high) {}

  private final ProcedureBuilder procedure;
  private final ExpressionLowering expressions;

  SetLowering(ProcedureBuilder procedure, ExpressionLowering expressions) {
    this.procedure = procedure;
    this.expressions = expressions;
  }

  @Override
  public Lowered visit(SetOperation.Literal literal) {
    List<Long> cells = new ArrayList<>();
    for (long cell : Arrays.copyOf(literal.elements().toLongArray(), Type.SetOf.CELLS)) {
      cells.add(cell);
    }
    return Lowered.at(
        new Expression.Data(new Operand.Cells(cells)), literal.type(), literal.span());
  }

  @Override
  public Lowered visit(SetOperation.Constructor constructor) {
    Span span = constructor.span();
    List<Member> members = members(constructor.others());
    Expression.Place set = procedure.temporary(LAYOUT);
    List<Statement> effects = new ArrayList<>();
    effects.add(procedure.store(set, visit(constructor.known()).place(), span));
    for (Member member : members) {
      Expression low =
          member.high() == null ? procedure.once(member.low(), effects, span) : member.low();
      Expression high = member.high() == null ? low : member.high();
      effects.add(
          procedure.call(span, DataRoutine.SET_INCLUDE, Expressions.addressOf(set), low, high));
    }
    return new Lowered(set, constructor).after(effects);
  }

  private List<Member> members(List<SetOperation.Member> written) {
    List<Member> members = new ArrayList<>();
    for (SetOperation.Member member : written) {
      members.add(
          new Member(
              expressions.code(member.low()),
              member.high() == null ? null : expressions.code(member.high())));
    }
    return members;
  }

  @Override
  public Lowered visit(SetOperation.Combination combination) {
    Expression left = address(combination.left());
    Expression right = address(combination.right());
    Expression result = Expressions.addressOf(procedure.temporary(LAYOUT));
    return Lowered.at(
        Expressions.call(combination.routine(), Type.Scalar.ADDRESS, result, left, right),
        combination.type(),
        combination.span());
  }

  @Override
  public Lowered visit(SetOperation.Comparison comparison) {
    Expression left = address(comparison.left());
    Expression right = address(comparison.right());
    Expression code =
        switch (comparison.relation()) {
          case LEQ -> Expressions.call(DataRoutine.SET_SUBSET, Type.Scalar.BOOLEAN, left, right);
          case GEQ -> Expressions.call(DataRoutine.SET_SUBSET, Type.Scalar.BOOLEAN, right, left);
          default ->
              Expressions.compare(
                  comparison.relation(),
                  Expressions.call(
                      StringRoutine.COMPARE_CELLS,
                      left,
                      right,
                      Expressions.integer(Type.SetOf.CELLS)),
                  Expressions.integer(0));
        };
    return new Lowered(code, comparison);
  }

  @Override
  public Lowered visit(SetOperation.Flags flags) {
    return Lowered.at(address(flags.set()), flags.type(), flags.span());
  }

  @Override
  public Lowered visit(SetOperation.Membership test) {
    return new Lowered(
        Expressions.compare(Opcode.INN, expressions.code(test.value()), address(test.set())), test);
  }

  /** This builds no set, but compares. */
  @Override
  public Lowered visit(SetOperation.OneOf test) {
    Expression value = expressions.code(test.value());
    List<Member> members = members(test.members());
    List<Statement> effects = new ArrayList<>();
    return new Lowered(anyOf(procedure.once(value, effects, test.span()), members), test)
        .after(effects);
  }

  /** Halving keeps the tree shallow, however many members there are. */
  private static Expression anyOf(Expression value, List<Member> members) {
    if (members.size() == 1) {
      return between(value, members.get(0).low(), members.get(0).high());
    }
    int half = members.size() / 2;
    return Expressions.shortCircuit(
        false,
        anyOf(value, members.subList(0, half)),
        anyOf(value, members.subList(half, members.size())));
  }

  /** Whether a value is {@code low}, or lies from there to {@code high}. */
  static Expression between(Expression value, Expression low, @Nullable Expression high) {
    return high == null
        ? Expressions.compare(Opcode.EQU, value, low)
        : Expressions.shortCircuit(
            true,
            Expressions.compare(Opcode.GEQ, value, low),
            Expressions.compare(Opcode.LEQ, value, high));
  }

  private Expression address(Bound set) {
    return expressions.value(set).address();
  }
}
