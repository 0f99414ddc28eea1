package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/** Chooses instructions that compare and jump in one step. */
final class BranchEncoder {
  private final Emitter out;
  private final ValueEncoder values;

  BranchEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  /** An integer comparison that jumps when it holds. */
  record Test(Opcode opcode, Value left, Value right) {
    /** Any condition as such a test. */
    static Test of(Value condition, boolean when) {
      if (Patterns.is(condition, Opcode.NOT)) {
        return of(Patterns.first(condition), !when);
      }
      if (condition instanceof Value.Binary binary && binary.opcode().negated() != null) {
        return new Test(
            when ? binary.opcode() : requireNonNull(binary.opcode().negated()),
            binary.left(),
            binary.right());
      }
      return new Test(when ? Opcode.NEQ : Opcode.EQU, condition, new Value.Constant(0));
    }
  }

  void branch(Value condition, boolean when, int label) {
    Test test = Test.of(condition, when);
    boolean truth =
        (test.opcode() == Opcode.NEQ || test.opcode() == Opcode.EQU)
            && test.right() instanceof Value.Constant zero
            && zero.value() == 0;
    if (!(truth
        && test.left() instanceof Value.Binary binary
        && reals(binary, test.opcode() == Opcode.NEQ))) {
      integers(test);
    }
    out.addTarget(label);
  }

  private void integers(Test test) {
    int left = values.slot(test.left());
    if (Patterns.isSmall(test.right())) {
      int constant = Patterns.small(test.right());
      switch (test.opcode()) {
        case EQU -> out.emit(Op.IF_EQUAL_K, left, constant);
        case NEQ -> out.emit(Op.IF_UNEQUAL_K, left, constant);
        case LES -> out.emit(Op.IF_LESS_K, left, constant);
        case LEQ -> out.emit(Op.IF_LESS_K, left, constant + 1);
        case GRT -> out.emit(Op.IF_GREATER_K, left, constant);
        default -> out.emit(Op.IF_GREATER_K, left, constant - 1);
      }
      return;
    }
    int right = values.slot(test.right());
    switch (test.opcode()) {
      case EQU -> out.emit(Op.IF_EQUAL, left, right);
      case NEQ -> out.emit(Op.IF_UNEQUAL, left, right);
      case LES -> out.emit(Op.IF_LESS, left, right);
      case LEQ -> out.emit(Op.IF_AT_MOST, left, right);
      case GRT -> out.emit(Op.IF_LESS, right, left);
      default -> out.emit(Op.IF_AT_MOST, right, left);
    }
  }

  /** With NaN about, "not less" is not "at least", so each comparison has a negated twin. */
  private boolean reals(Value.Binary comparison, boolean when) {
    Opcode opcode = comparison.opcode();
    boolean strict = opcode == Opcode.LTR || opcode == Opcode.GTR;
    if (!strict && opcode != Opcode.LER && opcode != Opcode.GER) {
      return false;
    }
    int left = values.slot(comparison.left());
    int right = values.slot(comparison.right());
    boolean swap = opcode == Opcode.GTR || opcode == Opcode.GER;
    int op =
        strict
            ? when ? Op.IF_LESS_REAL : Op.UNLESS_LESS_REAL
            : when ? Op.IF_AT_MOST_REAL : Op.UNLESS_AT_MOST_REAL;
    out.emit(op, swap ? right : left, swap ? left : right);
    return true;
  }

  /** Pascal's loop step: leave if the counter has reached its limit, else step and go round. */
  boolean countedLoop(Statement.Branch exit, Statement.Assign step, Statement.Jump again) {
    Test test = Test.of(exit.condition(), exit.when());
    int by = stepOf(step.target(), step.value());
    boolean up = by == 1 && test.opcode() == Opcode.GEQ;
    if (!(up || (by == -1 && test.opcode() == Opcode.LEQ))
        || !step.target().isSameAs(test.left())) {
      return false;
    }
    out.emit(
        up ? Op.COUNT_UP : Op.COUNT_DOWN, out.slotOf(step.target()), values.slot(test.right()));
    out.addTarget(again.label());
    return true;
  }

  /**
   * The step of a while loop or of C's for: add to a 32-bit counter, and go round if it is below.
   */
  boolean stepAndBranch(Statement.Assign step, Value condition, boolean when, int label) {
    Test test = Test.of(condition, when);
    int by =
        Patterns.isIntCheck(step.value()) ? stepOf(step.target(), Patterns.first(step.value())) : 0;
    boolean simpleLimit =
        test.right() instanceof Value.Constant
            || (test.right() instanceof Value.Cell cell && !step.target().isSameAs(cell));
    if (by == 0
        || !simpleLimit
        || !step.target().isSameAs(test.left())
        || (test.opcode() != Opcode.LES && test.opcode() != Opcode.LEQ)) {
      return false;
    }
    out.emit(
        test.opcode() == Opcode.LES ? Op.STEP_IF_LESS : Op.STEP_IF_AT_MOST,
        out.slotOf(step.target()),
        by,
        values.slot(test.right()));
    out.addTarget(label);
    return true;
  }

  private int stepOf(Value.Cell counter, Value value) {
    return Patterns.addend(value) != 0
            && counter.isSameAs(Patterns.first(value))
            && out.slotOf(counter) >= 0
        ? Patterns.addend(value)
        : 0;
  }
}
