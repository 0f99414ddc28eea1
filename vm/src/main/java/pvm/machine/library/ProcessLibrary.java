package pvm.machine.library;

import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.TimeUnit;
import pvm.machine.library.data.Strings;
import pvm.machine.library.format.Numerals;
import pvm.machine.services.Primitive;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.ProcessRoutine;

/** The routines of {@link ProcessRoutine}. */
final class ProcessLibrary {
  private final Services services;
  private final Strings strings;
  private final int seedCell;
  private MersenneTwister generator = new MersenneTwister(0);
  private long seedInUse;

  ProcessLibrary(Services services, Strings strings) {
    this.services = services;
    this.strings = strings;
    this.seedCell = services.memory().reservePermanent(1);
  }

  Primitive bind(ProcessRoutine routine) {
    return switch (routine) {
      case RANDOM_REAL ->
          (a, b, c, d, e, f) -> Double.doubleToRawLongBits((double) random() * 0x1p-32);
      case RANDOM_INTEGER ->
          (a, b, c, d, e, f) -> (random() * (int) (a < 0 ? a + 1 : a)) >> Integer.SIZE;
      default -> Primitive.gathering(arguments -> rare(routine, arguments));
    };
  }

  private long rare(ProcessRoutine routine, long[] a) {
    List<String> arguments = services.host().arguments();
    return switch (routine) {
      case ARGUMENT_COUNT -> Math.max(arguments.size() - 1, 0);
      case ARGUMENT ->
          strings.store(
              a[0],
              a[1],
              a[2] >= 0 && a[2] < arguments.size()
                  ? services.console().encode(arguments.get((int) a[2]))
                  : "");
      case SLEEP -> {
        services.console().flush();
        services.interruption().sleep(a[0]);
        yield 0;
      }
      case TICKS -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
      case NOW -> Double.doubleToRawLongBits(DateTimes.now());
      case TIME_PART -> DateTimes.part(Double.longBitsToDouble(a[0]), a[1]);
      case TIME_TEXT ->
          strings.store(
              a[0], a[1], DateTimes.format(strings.text(a[2]), Double.longBitsToDouble(a[3])));
      case RANDOM_SEED -> seedCell;
      case RANDOMIZE -> {
        services.memory().store(seedCell, System.nanoTime() & Integer.MAX_VALUE);
        yield 0;
      }
      case RANDOM_LONG -> {
        long bits = (random() | (random() << Integer.SIZE)) & Long.MAX_VALUE;
        yield a[0] == 0 ? 0 : bits % a[0];
      }
      case CODE_PAGE -> useCodePage(strings.text(a[0]));
      default -> throw new IllegalArgumentException(routine + " is a frequent routine");
    };
  }

  /**
   * As in Free Pascal, the seed is inverted once it is in use, so that storing it again is seen.
   */
  private long random() {
    long[] cells = services.memory().cells;
    if (cells[seedCell] != seedInUse || seedInUse == 0) {
      generator = new MersenneTwister((int) cells[seedCell]);
      seedInUse = Integer.toUnsignedLong(~(int) cells[seedCell]);
      cells[seedCell] = seedInUse;
    }
    return generator.next();
  }

  private long useCodePage(String name) {
    try {
      services.console().useCodePage(Charset.forName(name));
      return 0;
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new Trap(TrapMessage.UNKNOWN_ENCODING, Numerals.quote(name));
    }
  }
}
