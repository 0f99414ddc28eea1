package pvm.machine.dispatch;

import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Instruction.Access;
import pvm.machine.dispatch.Instruction.Jump;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/** Chooses instructions that compute a condition and jump in one step. */
final class BranchEncoder {
  private final Emitter out;
  private final ValueEncoder values;

  BranchEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  /**
   * Any condition as a comparison of integers. The jump is taken if {@code when} is the truth of:
   * the left is less than (order -1), equal to (0) or greater than (1) the right.
   */
  private record Test(Value left, int order, Value right, boolean when) {
    static Test of(Value condition, boolean when) {
      if (Patterns.is(condition, Opcode.NOT)) {
        return of(Patterns.first(condition), !when);
      }
      if (condition instanceof Value.Binary binary && binary.opcode().negated() != null) {
        Opcode opcode = binary.opcode();
        int order =
            switch (opcode) {
              case LES, GEQ -> -1;
              case GRT, LEQ -> 1;
              default -> 0;
            };
        boolean direct = opcode == Opcode.LES || opcode == Opcode.GRT || opcode == Opcode.EQU;
        return new Test(binary.left(), order, binary.right(), when == direct);
      }
      return new Test(condition, 0, new Value.Constant(0), !when);
    }

    Test mirrored() {
      return new Test(/* left= */ right, -order, /* right= */ left, when);
    }

    boolean isForZero() {
      return order == 0 && right instanceof Value.Constant constant && constant.value() == 0;
    }
  }

  void branch(Value condition, boolean when, int label) {
    Test test = Test.of(condition, when);
    if (test.isForZero() && test.left() instanceof Value.Binary binary) {
      Jump ifZero = ifZero(binary);
      Jump ifTrue = ifZero == null ? ifTrue(binary) : null;
      Jump jump = ifZero != null ? ifZero : ifTrue;
      if (jump != null) {
        out.branch(jump, test.when() == (ifZero != null), label);
        return;
      }
    }
    boolean mirror = test.right() instanceof Value.Load || test.left() instanceof Value.Constant;
    compare(mirror ? test.mirrored() : test, label);
  }

  private void compare(Test test, int label) {
    if (test.left() instanceof Value.Load load) {
      Source other = values.source(test.right());
      Access access = values.addresses().test(load.address());
      access.slot = other.slot();
      access.relative = other.relative();
      access.order = test.order();
      out.branch(access, test.when(), label);
      return;
    }
    int left = values.slot(test.left());
    if (Patterns.isSmall(test.right())) {
      // a > k is the opposite of a < k + 1.
      boolean greater = test.order() > 0;
      long k = Patterns.small(test.right()) + (greater ? 1L : 0);
      Jump jump = new Jump(test.order() == 0 ? Op.IF_EQUAL_K : Op.IF_LESS_K, left, 0, k);
      out.branch(jump, test.when() != greater, label);
      return;
    }
    int right = values.slot(test.right());
    out.branch(
        test.order() > 0
            ? new Jump(Op.IF_LESS, right, left, 0)
            : new Jump(test.order() == 0 ? Op.IF_EQUAL : Op.IF_LESS, left, right, 0),
        test.when(),
        label);
  }

  /** A jump that is taken if the result of the operation is zero, if there is one for it. */
  private @Nullable Jump ifZero(Value.Binary operation) {
    Opcode opcode = operation.opcode();
    if (opcode == Opcode.NER) {
      return reals(Op.IF_EQUAL_REAL, operation.left(), operation.right());
    }
    if (operation.right() instanceof Value.Constant constant) {
      long k = constant.value();
      if (opcode == Opcode.AND || (opcode == Opcode.MOD && k > 0 && Long.bitCount(k) == 1)) {
        return new Jump(
            Op.IF_NO_BITS, values.slot(operation.left()), 0, opcode == Opcode.AND ? k : k - 1);
      }
    }
    return opcode == Opcode.MOD
        ? new Jump(
            Op.IF_MULTIPLE, values.slot(operation.left()), values.source(operation.right()), 0)
        : null;
  }

