package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/** Runs a procedure that is in parts, by passing control from each to the next. */
public final class Driver {
  /** A {@code gto} on its way to the call that it leads to. */
  static final class Leap extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Landing landing;
    final int label;

    Leap(Landing landing, int label) {
      super(null, null, false, false);
      this.landing = landing;
      this.label = label;
    }
  }

  /** A call in progress that a {@code gto} can lead to, and the next such call further out. */
  static final class Landing {
    final LinkedProcedure procedure;
    final int frame;
    final @Nullable Landing outer;

    Landing(LinkedProcedure procedure, int frame, @Nullable Landing outer) {
      this.procedure = procedure;
      this.frame = frame;
      this.outer = outer;
    }
  }

  private final Support support;
  private final Partition partition;
  private final Homes homes;
  private final @Nullable Part[] parts;
  private final boolean hasFarLabels;

  Driver(Support support, Partition partition, Homes homes) {
    this.support = support;
    this.partition = partition;
    this.homes = homes;
    this.parts = new Part[partition.size()];
    this.hasFarLabels = !homes.procedure.flow().farLabels().isEmpty();
  }

  /** Runs the body of the procedure, and returns its result. */
  public long run(int frame, long calls) {
    if (!hasFarLabels) {
      return runFrom(0, frame, calls);
    }
    Landing landing = new Landing(homes.procedure, frame, support.landing);
    int top = support.frames.top;
    int place = 0;
    while (true) {
      support.landing = landing;
      try {
        long result = runFrom(place, frame, calls);
        support.landing = landing.outer;
        return result;
      } catch (Leap leap) {
        if (!landing.equals(leap.landing)) {
          throw leap;
        }
        support.frames.top = top;
        place = partition.placeOf(leap.label);
      }
    }
  }

  private long runFrom(int start, int frame, long calls) {
    int place = start;
    while (place != Part.RETURN) {
      int number = place >> Part.ENTRY_BITS;
      if (parts[number] == null) {
        parts[number] = support.loader.part(homes, partition, number);
      }
      place = requireNonNull(parts[number]).run(calls, frame, place & ((1 << Part.ENTRY_BITS) - 1));
    }
    return support.result;
  }
}
