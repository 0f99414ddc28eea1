package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.ZERO;
import static pvm.machine.dispatch.Patterns.asSum;
import static pvm.machine.dispatch.Patterns.first;
import static pvm.machine.dispatch.Patterns.is;
import static pvm.machine.dispatch.Patterns.second;

import org.jspecify.annotations.Nullable;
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
    static Test of(Statement.Branch branch) {
      return of(branch.condition(), branch.when());
    }

    static Test of(Value condition, boolean when) {
      if (is(condition, Opcode.NOT)) {
        return of(first(condition), !when);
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
      return new Test(condition, 0, ZERO, !when);
    }

    Test mirrored() {
      return new Test(/* left= */ right, -order, /* right= */ left, when);
    }

    Value comparison() {
      return new Value.Binary(
          order == 0 ? Opcode.EQU : order < 0 ? Opcode.LES : Opcode.GRT, left, right, 0);
    }

    /** For a cell and a small constant, the value nearest to it for which the jump is not taken. */
    long lastStaying() {
      return Patterns.small(right) + (when ? 0L : order);
    }

    /** Whether it jumps for small values. */
    boolean leavesBelow() {
      return (order < 0) == when;
    }
  }

  void branch(Statement.Branch branch) {
    Test test = Test.of(branch);
    if (test.order() == 0
        && test.right().isSameAs(ZERO)
        && test.left() instanceof Value.Binary binary) {
      Superinstruction ifZero = ifZero(binary);
      Superinstruction jump = ifZero != null ? ifZero : ifTrue(binary);
      if (jump != null) {
        out.describeLast(Site.Role.TEST, ifZero != null ? test.comparison() : binary);
        out.branchLast(test.when() == (ifZero != null), branch.label());
        return;
      }
    }
    Superinstruction jump = fused(test);
    if (jump == null) {
      jump = fused(test.mirrored());
    }
    if (jump == null) {
      compare(test.left() instanceof Value.Constant ? test.mirrored() : test);
    }
    out.describeLast(Site.Role.TEST, test.comparison());
    out.branchLast(test.when(), branch.label());
  }

  private void compare(Test test) {
    if (test.order() == 0 && test.right() instanceof Value.Constant k) {
      values.immediate(Op.IF_EQUAL_K, 0, test.left(), k.value());
    } else if (test.order() == 0) {
      values.plain(Op.IF_EQUAL, 0, test.left(), test.right());
    } else if (Patterns.isSmall(test.right())) {
      long k = Patterns.small(test.right());
      values.wide(
          Op.IF_WITHIN,
          test.order() < 0 ? Bounds.of(Long.MIN_VALUE, k - 1) : Bounds.of(k + 1, Long.MAX_VALUE),
          0,
          test.left(),
          ZERO,
          ZERO);
    } else {
      Test ascending = test.order() > 0 ? test.mirrored() : test;
      values.plain(Op.IF_LESS, 0, ascending.left(), ascending.right());
    }
  }

  /** A jump that also loads or adds up its left side, if there is one for it. */
  private @Nullable Superinstruction fused(Test test) {
    Value sum = asSum(test.left());
    if (is(sum, Opcode.ADI) && test.order() != 0) {
      return values.wide(
          test.order() < 0 ? Op.STEP_IF_LESS : Op.STEP_IF_GREATER,
          Bounds.ALL,
          out.scratch(),
          first(sum),
          second(sum),
          test.right());
    }
    return values.addresses().test(test.left(), test.order(), test.right());
  }

  /** A jump that is taken if the result of the operation is zero, if there is one for it. */
  private @Nullable Superinstruction ifZero(Value.Binary operation) {
    Value x = operation.left();
    Value y = operation.right();
    return switch (operation.opcode()) {
      case NER -> values.plain(Op.IF_EQUAL_REAL, 0, x, y);
      case AND ->
          y instanceof Value.Constant k ? values.immediate(Op.IF_NO_BITS, 0, x, k.value()) : null;
      case MOD ->
          y instanceof Value.Constant k && k.value() > 0 && Long.bitCount(k.value()) == 1
              ? values.immediate(Op.IF_NO_BITS, 0, x, k.value() - 1)
              : values.plain(Op.IF_MULTIPLE, 0, x, y);
      default -> null;
    };
  }

  /** A jump that is taken if a membership or a comparison of reals holds. */
  private @Nullable Superinstruction ifTrue(Value.Binary operation) {
    Value x = operation.left();
    Value y = operation.right();
    return switch (operation.opcode()) {
      case INN ->
          y instanceof Value.Constant set
                  && out.loader.isInMemory(set.value(), set.value() + Type.SetOf.CELLS - 1)
              ? values.immediate(Op.IF_MEMBER_K, 0, x, set.value())
              : values.plain(Op.IF_MEMBER, 0, x, y);
      case EQR -> values.plain(Op.IF_EQUAL_REAL, 0, x, y);
      case LTR -> values.plain(Op.IF_LESS_REAL, 0, x, y);
      case LER -> values.plain(Op.IF_AT_MOST_REAL, 0, x, y);
      case GTR -> values.plain(Op.IF_LESS_REAL, 0, y, x);
      case GER -> values.plain(Op.IF_AT_MOST_REAL, 0, y, x);
      default -> null;
    };
  }

  /** Pascal's loop step: leave if the counter has reached its limit, else step and go round. */
  boolean countedLoop(Statement.Branch exit, Statement.Assign step, Statement.Jump again) {
    Test test = Test.of(exit);
    Value.Cell counter = step.target();
    int by = Patterns.addend(step.value());
    if (by == 0
        || by != -test.order()
        || test.when()
        || !counter.isSameAs(test.left())
        || !counter.isSameAs(first(step.value()))) {
      return false;
    }
    if (by > 0 && test.right() instanceof Value.Constant limit) {
      values.immediate(Op.COUNT_UP_K, 0, counter, limit.value());
    } else {
      values.plain(by > 0 ? Op.COUNT_UP : Op.COUNT_DOWN, 0, counter, test.right());
    }
    out.branchLast(true, again.label());
    out.jump(exit.label());
    return true;
  }

  /** The step of a while loop or of C's for: add to a counter, and compare it with a limit. */
  boolean stepAndBranch(Statement.Assign step, Statement.Branch branch) {
    Test given = Test.of(branch);
    Test test = step.target().isSameAs(given.left()) ? given : given.mirrored();
    Bounds bounds = Bounds.checkedBy(step.value());
    Value sum = asSum(bounds == null ? step.value() : first(step.value()));
    if (!is(sum, Opcode.ADI)
        || !step.target().isSameAs(test.left())
        || !test.right().parts().isEmpty()
        || test.order() == 0) {
      return false;
    }
    int op = test.order() < 0 ? Op.STEP_IF_LESS : Op.STEP_IF_GREATER;
    values.wide(
        op,
        bounds == null ? Bounds.ALL : bounds,
        step.target().offset(),
        first(sum),
        second(sum),
        test.right());
    out.branchLast(test.when(), branch.label());
    return true;
  }

  /**
   * Two comparisons of one cell with constants that together ask whether it is in a range. The
   * first jumps to where the second does, or to the label that follows the second.
   */
  boolean range(Statement.Branch one, Statement.Branch two, Statement after) {
    boolean together = one.label() == two.label();
    if (!together && !(after instanceof Statement.Label label && label.label() == one.label())) {
      return false;
    }
    Test a = Test.of(one);
    Test b = Test.of(two.condition(), two.when() == together);
    if (!(a.left() instanceof Value.Cell)
        || !a.left().isSameAs(b.left())
        || !Patterns.isSmall(a.right())
        || !Patterns.isSmall(b.right())
        || a.order() == 0
        || b.order() == 0
        || a.leavesBelow() == b.leavesBelow()) {
      return false;
    }
    long low = (a.leavesBelow() ? a : b).lastStaying();
    long high = (a.leavesBelow() ? b : a).lastStaying();
    if (low <= high) {
      values.wide(Op.IF_WITHIN, Bounds.of(low, high), 0, a.left(), ZERO, ZERO);
      out.branchLast(!together, two.label());
    }
    return low <= high;
  }
}
