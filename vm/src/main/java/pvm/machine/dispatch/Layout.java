package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/**
 * Where a procedure's code and activation record are.
 *
 * <p>Every slot operand is added to the frame pointer. A procedure that is never active twice at
 * once gets one record at a fixed address and runs with a frame pointer of 0. Its operands are then
 * plain addresses, so globals, constants and other fixed records cost it no more than its locals.
 */
final class Layout {
  final LinkedProcedure procedure;
  final @Nullable Layout parent;

  /** The address of its one record, or 0 if each call takes one from the stack. */
  final int fixedAddress;

  /** Where its labels are in the code. */
  final Map<Integer, Integer> labels = new HashMap<>();

  int entry;

  /** The size of its record, with the scratch slots that its statements need. */
  int frameSize;

  Layout(LinkedProcedure procedure, @Nullable Layout parent, int fixedAddress) {
    this.procedure = procedure;
    this.parent = parent;
    this.fixedAddress = fixedAddress;
    this.frameSize = procedure.frameSize();
  }

  boolean isFixed() {
    return fixedAddress != 0;
  }

  Layout enclosing(int hops) {
    return hops == 0 ? this : requireNonNull(parent).enclosing(hops - 1);
  }

  /** Whether it can need its static link: only a record on the stack has to be looked for. */
  boolean needsStaticLink() {
    return parent != null && (!parent.isFixed() || parent.needsStaticLink());
  }
}
