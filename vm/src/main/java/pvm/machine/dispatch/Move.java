package pvm.machine.dispatch;

import org.jspecify.annotations.Nullable;

/**
 * One of a list of cells that a call copies to or from some offset. A loop over an array would be
 * unrolled by HotSpot, which for a few elements costs more than it gains.
 */
final class Move {
  final int cell;
  final int offset;
  final @Nullable Move next;

  Move(int cell, int offset, @Nullable Move next) {
    this.cell = cell;
    this.offset = offset;
    this.next = next;
  }
}