  /** A jump that is taken if a membership or a comparison of reals holds. */
  private @Nullable Jump ifTrue(Value.Binary operation) {
    Opcode opcode = operation.opcode();
    if (opcode == Opcode.INN
        && values.resolve(operation.right()) instanceof Value.Constant set
        && out.loader.isInMemory(set.value(), set.value() + Type.SetOf.CELLS - 1)) {
      return new Jump(Op.IF_MEMBER, values.slot(operation.left()), 0, set.value());
    }
    return switch (opcode) {
      case EQR -> reals(Op.IF_EQUAL_REAL, operation.left(), operation.right());
      case LTR -> reals(Op.IF_LESS_REAL, operation.left(), operation.right());
      case LER -> reals(Op.IF_AT_MOST_REAL, operation.left(), operation.right());
      case GTR -> reals(Op.IF_LESS_REAL, operation.right(), operation.left());
      case GER -> reals(Op.IF_AT_MOST_REAL, operation.right(), operation.left());
      default -> null;
    };
  }

  private Jump reals(int op, Value a, Value b) {
    return new Jump(op, values.slot(a), values.slot(b), 0);
  }

  /** Pascal's loop step: leave if the counter has reached its limit, else step and go round. */
  boolean countedLoop(Statement.Branch exit, Statement.Assign step, Statement.Jump again) {
    Test test = Test.of(exit.condition(), exit.when());
    int by = stepOf(step.target(), step.value());
    if (by == 0 || by != -test.order() || test.when() || !step.target().isSameAs(test.left())) {
      return false;
    }
    int counter = out.slotOf(step.target());
    Jump jump =
        by < 0
            ? new Jump(Op.COUNT_DOWN, counter, values.source(test.right()), 0)
            : test.right() instanceof Value.Constant limit
                ? new Jump(Op.COUNT_UP_K, counter, 0, limit.value())
                : new Jump(Op.COUNT_UP, counter, values.slot(test.right()), 0);
    out.branch(jump, true, again.label());
    return true;
  }

  /**
   * The step of a while loop or of C's for: add to a 32-bit counter, and compare it with a limit.
   */
  boolean stepAndBranch(Statement.Assign step, Statement.Branch branch) {
    Test test = Test.of(branch.condition(), branch.when());
    Value.Cell counter = step.target();
    boolean simpleLimit =
        test.right() instanceof Value.Constant
            || (test.right() instanceof Value.Cell cell && !counter.isSameAs(cell));
    if (!Patterns.isIntCheck(step.value())
        || !simpleLimit
        || !counter.isSameAs(test.left())
        || test.order() == 0) {
      return false;
    }
    int by = stepOf(counter, Patterns.first(step.value()));
    int stride = strideOf(counter, Patterns.first(step.value()));
    if (by == 0 && stride < 0) {
      return false;
    }
    // a > b is the opposite of a - 1 < b.
    boolean greater = test.order() > 0;
    int op = by == 0 ? Op.STEP : Op.STEP_K;
    Jump jump = new Jump(op, out.slotOf(counter), values.source(test.right()), greater ? -1 : 0);
    jump.step = by == 0 ? stride : by;
    out.branch(jump, test.when() != greater, branch.label());
    return true;
  }

  /** For {@code counter + k}, the constant; otherwise 0. */
  private int stepOf(Value.Cell counter, Value value) {
    return Patterns.addend(value) != 0
            && counter.isSameAs(Patterns.first(value))
            && out.slotOf(counter) >= 0
        ? Patterns.addend(value)
        : 0;
  }

  /** For {@code counter + x}, the slot of the variable {@code x}; otherwise -1. */
  private int strideOf(Value.Cell counter, Value value) {
    return Patterns.is(value, Opcode.ADI)
            && counter.isSameAs(Patterns.first(value))
            && out.slotOf(counter) >= 0
            && value.parts().get(1) instanceof Value.Cell stride
        ? out.slotOf(stride)
        : -1;
  }
}
