package pvm.machine.memory;

import java.util.ArrayList;
import java.util.List;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/**
 * Finds room for activation records. Addresses cannot move and the heap grows too, so the stack is
 * a chain of ever larger segments. A record is given back by setting {@link #top} to its address.
 */
public final class FrameStack {
  /** How many calls may be in progress at once. */
  public static final int MAX_DEPTH = 4_000_000;

  private static final int FIRST_SEGMENT = 8 * Memory.PAGE;
  private static final int LARGEST_SEGMENT = 4096 * Memory.PAGE;

  private record Segment(int base, int limit) {}

  /** The address of the next record, if it fits. */
  public int top;

  /** The bounds of the segment that was used last. {@link #top} may have left it since. */
  public int base;

  public int limit = -1;

  private final Memory memory;
  private final List<Segment> segments = new ArrayList<>();

  public FrameStack(Memory memory) {
    this.memory = memory;
  }

  /** Returns the address of a new record. Its cells hold whatever they held. */
  public int allocate(int size) {
    int frame = top < base || size > limit - top ? changeSegment(size) : top;
    top = frame + size;
    return frame;
  }

  /** Gives back every record. */
  public void clear() {
    top = 0;
  }

  public static Trap tooDeep() {
    return new Trap(TrapMessage.CALLS_TOO_DEEP, MAX_DEPTH);
  }

  private int changeSegment(int size) {
    int index = segments.size() - 1;
    while (index >= 0 && (top < segments.get(index).base() || top > segments.get(index).limit())) {
      index--;
    }
    int frame = top;
    while (index < 0 || size > segments.get(index).limit() - frame) {
      if (++index == segments.size()) {
        segments.add(newSegment(size));
      }
      frame = segments.get(index).base();
    }
    base = segments.get(index).base();
    limit = segments.get(index).limit();
    return frame;
  }

  private Segment newSegment(int size) {
    long wanted = Math.min((long) FIRST_SEGMENT << Math.min(segments.size(), 16), LARGEST_SEGMENT);
    long cells =
        Memory.wholePages(
            Math.max(
                size + 1L,
                Math.min(
                    Math.max(wanted, Math.min(size * 4L, LARGEST_SEGMENT)),
                    memory.available() / 4)));
    try {
      int address = memory.reservePages(cells);
      // The last cell stays unused, so that top never points into a neighbouring segment.
      return new Segment(address, address + (int) cells - 1);
    } catch (Trap trap) {
      throw segments.isEmpty() ? trap : trap.asStackOverflow();
    }
  }
}
