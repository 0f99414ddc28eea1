package pvm.compiler.pascal.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.type.Type;

/** Lowers expressions on scalars, and hands each other topic to the class that knows it. */
final class ExpressionLowering implements Bound.Visitor<Lowered> {
  private final ProcedureBuilder procedure;
  private final Storage storage;
  private final Assignments assignments;
  private final DesignatorLowering designators;
  private final CallLowering calls;
  private final TextLowering texts;
  private final SetLowering sets;
  private final ArrayLowering arrays;
  private final StepLowering steps;

  ExpressionLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Storage storage,
      StringLowering strings,
      BitFields bitFields,
      Variants variants,
      Assignments assignments) {
    this.procedure = procedure;
    this.storage = storage;
    this.assignments = assignments;
    this.designators =
        new DesignatorLowering(procedure, checks, storage, bitFields, variants, this);
    this.texts = new TextLowering(procedure, strings, assignments, this);
    this.sets = new SetLowering(procedure, this);
    this.arrays = new ArrayLowering(procedure, assignments, this);
    FileLowering files = new FileLowering(procedure, checks, strings, assignments, this);
    HeapLowering heap = new HeapLowering(procedure, checks, variants, this);
    this.steps = new StepLowering(procedure, checks, assignments, arrays, files, heap, this);
    this.calls =
        new CallLowering(procedure, checks, storage, strings, assignments, arrays, files, this);
  }

  Lowered value(Bound value) {
    Lowered lowered = value.accept(this);
    procedure.procedure().locate(lowered.code, value.span());
    return lowered;
  }

  Expression code(Bound value) {
    return value(value).code;
  }

  List<Expression> codes(List<Bound> values) {
    List<Expression> codes = new ArrayList<>(values.size());
    for (Bound value : values) {
      codes.add(code(value));
    }
    return codes;
  }

  /** A variable that is used as a whole. */
  Lowered variable(Bound variable, Access access) {
    return designators.whole(variable, access);
  }

  /** A variable of which only parts may be used. */
  Lowered base(Bound variable, Access access) {
    return designators.base(variable, access);
  }

  /** Says what a placeholder stands for. */
  void define(Designator.Placeholder name, Lowered meaning) {
    designators.define(name, meaning);
  }

  Statement step(Step step) {
    return step.accept(steps);
  }

  /** Evaluates an expression for its effect. */
  Statement perform(Bound call, Span span) {
    Lowered result = value(call);
    if (result.type == PascalType.NOTHING
        && result.code instanceof Expression.Sequence sequence
        && sequence.value() instanceof Expression.Constant) {
      return new Statement.Block(sequence.effects());
    }
    return procedure.evaluate(
        result.type.layout().isAggregate() ? result.address() : result.code, span);
  }

  /** How many calls of the program's own routines have been lowered so far. */
  int callsMade() {
    return calls.made();
  }

  @Override
  public Lowered visit(Bound.Constant constant) {
    return Lowered.of(constant);
  }

  @Override
  public Lowered visit(Bound.Unary unary) {
    return new Lowered(
        Expressions.unary(unary.opcode(), code(unary.operand()), Lowered.inRegister(unary.type())),
        unary);
  }

  @Override
  public Lowered visit(Bound.Binary binary) {
    Expression left = code(binary.left());
    Expression right = code(binary.right());
    return new Lowered(
        Expressions.binary(binary.opcode(), left, right, Lowered.inRegister(binary.type())),
        binary);
  }

  @Override
  public Lowered visit(Bound.ShortCircuit logical) {
    return new Lowered(
        Expressions.shortCircuit(logical.isAnd(), code(logical.left()), code(logical.right())),
        logical);
  }

  @Override
  public Lowered visit(Bound.Conditional choice) {
    return new Lowered(
        new Expression.Conditional(
            code(choice.condition()), code(choice.then()), code(choice.otherwise())),
        choice);
  }

  @Override
  public Lowered visit(Bound.Retyped retyped) {
    Lowered value = value(retyped.value());
    Lowered result = new Lowered(value.code, retyped);
    result.highIndex = value.highIndex;
    return result;
  }

  @Override
  public Lowered visit(Bound.Cut cut) {
    return new Lowered(Expressions.wrap(code(cut.value()), cut.type().storage()), cut);
  }

  @Override
  public Lowered visit(Bound.Narrowed narrowed) {
    return new Lowered(assignments.scalar(value(narrowed.value()), narrowed.type()), narrowed);
  }

  @Override
  public Lowered visit(Bound.AddressOf address) {
    Lowered variable = variable(address.variable(), address.access()).addressable();
    return new Lowered(variable.highIndex != null ? variable.code : variable.address(), address);
  }

  @Override
  public Lowered visit(Bound.PointerStep step) {
    Type target = requireNonNull(step.type().target()).layout();
    return new Lowered(
        new Expression.Offset(code(step.pointer()), code(step.count()), target), step);
  }

  @Override
  public Lowered visit(Bound.RoutineValue routine) {
    return new Lowered(new Expression.Closure(storage.procedureOf(routine.routine())), routine);
  }

  @Override
  public Lowered visit(Bound.TypeValue type) {
    return new Lowered(new Expression.Layout(type.described().layout()), type);
  }

  @Override
  public Lowered visit(Bound.Assignment assignment) {
    Lowered target = variable(assignment.target(), Access.WRITE);
    Lowered value = value(assignment.value());
    Type layout = target.type.layout();
    if (target.slice == null && !layout.isAggregate() && !layout.isManaged()) {
      return new Lowered(
          new Expression.Assign(target.place(), assignments.scalar(value, target.type)),
          assignment);
    }
    List<Statement> effects = new ArrayList<>();
    Lowered fixed = target.located(procedure, effects);
    effects.add(assignments.assign(fixed, value));
    return fixed.after(effects);
  }

  @Override
  public Lowered visit(Designator designator) {
    return designators.whole(designator, Access.READ);
  }

  @Override
  public Lowered visit(Invocation invocation) {
    return invocation.accept(calls);
  }

  @Override
  public Lowered visit(TextOperation operation) {
    return operation.accept(texts);
  }

  @Override
  public Lowered visit(SetOperation operation) {
    return operation.accept(sets);
  }

  @Override
  public Lowered visit(ArrayOperation operation) {
    return operation.accept(arrays);
  }
}
